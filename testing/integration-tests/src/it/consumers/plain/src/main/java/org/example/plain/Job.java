package org.example.plain;

import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.SetLanguage;
import io.separatrix.formats.fixes.FixWriter;
import io.separatrix.formats.jts.Geometries;
import io.separatrix.interval.Box;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Paving;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;

/** Goes through the library's layers, on threads and into a refusal, and prints only at the end. */
public final class Job implements Callable<List<String>> {
  private static final Box FRAME = Box.ofBounds(-2, 2, -2, 2);

  private final List<String> lines = new ArrayList<>();

  public static void main(String[] args) throws IOException {
    new Job().call().forEach(System.out::println);
  }

  @Override
  public List<String> call() throws IOException {
    lines.add(Shapes.load().providers().stream().map(ShapeProvider::id).sorted().toList() + "");
    pave();
    locate();
    try {
      SetLanguage.parse("x +", "x");
    } catch (IllegalArgumentException refusal) {
      lines.add("refused");
    }
    return lines;
  }

  private void pave() {
    double area =
        Paver.withEps(1e-5)
            .threads(3)
            .count(SetLanguage.parse("x^2 + y^2 <= 1", "x", "y"), FRAME)
            .volume(Verdict.INSIDE)
            .lo();
    lines.add("disc " + Math.round(100 * area));
    Paving shadow =
        Paver.pave(SetLanguage.parse("exists(z=[0,1], x^2 + y^2 <= z)", "x", "y"), FRAME, 0.2);
    lines.add("outline " + (Geometries.enclosure(shadow).getArea() > Math.PI));
  }

  private void locate() throws IOException {
    Event event =
        Event.of(
            "tag",
            Measurement.range(Sensor.at("a", 0, 0), 5),
            Measurement.range(Sensor.at("b", 6, 0), 5));
    List<Fix> fixes = new ArrayList<>();
    Locator.withError(ErrorBound.metres(0.5))
        .eps(0.1)
        .threads(3)
        .locateAll(Collections.nCopies(40, event), fixes::add);
    Fix fix = fixes.get(39);
    lines.add(fix.regions().size() + " regions " + fix.encloses(Position.cartesian(3, -4)));
    for (String format : List.of("csv", "json", "svg", "html")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      FixWriter writer = FixWriter.of(format, out);
      writer.write(fix);
      writer.finish();
      lines.add(format + " " + (out.size() > 100));
    }
  }
}

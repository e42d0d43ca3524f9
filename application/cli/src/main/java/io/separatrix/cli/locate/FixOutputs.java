package io.separatrix.cli.locate;

import io.separatrix.cli.console.OutputFile;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.formats.fixes.FixWriter;
import io.separatrix.formats.fixes.ProjectedCrs;
import io.separatrix.formats.fixes.RunRecord;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where on Earth x,y are, as a picocli mixin, and the writers of fixes. */
public final class FixOutputs {
  @Option(
      names = "--crs",
      paramLabel = "CODE",
      description = "The projection of x,y sensors, as in EPSG:32612, for GeoJSON and KML.")
  private @Nullable String crs;

  /** Returns a list, open to additions, that writes every file. It is empty if there are none. */
  public List<FixWriter> writers(OutputFiles outputs, RunRecord run, Consumer<String> warn)
      throws IOException {
    List<FixWriter> writers = new ArrayList<>();
    if (crs != null) {
      try {
        ProjectedCrs system = ProjectedCrs.of(crs);
        run.crs(system);
        if (!outputs.all().isEmpty()) {
          writers.add(new CrsCheck(system, warn));
        }
      } catch (IllegalArgumentException e) {
        throw refusal(e);
      }
    }
    for (OutputFile file : outputs.all()) {
      writers.add(FixWriter.of(file.format(), file.stream(), run));
    }
    return writers;
  }

  private static IllegalArgumentException refusal(IllegalArgumentException cause) {
    return new IllegalArgumentException("--crs " + cause.getMessage(), cause);
  }

  /** Holds the system against the first sensor that is used; unused rows may be placeholders. */
  private static final class CrsCheck implements FixWriter {
    private final ProjectedCrs system;
    private final Consumer<String> warn;
    private boolean checked;

    CrsCheck(ProjectedCrs system, Consumer<String> warn) {
      this.system = system;
      this.warn = warn;
    }

    @Override
    public void write(Fix fix, @Nullable Position truth) {
      if (!checked) {
        checked = true;
        try {
          system.cautions(fix.event().sensors().get(0).position()).forEach(warn);
        } catch (IllegalArgumentException e) {
          throw refusal(e);
        }
      }
    }

    @Override
    public void finish() {}
  }
}

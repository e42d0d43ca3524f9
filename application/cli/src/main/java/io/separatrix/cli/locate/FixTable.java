package io.separatrix.cli.locate;

import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.TextTable;
import io.separatrix.cli.survey.ModelOptions;
import io.separatrix.cli.survey.SearchOptions;
import io.separatrix.formats.fixes.FixWriter;
import io.separatrix.formats.fixes.ResultRows;
import io.separatrix.formats.text.Numbers;
import io.separatrix.formats.text.Summaries;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Fixes on standard output, for people: a line for each region, and remarks in words. */
final class FixTable implements FixWriter {
  private static final int ROWS_AT_ONCE = 500;

  /** A hundred-thousandth of a degree is at most 1.12 m. */
  private static final int MORE_DECIMALS_IN_DEGREES = 5;

  private final Console console;
  private final TextTable table;
  private final int numbers;
  private final boolean geodetic;

  FixTable(Console console, int dimension, boolean geodetic) {
    this.console = console;
    this.geodetic = geodetic;
    List<String> titles = new ArrayList<>(List.of("event", "status"));
    titles.addAll(SearchOptions.axes(geodetic).subList(0, dimension));
    titles.addAll(List.of("within", Summaries.measure(dimension)));
    numbers = dimension + 2;
    table = new TextTable("ll" + "r".repeat(numbers) + "l");
    table.add(titles);
  }

  @Override
  public void write(Fix fix, @Nullable Position truth) throws IOException {
    List<FixRegion> regions = ResultRows.regionsOf(fix);
    double radius = regions.isEmpty() ? 0 : regions.get(0).radius();
    int decimals = Numbers.decimalsFor(Math.max(radius / 300, Math.min(fix.eps(), radius / 10)));
    for (int i = 0; i < Math.max(1, regions.size()); i++) {
      List<String> cells = new ArrayList<>();
      cells.add(i == 0 ? TextTable.printable(fix.event().id()) : "");
      cells.add(i == 0 ? fix.status().toString() : "or");
      StringJoiner remarks = new StringJoiner("; ");
      if (regions.isEmpty()) {
        cells.addAll(Collections.nCopies(numbers, ""));
        remarks.add(whyNoRegion(fix));
      } else {
        describe(fix, regions.get(i), decimals, cells, remarks);
      }
      if (i == 0 && truth != null && fix.wasSearched()) {
        remarks.add(fix.encloses(truth) ? "truth enclosed" : "truth NOT enclosed");
      }
      cells.add(TextTable.printable(remarks.toString()));
      table.add(cells);
    }
    if (table.waitingRows() >= ROWS_AT_ONCE) {
      table.print(console.out());
    }
  }

  /** The radius grows by a unit of the last decimal, so that it holds for the rounded centroid. */
  private void describe(
      Fix fix, FixRegion region, int decimals, List<String> cells, StringJoiner remarks) {
    Position centroid = region.centroid();
    for (int axis = 0; axis < centroid.dimension(); axis++) {
      int shown = geodetic && axis < 2 ? decimals + MORE_DECIMALS_IN_DEGREES : decimals;
      cells.add(
          new BigDecimal(centroid.get(axis))
              .setScale(shown, RoundingMode.HALF_EVEN)
              .toPlainString());
    }
    BigDecimal radius = new BigDecimal(region.radius()).setScale(decimals, RoundingMode.CEILING);
    String unit = centroid.dimension() == 2 ? " m²" : " m³";
    boolean bounded = ResultRows.isBounded(fix);
    cells.add(bounded ? radius.add(radius.ulp()).toPlainString() + " m" : "unknown");
    cells.add(bounded ? Numbers.up(region.volume().hi(), 3) + unit : "unknown");
    if (region.isOpen()) {
      remarks.add("reaches the side of the frame");
    } else if (fix.status() == Status.OPEN) {
      remarks.add("distant positions may fit too");
    }
    if (!region.suspects().isEmpty()) {
      remarks.add("suspect: " + ids(region.suspects(), ", "));
    }
  }

  private static String whyNoRegion(Fix fix) {
    if (!fix.wasSearched()) {
      return "not searched: the run was stopped first";
    }
    if (fix.status() == Status.INCOMPLETE) {
      return "stopped before any position was found to fit";
    }
    if (fix.status() == Status.OPEN) {
      return "only distant positions can fit";
    }
    StringJoiner why = new StringJoiner("; ").setEmptyValue("no position fits");
    List<Measurement> conflict = fix.conflict();
    if (conflict.size() == 1) {
      why.add("the reading of " + ids(conflict.get(0).sensors(), " and ") + " is impossible");
    } else if (conflict.size() == 2) {
      why.add(
          ids(conflict.get(0).sensors(), "/")
              + " conflicts with "
              + ids(conflict.get(1).sensors(), "/"));
    }
    if (fix.smallestError().isPresent()) {
      why.add("would fit " + ModelOptions.errorOption(fix.smallestError().get()));
    } else if (fix.shortfall().isPresent()) {
      why.add("would fit bounds wider by " + Numbers.up(fix.shortfall().getAsDouble(), 3) + " m");
    }
    return why.toString();
  }

  private static String ids(List<Sensor> sensors, String between) {
    StringJoiner ids = new StringJoiner(between);
    sensors.forEach(sensor -> ids.add(sensor.id()));
    return ids.toString();
  }

  @Override
  public void finish() throws IOException {
    table.print(console.out());
    console.println("");
  }
}

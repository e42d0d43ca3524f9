package io.separatrix.formats.fixes;

import io.separatrix.formats.text.IsoTime;
import io.separatrix.formats.text.Numbers;
import io.separatrix.localization.EmissionTime;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Fixes as a table, the same in CSV, GeoJSON, KML and Spark: a row for each region, or one with
 * empty cells for an event without any.
 *
 * @since 0.2
 */
public final class ResultRows {
  /** What a column's cells are. An empty cell is null. */
  public enum Type {
    /** A {@link String}. */
    TEXT,
    /** An {@link Integer}. */
    INTEGER,
    /** A {@link Double}, which is infinite for a radius that nothing bounds. */
    NUMBER,
    /** A {@link BigDecimal} of seconds, which count from 1970 in UTC if the event has dates. */
    TIME
  }

  /** A column's title and type. */
  public record Column(String name, Type type) {}

  private final int dimension;
  private final List<Column> columns = new ArrayList<>();

  ResultRows(FixCoordinates coordinates) {
    dimension = coordinates.axes.size();
    define(Type.TEXT, "event", "status");
    define(Type.INTEGER, "region");
    define(Type.NUMBER, coordinates.axes.toArray(new String[0]));
    for (String axis : coordinates.axes) {
      define(Type.NUMBER, axis + "_lo", axis + "_hi");
    }
    define(Type.NUMBER, "radius", coordinates.sizeName() + "_lo", coordinates.sizeName() + "_hi");
    define(Type.TEXT, "suspects", "transmitter");
    define(Type.TIME, "time", "time_lo", "time_hi");
    define(Type.INTEGER, "sensors");
    define(Type.NUMBER, "residual");
    if (dimension == 3) {
      define(Type.NUMBER, "horizontal_radius");
    }
  }

  /** Returns the table for fixes in two or three dimensions. */
  public static ResultRows of(int dimension, boolean geodetic) {
    return new ResultRows(FixCoordinates.of(dimension, geodetic));
  }

  private void define(Type type, String... names) {
    for (String name : names) {
      columns.add(new Column(name, type));
    }
  }

  /** Returns the columns, in order. */
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** Returns a fix's rows, in the order of its regions. Each has a cell for every column. */
  public List<List<@Nullable Object>> rows(Fix fix) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (FixRegion region : regionsOf(fix)) {
      rows.add(row(fix, region, rows.size() + 1));
    }
    return rows.isEmpty() ? List.of(row(fix, null, 0)) : rows;
  }

  private List<@Nullable Object> row(Fix fix, @Nullable FixRegion region, int number) {
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    cells.add(fix.event().id());
    cells.add(fix.status().toString());
    if (region == null) {
      cells.addAll(Collections.nCopies(3 * dimension + 5, null));
    } else {
      cells.add(number);
      addRegion(fix, region, cells);
    }
    cells.add(fix.event().transmitter().orElse(null));
    EmissionTime time = timeOf(fix, region);
    boolean proved = hasTimeBounds(fix, region);
    cells.add(time == null ? null : time.estimate());
    cells.add((time == null || !proved) ? null : time.earliest());
    cells.add((time == null || !proved) ? null : time.latest());
    cells.add(fix.event().sensors().size());
    OptionalDouble residual = region == null ? OptionalDouble.empty() : region.residual();
    cells.add(residual.isPresent() ? Double.valueOf(residual.getAsDouble()) : null);
    if (dimension == 3) {
      cells.add(region == null ? null : radius(fix, region.horizontalRadius()));
    }
    return cells;
  }

  private void addRegion(Fix fix, FixRegion region, List<@Nullable Object> cells) {
    for (int axis = 0; axis < dimension; axis++) {
      cells.add(region.centroid().get(axis));
    }
    for (double bound : region.bounds().bounds()) {
      cells.add(bound);
    }
    cells.add(radius(fix, region.radius()));
    cells.add(region.volume().lo());
    cells.add(region.volume().hi());
    StringJoiner suspects = new StringJoiner(";");
    for (Sensor sensor : region.suspects()) {
      suspects.add(sensor.id());
    }
    cells.add(suspects.toString());
  }

  /** The one region of an event that was never searched is only its frame, and tells nothing. */
  public static List<FixRegion> regionsOf(Fix fix) {
    return fix.wasSearched() ? fix.regions() : List.of();
  }

  /**
   * Tells whether it is proved that a fix's regions hold every position that fits, so that their
   * radii may be stated.
   */
  public static boolean isBounded(Fix fix) {
    return fix.status() == Status.LOCATED || fix.status() == Status.AMBIGUOUS;
  }

  static Double radius(Fix fix, double inTheFrame) {
    return isBounded(fix) ? inTheFrame : Double.POSITIVE_INFINITY;
  }

  /** Returns the time of emission from a region, or else the instant of the measurements. */
  static @Nullable EmissionTime timeOf(Fix fix, @Nullable FixRegion region) {
    if (region != null && region.emissionTime().isPresent()) {
      return rounded(region.emissionTime().get(), 1000);
    }
    BigDecimal instant = fix.event().time().orElse(null);
    return instant == null ? null : new EmissionTime(instant, instant, instant);
  }

  /** Rounds outward, to the decimals that divide the bounds' span into so many steps or more. */
  static EmissionTime rounded(EmissionTime time, int steps) {
    int decimals =
        Numbers.decimalsFor(time.latest().subtract(time.earliest()).doubleValue() / steps);
    return new EmissionTime(
        time.estimate().setScale(decimals, RoundingMode.HALF_EVEN),
        time.earliest().setScale(decimals, RoundingMode.FLOOR),
        time.latest().setScale(decimals, RoundingMode.CEILING));
  }

  /** A source that may be any distance away may have emitted at any time. */
  static boolean hasTimeBounds(Fix fix, @Nullable FixRegion region) {
    return region == null || region.emissionTime().isEmpty() || isBounded(fix);
  }

  /** Returns a cell of a fix's row as text, without losing a digit. */
  static String text(Fix fix, @Nullable Object cell) {
    if (cell instanceof BigDecimal time) {
      return fix.event().hasDates() ? IsoTime.of(time) : time.stripTrailingZeros().toPlainString();
    }
    return cell instanceof Double number ? Numbers.exact(number) : Objects.toString(cell, "");
  }

  /** Returns in words why an event is inconsistent, or an empty text if nothing was found. */
  public static String diagnosis(Fix fix) {
    StringJoiner text = new StringJoiner("; ");
    List<Measurement> conflict = fix.conflict();
    if (conflict.size() == 1) {
      text.add(conflict.get(0) + " cannot be right");
    } else if (conflict.size() == 2) {
      text.add(conflict.get(0) + " and " + conflict.get(1) + " cannot both be right");
    }
    if (fix.smallestError().isPresent()) {
      text.add("an error bound of " + fix.smallestError().get() + " would fit");
    } else if (fix.shortfall().isPresent()) {
      String more = Numbers.up(fix.shortfall().getAsDouble(), 3);
      text.add("error bounds wider by " + more + " m would fit");
    }
    return text.toString();
  }
}

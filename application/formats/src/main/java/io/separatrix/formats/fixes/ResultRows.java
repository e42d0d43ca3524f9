package io.separatrix.formats.fixes;

import io.separatrix.formats.text.Numbers;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Sensor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    /** A {@link java.math.BigDecimal} of seconds, with at most 18 decimals. */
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
    define(Type.TEXT, "suspects");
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
    for (int i = 0; i < Math.max(1, fix.regions().size()); i++) {
      List<@Nullable Object> cells = new ArrayList<>(columns.size());
      cells.add(fix.event().id());
      cells.add(fix.status().toString());
      if (fix.regions().isEmpty()) {
        cells.addAll(Collections.nCopies(3 * dimension + 5, null));
      } else {
        cells.add(i + 1);
        addRegion(fix.regions().get(i), cells);
      }
      rows.add(cells);
    }
    return rows;
  }

  private void addRegion(FixRegion region, List<@Nullable Object> cells) {
    for (int axis = 0; axis < dimension; axis++) {
      cells.add(region.centroid().get(axis));
    }
    for (double bound : region.bounds().bounds()) {
      cells.add(bound);
    }
    cells.add(region.isOpen() ? Double.POSITIVE_INFINITY : region.radius());
    cells.add(region.volume().lo());
    cells.add(region.volume().hi());
    StringJoiner suspects = new StringJoiner(";");
    for (Sensor sensor : region.suspects()) {
      suspects.add(sensor.id());
    }
    cells.add(suspects.toString());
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

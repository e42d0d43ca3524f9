package io.separatrix.spark;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The sensors, as they travel to the executors. A bad one costs only the events that use it. */
final class SensorTable implements Serializable {
  private static final long serialVersionUID = 1;
  private static final List<String> CARTESIAN = List.of("x", "y", "z");
  private static final List<String> GEODETIC = List.of("latitude", "longitude", "height");

  /** Ignoring one of these would silently make the problem planar. */
  private static final List<String> LIKE_HEIGHTS =
      List.of("z", "height", "alt", "altitude", "elevation", "depth");

  private record Entry(
      @Nullable String first,
      @Nullable String second,
      @Nullable String third,
      @Nullable String error,
      @Nullable String positionError)
      implements Serializable {}

  private final boolean geodetic;
  private final boolean spatial;
  private final HashMap<String, Entry> entries = new HashMap<>();
  private final HashMap<String, String> faults = new HashMap<>();

  private SensorTable(List<Row> rows, boolean geodetic, boolean flat) {
    this.geodetic = geodetic;
    this.spatial = !flat && rows.stream().anyMatch(row -> Cells.text(row, "third") != null);
    for (Row row : rows) {
      String id = Cells.text(row, "id");
      if (id != null) {
        add(id, row);
      }
    }
    entries.keySet().removeAll(faults.keySet());
  }

  static SensorTable collect(Dataset<?> data, boolean flat) {
    Table table = new Table(data, "sensors");
    boolean geodetic = table.has("latitude");
    if (geodetic == table.has("x")) {
      throw table.refusal("they need either x and y, or latitude and longitude");
    }
    List<String> axes = geodetic ? GEODETIC : CARTESIAN;
    for (String name : LIKE_HEIGHTS) {
      if (table.has(name) && !table.has(axes.get(2)) && !flat) {
        throw table.refusal(
            "the column '" + name + "' would be ignored; give '" + axes.get(2) + "', or drop it");
      }
    }
    Dataset<Row> cells =
        data.select(
            table.ids("id").as("id"),
            table.numbers(axes.get(0)).as("first"),
            table.numbers(axes.get(1)).as("second"),
            table.optionalNumbers(axes.get(2)).as("third"),
            table.optionalErrors().as("error"),
            table.optionalNumbers("position_error").as("position_error"));
    return new SensorTable(cells.collectAsList(), geodetic, flat);
  }

  /** Returns the names of the axes that are searched. */
  List<String> axes() {
    return names().subList(0, spatial ? 3 : 2);
  }

  List<Sensor> usable() {
    List<Sensor> sensors = new ArrayList<>();
    entries.forEach((id, entry) -> sensors.add(sensor(id, entry)));
    return sensors;
  }

  /** Returns a sensor, or raises {@link IllegalArgumentException} if it is absent or bad. */
  Sensor get(@Nullable String id) {
    if (id == null) {
      throw new IllegalArgumentException("a sensor is missing");
    }
    Entry entry = entries.get(id);
    if (entry == null) {
      throw new IllegalArgumentException(
          "the sensor " + Cells.quote(id) + faults.getOrDefault(id, " is not among the sensors"));
    }
    return sensor(id, entry);
  }

  private void add(String id, Row row) {
    Entry entry =
        new Entry(
            Cells.text(row, "first"),
            Cells.text(row, "second"),
            Cells.text(row, "third"),
            Cells.text(row, "error"),
            Cells.text(row, "position_error"));
    if (!Objects.requireNonNullElse(entries.putIfAbsent(id, entry), entry).equals(entry)) {
      faults.put(id, " has several rows, which differ");
    }
    try {
      sensor(id, entry);
    } catch (IllegalArgumentException e) {
      faults.putIfAbsent(id, " is unusable: " + e.getMessage());
    }
  }

  private Sensor sensor(String id, Entry entry) {
    BigDecimal[] place = new BigDecimal[spatial || entry.third() != null ? 3 : 2];
    place[0] = Cells.number(names().get(0), entry.first());
    place[1] = Cells.number(names().get(1), entry.second());
    if (place.length == 3) {
      place[2] = Cells.number(names().get(2), entry.third());
    }
    Sensor sensor = Sensor.at(id, geodetic ? Position.geodetic(place) : Position.cartesian(place));
    if (entry.error() != null) {
      sensor = sensor.withError(ErrorBound.parse(entry.error()));
    }
    if (entry.positionError() != null) {
      BigDecimal metres = Cells.number("position_error", entry.positionError());
      sensor = sensor.withPositionError(Interval.of(metres).hi());
    }
    return sensor;
  }

  private List<String> names() {
    return geodetic ? GEODETIC : CARTESIAN;
  }
}

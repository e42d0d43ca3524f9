package io.separatrix.localization.provider;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.SensorGeometry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A kind whose true value is a sum of distances with signs, and whose set is a conic. */
public abstract class DistanceKind implements MeasurementKind {
  /** When a signal reached a sensor. */
  public static final class Arrival extends DistanceKind {
    /** Creates the provider. */
    public Arrival() {
      super(
          "arrival",
          "when the signal reached a sensor",
          "range",
          List.of(1),
          "time toa arrival arrivaltime timeofarrival timestamp datetime dateandtime"
              + " detectiontime epoch t");
    }

    @Override
    public PhysicalQuantity quantity() {
      return PhysicalQuantity.TIME;
    }

    @Override
    public boolean sharesEmissionTime() {
      return true;
    }
  }

  /** |p − a| − |p − b|. */
  public static final class Difference extends DistanceKind {
    /** Creates the provider. */
    public Difference() {
      super(
          "difference",
          "the distance to a minus the distance to b",
          "rangeDifference",
          List.of(1, -1),
          "difference rangedifference diff tdoa timedifference delay");
    }
  }

  /** |p − a|. */
  public static final class Range extends DistanceKind {
    /** Creates the provider. */
    public Range() {
      super("range", "the distance to a sensor", "range", List.of(1), "range distance dist");
    }
  }

  /** |p − a| + |p − b|. */
  public static final class Sum extends DistanceKind {
    /** Creates the provider. */
    public Sum() {
      super(
          "sum",
          "the distance to a plus the distance to b",
          "rangeSum",
          List.of(1, 1),
          "sum rangesum bistaticrange");
    }

    @Override
    public boolean allowsSameSensor() {
      return true;
    }
  }

  private final String name;
  private final String description;
  private final String shape;
  private final List<Integer> signs;
  private final List<String> titles;

  private DistanceKind(
      String name, String description, String shape, List<Integer> signs, String titles) {
    this.name = name;
    this.description = description;
    this.shape = shape;
    this.signs = signs;
    this.titles = List.of(titles.split(" "));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public PhysicalQuantity quantity() {
    return PhysicalQuantity.LENGTH;
  }

  @Override
  public int sensorCount() {
    return signs.size();
  }

  @Override
  public List<String> columnTitles() {
    return titles;
  }

  @Override
  public List<Integer> distanceSigns() {
    return signs;
  }

  @Override
  public double predict(SensorGeometry geometry, double[] source) {
    double sum = 0;
    for (int i = 0; i < signs.size(); i++) {
      sum += signs.get(i) * geometry.sensor(i).distanceTo(source);
    }
    return sum;
  }

  /** Moving a sensor changes its distance by up to as much, so its misplacement widens the band. */
  @Override
  public Separator separator(SensorGeometry geometry, Band values) {
    Map<String, Argument> arguments = new HashMap<>();
    Interval room = Interval.of(0);
    for (int i = 0; i < signs.size(); i++) {
      arguments.put(i == 0 ? "a" : "b", Argument.of(geometry.sensor(i).stated()));
      room = room.add(Interval.of(geometry.sensor(i).misplacement()));
    }
    arguments.put("d", Argument.of(widened(values, room)));
    return geometry.shapes().create(shape, arguments);
  }

  private static Band widened(Band band, Interval room) {
    Interval lower = band.lower().sub(room);
    Interval upper = band.upper().add(room);
    if (lower.isEmpty()) {
      return upper.isEmpty() ? band : Band.atMost(upper);
    }
    return upper.isEmpty() ? Band.atLeast(lower) : Band.between(lower, upper);
  }

  @Override
  public String toString() {
    return name;
  }
}

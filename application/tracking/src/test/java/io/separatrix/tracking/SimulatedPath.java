package io.separatrix.tracking;

import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A random path among six sensors, and measurements of it within a metre. Half of its steps are at
 * the top speed, and half of the errors at their bound. It shares no geometry with the product.
 */
final class SimulatedPath {
  static final double TOP_SPEED = 3;
  static final double SOUND = 60;
  static final double BEARING_ERROR = 2;
  private static final double ALMOST = 1 - 1e-6;

  enum Space {
    PLANE,
    SPACE,
    GLOBE_FLAT,
    GLOBE
  }

  final List<Sensor> sensors = new ArrayList<>();
  final List<Position> truths = new ArrayList<>();
  final List<BigDecimal> times = new ArrayList<>();
  private final Space space;
  private final Random random;

  SimulatedPath(Space space, long seed, int instants, double step, double gapShare) {
    this.space = space;
    random = new Random(seed);
    for (int i = 0; i < 6; i++) {
      double angle = i + random.nextDouble() / 2;
      double[] place = {40 * Math.cos(angle), 40 * Math.sin(angle), 50 * (i % 2) - 25};
      sensors.add(Sensor.at("s" + i, position(place)));
    }
    double[] point = {random.nextDouble(-10, 10), random.nextDouble(-10, 10), 0};
    double[] heading = {1, 0, 0};
    long millis = 1_766_000_000_000L;
    for (int i = 0; i < instants; i++) {
      truths.add(position(point));
      times.add(BigDecimal.valueOf(millis, 3));
      long pause = (long) (1000 * step * (random.nextDouble() < gapShare ? 25 : 1));
      millis += pause;
      for (int axis = 0; axis < (isFlat() ? 2 : 3); axis++) {
        heading[axis] += random.nextGaussian() / 3 - point[axis] / 100;
      }
      double length = TOP_SPEED * pause / 1000 * (random.nextBoolean() ? 1 : random.nextDouble());
      point = moved(point, heading, ALMOST * length);
    }
  }

  /** The ranges from so many sensors, in turn. */
  List<Event> ranges(int count) {
    return events(count, (i, sensor) -> Measurement.range(sensor, distance(i, sensor) + error()));
  }

  /** One difference of distances for each instant, between neighbouring sensors in turn. */
  List<Event> differences() {
    return events(
        1,
        (i, a) -> {
          Sensor b = sensors.get((sensors.indexOf(a) + 2) % sensors.size());
          return Measurement.difference(a, b, distance(i, a) - distance(i, b) + error());
        });
  }

  /** One bearing for each instant, in the plane. */
  List<Event> bearings() {
    return events(
        1,
        (i, sensor) -> {
          double east = truths.get(i).get(0) - sensor.position().get(0);
          double north = truths.get(i).get(1) - sensor.position().get(1);
          double degrees = Math.toDegrees(Math.atan2(east, north)) + BEARING_ERROR * error();
          return Measurement.bearing(sensor, (degrees + 360) % 360);
        });
  }

  /**
   * Arrivals at up to so many sensors, of a signal that is slow enough for its travel to matter.
   */
  List<Event> arrivals(int fewest, int most) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < truths.size(); i++) {
      List<Sensor> hearing = new ArrayList<>(sensors);
      Collections.shuffle(hearing, random);
      List<Measurement> arrivals = new ArrayList<>();
      for (Sensor sensor : hearing.subList(0, random.nextInt(fewest, most + 1))) {
        double travel = (distance(i, sensor) + error()) / SOUND;
        arrivals.add(Measurement.arrival(sensor, times.get(i).add(BigDecimal.valueOf(travel))));
      }
      events.add(Event.of(String.valueOf(i), arrivals));
    }
    return events;
  }

  /** Adds to the first measurement of an event. */
  static void spoil(List<Event> events, int index, double by) {
    List<Measurement> all = new ArrayList<>(events.get(index).measurements());
    all.set(0, all.get(0).withValue(all.get(0).value().add(BigDecimal.valueOf(by))));
    events.set(index, events.get(index).withMeasurements(all));
  }

  private interface Instrument {
    Measurement measure(int instant, Sensor sensor);
  }

  private List<Event> events(int count, Instrument instrument) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < truths.size(); i++) {
      List<Measurement> measurements = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        measurements.add(instrument.measure(i, sensors.get((i + k) % sensors.size())));
      }
      events.add(Event.of(String.valueOf(i), measurements).withTime(times.get(i)));
    }
    return events;
  }

  private double error() {
    double size = random.nextBoolean() ? ALMOST : random.nextDouble();
    return random.nextBoolean() ? size : -size;
  }

  /** Degrees are only roughly metres, so the step is corrected by its true length. */
  private double[] moved(double[] from, double[] heading, double length) {
    double[] to = from.clone();
    double factor = 1;
    for (int round = 0; round < 4; round++) {
      for (int axis = 0; axis < 3; axis++) {
        to[axis] = from[axis] + factor * heading[axis];
      }
      factor *= length / distance(position(from), position(to));
    }
    for (int axis = 0; axis < 3; axis++) {
      heading[axis] = (to[axis] - from[axis]) / length;
    }
    return to;
  }

  private boolean isFlat() {
    return space == Space.PLANE || space == Space.GLOBE_FLAT;
  }

  /** On the globe, the sensors stand on both sides of the 180th meridian. */
  private Position position(double[] point) {
    double latitude = 64 + point[1] / 111_000;
    double longitude = Math.IEEEremainder(180 + point[0] / 49_000, 360);
    return switch (space) {
      case PLANE -> Position.cartesian(500_000 + point[0], 5_400_000 + point[1]);
      case SPACE -> Position.cartesian(point);
      case GLOBE_FLAT -> Position.geodetic(latitude, longitude);
      case GLOBE -> Position.geodetic(latitude, longitude, 900 + point[2]);
    };
  }

  private double distance(int instant, Sensor sensor) {
    return distance(truths.get(instant), sensor.position());
  }

  private static double distance(Position a, Position b) {
    double[] p = inMetres(a);
    double[] q = inMetres(b);
    return Math.hypot(Math.hypot(p[0] - q[0], p[1] - q[1]), p[2] - q[2]);
  }

  private static double[] inMetres(Position position) {
    double third = position.dimension() == 3 ? position.get(2) : 0;
    if (!position.isGeodetic()) {
      return new double[] {position.get(0), position.get(1), third};
    }
    double eccentricitySquared = 6.69437999014e-3;
    double latitude = Math.toRadians(position.get(0));
    double longitude = Math.toRadians(position.get(1));
    double sine = Math.sin(latitude);
    double normal = 6378137 / Math.sqrt(1 - eccentricitySquared * sine * sine);
    double fromAxis = (normal + third) * Math.cos(latitude);
    return new double[] {
      fromAxis * Math.cos(longitude),
      fromAxis * Math.sin(longitude),
      (normal * (1 - eccentricitySquared) + third) * sine
    };
  }
}

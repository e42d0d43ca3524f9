package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An event on its local axes: where the sensors are, and what they measured as lengths. */
final class Site {
  final Event event;
  final LocalAxes axes;

  /** Three coordinates for each sensor, of which the last is 0 in a flat search. */
  final double[][] places;

  /** Is 1 where nothing is in seconds. */
  final Interval speed;

  private final Options options;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final BigDecimal epoch;

  Site(Options options, Event event) {
    this.options = options;
    this.event = event;
    List<Sensor> sensors = event.sensors();
    this.axes = LocalAxes.around(sensors, dimension(options, event));
    this.places = new double[sensors.size()][];
    for (int i = 0; i < places.length; i++) {
      indexById.put(sensors.get(i).id(), i);
      places[i] = place(sensors.get(i).position());
    }
    this.speed = event.speed().orElse(options.speed == null ? Interval.of(1) : options.speed);
    this.epoch = medianArrival(event);
  }

  double[] place(Position position) {
    double[] place = axes.inSpace(position);
    if (axes.dimension() == 2) {
      if (axes.isGeodetic() && place[2] < -Wgs84.LEAST_RADIUS / 2) {
        throw event.refusal(position + " is too far from the other sensors for a flat search");
      }
      place[2] = 0;
    }
    return place;
  }

  /** Returns the index of a measurement's first sensor. */
  int first(Measurement measurement) {
    return index(measurement.sensors().get(0));
  }

  /** Returns the index of a measurement's second sensor, or of its only one. */
  int last(Measurement measurement) {
    List<Sensor> sensors = measurement.sensors();
    return index(sensors.get(sensors.size() - 1));
  }

  private int index(Sensor sensor) {
    return Objects.requireNonNull(indexById.get(sensor.id()));
  }

  /** Returns what was measured. Arrivals count from their median, and are subtracted exactly. */
  Length measured(Measurement measurement) {
    if (measurement.isInSeconds()) {
      requireSpeed();
    }
    boolean arrival = measurement.kind() == Measurement.Kind.ARRIVAL;
    BigDecimal value = arrival ? measurement.value().subtract(epoch) : measurement.value();
    return Length.of(value, measurement.isInSeconds());
  }

  void requireSpeed() {
    if (options.speed == null && event.speed().isEmpty()) {
      throw event.refusal("times need a speed or an air temperature, and there is none");
    }
  }

  /** Returns the metres by which misplaced sensors can change a measurement's true value. */
  double misplacement(Measurement measurement) {
    double sum = 0;
    for (Sensor sensor : measurement.sensors()) {
      sum += sensor.positionError().orElse(options.sensorError);
    }
    return sum;
  }

  Box hull() {
    Box hull = Box.empty(axes.dimension());
    for (double[] place : places) {
      hull = hull.hull(axes.dimension() == 3 ? Box.point(place) : Box.point(place[0], place[1]));
    }
    return hull;
  }

  /** Returns the greatest distance between two sensors. */
  double spread() {
    double spread = 0;
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < i; j++) {
        spread = Math.max(spread, distance(places[i], places[j]));
      }
    }
    return spread;
  }

  static double distance(double[] from, double[] to) {
    double x = from[0] - to[0];
    double y = from[1] - to[1];
    double z = from[2] - to[2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  private static int dimension(Options options, Event event) {
    if (options.flat) {
      return 2;
    }
    Sensor first = event.sensors().get(0);
    int dimension = first.position().dimension();
    for (Sensor sensor : event.sensors()) {
      if (sensor.position().dimension() != dimension) {
        throw event.refusal(
            "of the sensors '"
                + first
                + "' and '"
                + sensor
                + "', only one has a height;"
                + " give both one, or search flat");
      }
    }
    if (dimension == 2 && options.height != null) {
      throw event.refusal(
          "the source's height is bounded, but the sensor '" + first + "' has no height");
    }
    return dimension;
  }

  /** One wild time among the arrivals cannot cost the others their precision. */
  private static BigDecimal medianArrival(Event event) {
    List<BigDecimal> times = new ArrayList<>();
    for (Measurement measurement : event.measurements()) {
      if (measurement.kind() == Measurement.Kind.ARRIVAL) {
        times.add(measurement.value());
      }
    }
    Collections.sort(times);
    return times.isEmpty() ? BigDecimal.ZERO : times.get(times.size() / 2);
  }
}

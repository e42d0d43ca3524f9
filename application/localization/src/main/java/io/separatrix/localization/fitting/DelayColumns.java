package io.separatrix.localization.fitting;

import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import com.google.common.math.Quantiles;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The sensors' delays in one quantity, as the first unknowns of a {@link LinearFit}. */
final class DelayColumns {
  private static final int FEWEST_OBSERVATIONS = 3;

  /** Solving takes the cube of this. The sensors with the most observations are taken. */
  private static final int MOST_SENSORS = 300;

  private final PhysicalQuantity quantity;
  private final Map<String, Integer> columns = new TreeMap<>();
  private final boolean timed;

  /** Whether a delay that all sensors share changes nothing, as for arrivals and differences. */
  private final boolean relative;

  /** Takes the observations that are to be fitted, which are all of the quantity. */
  DelayColumns(PhysicalQuantity quantity, List<Observation> observations) {
    this.quantity = quantity;
    Multiset<String> counts = TreeMultiset.create();
    observations.forEach(observation -> counts.addAll(observation.sensors()));
    for (Multiset.Entry<String> sensor : Multisets.copyHighestCountFirst(counts).entrySet()) {
      if (sensor.getCount() >= FEWEST_OBSERVATIONS && columns.size() < MOST_SENSORS) {
        columns.put(sensor.getElement(), columns.size());
      }
    }
    timed = !observations.isEmpty() && observations.stream().allMatch(Observation::isTimed);
    relative =
        observations.stream()
            .allMatch(o -> o.isArrival() || o.kind().delaySign(o.sensors().size() - 1) < 0);
  }

  int size() {
    return columns.size();
  }

  /** Tells whether an observation has a sensor that is too rare for a column, unlike others. */
  boolean omits(Observation observation) {
    return size() > 0 && !columns.keySet().containsAll(observation.sensors());
  }

  /** Returns what the delays measure: time if all values were times. */
  PhysicalQuantity unit() {
    return timed ? PhysicalQuantity.TIME : quantity;
  }

  /** Returns a weighted row for a residual, with a coefficient for the unknown after the delays. */
  LinearFit.Row row(Observation observation, double next, double residual, double weight) {
    int[] at = new int[observation.sensors().size() + 1];
    double[] coefficients = new double[at.length];
    Arrays.fill(at, size());
    coefficients[at.length - 1] = weight * next;
    for (int i = 0; i < at.length - 1; i++) {
      at[i] = columns.getOrDefault(observation.sensors().get(i), size());
      coefficients[i] = at[i] == size() ? 0 : weight * effect(observation, i);
    }
    return new LinearFit.Row(at, coefficients, weight * residual);
  }

  private double effect(Observation observation, int sensor) {
    return observation.kind().delaySign(sensor) * (timed ? observation.speed() : 1);
  }

  /** Returns an observation with the delays taken off, if it is of this quantity. */
  Observation corrected(Observation observation, double[] delays) {
    double value = observation.value();
    for (int i = 0; i < observation.sensors().size(); i++) {
      Integer column = columns.get(observation.sensors().get(i));
      if (column != null && observation.quantity().equals(quantity)) {
        value -= effect(observation, i) * delays[column];
      }
    }
    return observation.with(value);
  }

  /** Returns the delays, counted from their median if only their differences matter. */
  double[] centred(double[] unknowns) {
    double[] delays = Arrays.copyOf(unknowns, size());
    double median = relative && size() > 0 ? Quantiles.median().compute(delays) : 0;
    return Arrays.stream(delays).map(delay -> delay - median).toArray();
  }

  SortedMap<String, Double> bySensor(double[] delays) {
    SortedMap<String, Double> bySensor = new TreeMap<>();
    columns.forEach((sensor, column) -> bySensor.put(sensor, delays[column]));
    return bySensor;
  }
}

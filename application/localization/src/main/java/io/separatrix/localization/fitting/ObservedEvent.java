package io.separatrix.localization.fitting;

import io.separatrix.localization.spi.SensorGeometry;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * An event's observations, each with its sensors on the local axes.
 *
 * @param dimension that of the search, which on a flattened globe is less than the geometries'
 */
public record ObservedEvent(
    List<Observation> observations, List<SensorGeometry> geometries, int dimension) {
  /** Some 500 roundings, where a residual takes about ten. */
  private static final double ROUNDING = 0x1p-44;

  /**
   * Returns this event with its source at a known point.
   *
   * @throws IllegalArgumentException if a measurement has no value for that source
   */
  public KnownEvent at(double[] source) {
    double[] trueValues = new double[observations.size()];
    Arrays.setAll(trueValues, i -> trueValue(i, source));
    double size = 1 + Math.sqrt(LinearFit.dot(source, source));
    for (int i = 0; i < trueValues.length; i++) {
      if (!Double.isFinite(trueValues[i])) {
        Observation observation = observations.get(i);
        throw new IllegalArgumentException(
            "the true position gives no "
                + observation.kind().name()
                + " at "
                + observation.sensors());
      }
      size = Math.max(size, geometries.get(i).sensor(0).distanceTo(source));
    }
    return new KnownEvent(observations, trueValues, ROUNDING * size);
  }

  double trueValue(int index, double[] source) {
    return observations.get(index).kind().predict(geometries.get(index), source);
  }

  ObservedEvent changed(UnaryOperator<Observation> change) {
    return new ObservedEvent(observations.stream().map(change).toList(), geometries, dimension);
  }

  ObservedEvent keeping(Predicate<Observation> kept) {
    List<Integer> indices =
        IntStream.range(0, observations.size())
            .filter(i -> kept.test(observations.get(i)))
            .boxed()
            .toList();
    return new ObservedEvent(
        indices.stream().map(observations::get).toList(),
        indices.stream().map(geometries::get).toList(),
        dimension);
  }

  /** Returns how many observations there are beyond those that a position and a time use up. */
  int spare() {
    boolean emission = observations.stream().anyMatch(Observation::isArrival);
    return observations.size() - dimension - (emission ? 1 : 0);
  }
}

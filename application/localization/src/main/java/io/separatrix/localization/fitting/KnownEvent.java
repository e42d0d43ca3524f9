package io.separatrix.localization.fitting;

import com.google.common.math.Quantiles;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The observations of an event whose true position is known, with their true values. */
public final class KnownEvent {
  final List<Observation> observations;
  final double[] trueValues;

  /** Exceeds the rounding errors of the residuals. */
  final double rounding;

  KnownEvent(List<Observation> observations, double[] trueValues, double rounding) {
    this.observations = observations;
    this.trueValues = trueValues;
    this.rounding = rounding;
  }

  /** Returns the quantities of the true values, in which a travel time is a length. */
  public Stream<PhysicalQuantity> quantities() {
    return observations.stream().map(Observation::quantity);
  }

  KnownEvent changed(UnaryOperator<Observation> change) {
    return new KnownEvent(observations.stream().map(change).toList(), trueValues, rounding);
  }

  /** Returns measured minus true. Arrivals count from the median of their emission times. */
  double[] residuals() {
    double[] residuals = new double[trueValues.length];
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] = observations.get(i).residual(trueValues[i]);
    }
    int[] arrivals =
        IntStream.range(0, residuals.length).filter(i -> observations.get(i).isArrival()).toArray();
    if (arrivals.length > 0) {
      double[] times =
          IntStream.of(arrivals)
              .mapToDouble(i -> residuals[i] / observations.get(i).speed())
              .toArray();
      double emission = Quantiles.median().computeInPlace(times);
      for (int i : arrivals) {
        residuals[i] -= emission * observations.get(i).speed();
      }
    }
    return residuals;
  }
}

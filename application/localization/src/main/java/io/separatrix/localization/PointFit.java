package io.separatrix.localization;

import io.separatrix.localization.geometry.Boxes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How well one point suits some measurements, at the emission time and the speed that suit it best
 * by least squares. No proof rests on it.
 *
 * @param residual the root mean square of the lengths or, if there are none, of the first quantity
 * @param emission in seconds from the event's epoch, or NaN without arrivals
 */
record PointFit(OptionalDouble residual, double emission) {
  static PointFit at(PlacedEvent placed, Position position, List<Measurement> leftOut) {
    double[] point = placed.axes.inSpace(position);
    List<DistanceReading> lengths = new ArrayList<>();
    List<KindReading> others = new ArrayList<>();
    for (Reading reading : placed.readings) {
      if (leftOut.contains(placed.measurement(reading))) {
        continue;
      }
      if (reading instanceof DistanceReading length) {
        lengths.add(length);
      } else if (reading instanceof KindReading other) {
        others.add(other);
      }
    }
    return lengths.isEmpty() ? ofKinds(others, point) : ofLengths(placed, lengths, point);
  }

  /** Each residual is metres + seconds·speed, less τ for an arrival. */
  private static PointFit ofLengths(
      PlacedEvent placed, List<DistanceReading> readings, double[] point) {
    int count = readings.size();
    double[] metres = new double[count];
    double[] seconds = new double[count];
    double arrivals = 0;
    double meanMetres = 0;
    double meanSeconds = 0;
    for (int i = 0; i < count; i++) {
      DistanceReading reading = readings.get(i);
      metres[i] =
          reading.measured().metres()
              - reading.slowness() * Boxes.distance(point, placed.places[reading.a()])
              - reading.sign() * Boxes.distance(point, placed.places[reading.b()]);
      seconds[i] = reading.measured().seconds();
      if (reading.isArrival()) {
        meanMetres += (metres[i] - meanMetres) / ++arrivals;
        meanSeconds += (seconds[i] - meanSeconds) / arrivals;
      }
    }
    double products = 0;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      metres[i] -= readings.get(i).isArrival() ? meanMetres : 0;
      seconds[i] -= readings.get(i).isArrival() ? meanSeconds : 0;
      products += metres[i] * seconds[i];
      squares += seconds[i] * seconds[i];
    }
    double best = squares > 0 ? -products / squares : placed.speed.mid();
    double speed = Math.max(placed.speed.lo(), Math.min(best, placed.speed.hi()));
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double residual = (metres[i] + seconds[i] * speed) / readings.get(i).slowness();
      sum += residual * residual;
    }
    return new PointFit(
        OptionalDouble.of(Math.sqrt(sum / count)),
        arrivals > 0 ? meanSeconds + meanMetres / speed : Double.NaN);
  }

  private static PointFit ofKinds(List<KindReading> readings, double[] point) {
    double sum = 0;
    int count = 0;
    for (KindReading reading : readings) {
      double[] source = Arrays.copyOf(point, reading.geometry().dimension());
      double residual = reading.measured() - reading.kind().predict(reading.geometry(), source);
      if (reading.kind().quantity().equals(readings.get(0).kind().quantity())
          && Double.isFinite(residual)) {
        sum += Math.pow(reading.kind().quantity().wrap(residual), 2);
        count++;
      }
    }
    return new PointFit(
        count == 0 ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(sum / count)),
        Double.NaN);
  }
}

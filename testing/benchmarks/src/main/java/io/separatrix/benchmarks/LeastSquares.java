package io.separatrix.benchmarks;

import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** The usual alternative: one point, fitted with the emission time, from the array's centre. */
final class LeastSquares {
  private LeastSquares() {}

  static double[] fix(Event event) {
    List<Measurement> arrivals = event.measurements();
    double[][] sensors = new double[arrivals.size()][];
    double[] metres = new double[arrivals.size()];
    for (int i = 0; i < sensors.length; i++) {
      Measurement arrival = arrivals.get(i);
      sensors[i] = arrival.sensors().get(0).position().coordinates();
      metres[i] = Survey.SPEED * arrival.value().subtract(arrivals.get(0).value()).doubleValue();
    }
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(new double[3])
            .target(metres)
            .model(unknowns -> predict(unknowns, sensors))
            .maxEvaluations(1000)
            .maxIterations(1000)
            .build();
    return Arrays.copyOf(
        new LevenbergMarquardtOptimizer().optimize(problem).getPoint().toArray(), 2);
  }

  /** The unknowns are x, y and the emission time in metres. */
  private static Pair<RealVector, RealMatrix> predict(RealVector unknowns, double[][] sensors) {
    double[] values = new double[sensors.length];
    double[][] jacobian = new double[sensors.length][];
    for (int i = 0; i < sensors.length; i++) {
      double dx = unknowns.getEntry(0) - sensors[i][0];
      double dy = unknowns.getEntry(1) - sensors[i][1];
      double distance = Math.sqrt(dx * dx + dy * dy);
      values[i] = distance + unknowns.getEntry(2);
      jacobian[i] = new double[] {dx / distance, dy / distance, 1};
    }
    return new Pair<>(
        new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
  }
}

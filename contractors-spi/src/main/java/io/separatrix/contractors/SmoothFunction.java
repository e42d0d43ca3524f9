package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/**
 * A real function whose values and gradient can be enclosed on a box, which is all that {@link
 * SmoothSet} needs. Implementations are safe to share between threads.
 *
 * @since 0.2
 */
public interface SmoothFunction {
  /** Returns the number of variables. */
  int dimension();

  /** Encloses the values on a box that is not empty. On a single point it should be tight. */
  Interval value(Box box);

  /**
   * Encloses the partial derivatives on a bounded box that is not empty, one on each axis; at a
   * kink, those on both sides. Returns the whole space unless the function is defined and
   * continuous on all of the box.
   */
  Box gradient(Box box);

  /**
   * Returns a way to evaluate many points of a box on which the gradient is bounded. It serves one
   * thread. Override it to spare the cost of intervals, as by plain doubles with a proved error.
   */
  default Sampler sampler(Box box) {
    double[] point = new double[dimension()];
    return new Sampler() {
      @Override
      public void values(double[][] coordinates, int count, double[] lo, double[] hi) {
        for (int i = 0; i < count; i++) {
          for (int axis = 0; axis < point.length; axis++) {
            point[axis] = coordinates[axis][i];
          }
          Interval value = value(Box.point(point));
          lo[i] = value.lo();
          hi[i] = value.hi();
        }
      }
    };
  }

  /** Evaluates a function at points of one box. */
  interface Sampler {
    /**
     * Stores bounds on the value at each of the first {@code count} points, or NaN if none is
     * known. Point i is {@code coordinates[0][i], coordinates[1][i], …}, which stay unchanged.
     */
    void values(double[][] coordinates, int count, double[] lo, double[] hi);

    /**
     * Bounds the size of the second derivative along every line in the box whose derivative is, on
     * each axis, at most this in size. Where that is finite, a paver needs few values.
     */
    default double curvature(double[] speeds) {
      return Double.POSITIVE_INFINITY;
    }
  }
}

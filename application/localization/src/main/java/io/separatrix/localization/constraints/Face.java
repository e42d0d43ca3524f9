package io.separatrix.localization.constraints;

import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import io.separatrix.localization.spi.HalfSpace;

/**
 * A {@link HalfSpace} in plain doubles, with z = 0 in the plane and a normal of about unit size.
 */
final class Face {
  // The middles, and at least how far the true values are from them.
  final double[] normal = new double[3];
  final double[] normalDoubt = new double[3];
  final double[] origin = new double[3];
  final double[] originDoubt = new double[3];

  final double least;
  final double greatest;

  Face(HalfSpace half) {
    double size = LinearRows.TINY;
    for (double bound : half.normal().bounds()) {
      size = Math.max(size, Math.abs(bound));
    }
    // A power of two scales exactly, and keeps all products in range.
    Interval scale = Interval.of(Math.scalb(1.0, -Math.getExponent(size)));
    for (int axis = 0; axis < half.normal().dimension(); axis++) {
      split(half.normal().get(axis).mul(scale), axis, normal, normalDoubt);
      split(half.origin().get(axis), axis, origin, originDoubt);
    }
    Interval limit = half.limit().mul(scale);
    least = limit.lo();
    greatest = limit.hi();
  }

  private static void split(Interval value, int axis, double[] middles, double[] doubts) {
    double middle = value.mid();
    middles[axis] = middle;
    doubts[axis] = Math.max(Rounding.subUp(value.hi(), middle), Rounding.subUp(middle, value.lo()));
  }
}

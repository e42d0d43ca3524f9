package io.separatrix.conic;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * A conic's coefficients as exact decimals, each plus an interval of doubt. It can be moved to
 * another origin without the cancellation that doubles would suffer.
 */
final class ExactConic {
  /** Past this many digits or this exponent, a decimal is used through its enclosure. */
  private static final int MAX_DIGITS = 2000;

  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final MathContext ENOUGH = new MathContext(40);

  private final BigDecimal[] q = new BigDecimal[6];
  private final Box doubt;

  /** Scales the coefficients to about 1, which changes no sign and keeps products in range. */
  ExactConic(List<BigDecimal> lower, List<BigDecimal> upper) {
    BigDecimal largest = BigDecimal.ZERO;
    for (int i = 1; i < 6; i++) {
      largest = largest.max(lower.get(i).abs()).max(upper.get(i).abs());
    }
    int digits = largest.signum() == 0 ? 0 : largest.precision() - largest.scale();
    int bits = Math.abs(digits) < 10 ? 0 : digits * 10 / 3;
    BigDecimal scale = bits > 0 ? new BigDecimal("0.5").pow(bits) : TWO.pow(-bits);
    Interval[] widths = new Interval[6];
    for (int i = 0; i < 6; i++) {
      q[i] = lower.get(i).multiply(scale);
      widths[i] = Interval.of(upper.get(i).multiply(scale).subtract(q[i])).hull(Quadric.ZERO);
    }
    this.doubt = Box.of(widths);
  }

  /** The decimals, unless exact arithmetic on them would be too costly. */
  static Optional<List<BigDecimal>> usable(Optional<List<BigDecimal>> decimals) {
    for (BigDecimal decimal : decimals.orElse(List.of())) {
      if (decimal.precision() > MAX_DIGITS || Math.abs((long) decimal.scale()) > MAX_DIGITS) {
        return Optional.empty();
      }
    }
    return decimals;
  }

  boolean isLinear() {
    boolean linear = true;
    for (int i = 3; i < 6; i++) {
      linear &= q[i].signum() == 0 && doubt.hi(i) == 0;
    }
    return linear;
  }

  /** Encloses the sign of 4·q3·q5 - q4²: positive for ellipses, negative for hyperbolas. */
  Interval determinant() {
    if (doubt.hi(3) == 0 && doubt.hi(4) == 0 && doubt.hi(5) == 0) {
      return Interval.of(exactDeterminant().signum());
    }
    Quadric f = about(0, 0);
    return new Quadratic(f.q(0, 0), f.q(0, 1), f.q(1, 1)).discriminant().neg();
  }

  Quadric about(double x, double y) {
    double[] origin = {x, y};
    BigDecimal[] moved = x == 0 && y == 0 ? q : moved(new BigDecimal(x), new BigDecimal(y));
    Quadric movedDoubt = new Quadric(doubt, new double[2]).rebased(Box.point(0, 0), origin);
    Interval[] coefficients = new Interval[6];
    for (int i = 0; i < 6; i++) {
      coefficients[i] = Interval.of(moved[i]).add(movedDoubt.coefficients().get(i));
    }
    return new Quadric(Box.of(coefficients), origin);
  }

  /** About where the terms cancel most: the centre, or a parabola's vertex. It may be infinite. */
  double[] anchor() {
    BigDecimal determinant = exactDeterminant();
    if (determinant.signum() != 0) {
      BigDecimal x = q[2].multiply(q[4]).subtract(TWO.multiply(q[1]).multiply(q[5]));
      BigDecimal y = q[1].multiply(q[4]).subtract(TWO.multiply(q[2]).multiply(q[3]));
      return toDoubles(x.divide(determinant, ENOUGH), y.divide(determinant, ENOUGH));
    }
    BigDecimal scale = TWO.multiply(q[3].add(q[5])).pow(2).negate();
    if (scale.signum() == 0) {
      return new double[2];
    }
    // Onto the axis, then along it to the curve.
    BigDecimal x = TWO.multiply(q[3]).multiply(q[1]).add(q[4].multiply(q[2])).divide(scale, ENOUGH);
    BigDecimal y = TWO.multiply(q[5]).multiply(q[2]).add(q[4].multiply(q[1])).divide(scale, ENOUGH);
    BigDecimal[] there = moved(x, y);
    BigDecimal slope = there[1].pow(2).add(there[2].pow(2));
    BigDecimal step = slope.signum() == 0 ? slope : there[0].divide(slope, ENOUGH);
    return toDoubles(x.subtract(step.multiply(there[1])), y.subtract(step.multiply(there[2])));
  }

  private BigDecimal exactDeterminant() {
    return q[3].multiply(q[5]).multiply(BigDecimal.valueOf(4)).subtract(q[4].pow(2));
  }

  private BigDecimal[] moved(BigDecimal x, BigDecimal y) {
    BigDecimal[] moved = q.clone();
    BigDecimal alongX = q[1].add(q[3].multiply(x)).add(q[4].multiply(y));
    BigDecimal alongY = q[2].add(q[5].multiply(y));
    moved[0] = q[0].add(alongX.multiply(x)).add(alongY.multiply(y));
    moved[1] = alongX.add(q[3].multiply(x));
    moved[2] = alongY.add(q[5].multiply(y)).add(q[4].multiply(x));
    return moved;
  }

  private static double[] toDoubles(BigDecimal x, BigDecimal y) {
    return new double[] {x.doubleValue(), y.doubleValue()};
  }
}

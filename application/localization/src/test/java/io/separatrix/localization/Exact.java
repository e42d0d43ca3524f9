package io.separatrix.localization;

import java.math.BigDecimal;
import java.math.MathContext;

/** Distances and WGS 84 in 40 digits. */
final class Exact {
  static final MathContext DIGITS = new MathContext(40);
  private static final BigDecimal PI = new BigDecimal("3.141592653589793238462643383279502884197");
  private static final BigDecimal FLATTENING =
      BigDecimal.ONE.divide(new BigDecimal("298.257223563"), DIGITS);
  private static final BigDecimal E2 =
      FLATTENING.multiply(BigDecimal.valueOf(2).subtract(FLATTENING), DIGITS);

  private Exact() {}

  static BigDecimal[] point(double... coordinates) {
    BigDecimal[] point = new BigDecimal[coordinates.length];
    for (int k = 0; k < point.length; k++) {
      point[k] = new BigDecimal(coordinates[k]);
    }
    return point;
  }

  static BigDecimal distance(BigDecimal[] p, BigDecimal[] q) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < p.length; k++) {
      sum = sum.add(p[k].subtract(q[k]).pow(2));
    }
    return sum.round(DIGITS).sqrt(DIGITS);
  }

  static BigDecimal[] centred(Position position) {
    BigDecimal height = new BigDecimal(position.dimension() == 3 ? position.get(2) : 0);
    BigDecimal sin = series(position.get(0), 1);
    BigDecimal root = BigDecimal.ONE.subtract(E2.multiply(sin.pow(2)), DIGITS).sqrt(DIGITS);
    BigDecimal normal = BigDecimal.valueOf(6378137).divide(root, DIGITS);
    BigDecimal fromAxis = normal.add(height).multiply(series(position.get(0), 0), DIGITS);
    return new BigDecimal[] {
      fromAxis.multiply(series(position.get(1), 0), DIGITS),
      fromAxis.multiply(series(position.get(1), 1), DIGITS),
      normal.multiply(BigDecimal.ONE.subtract(E2)).add(height).multiply(sin, DIGITS)
    };
  }

  static double chord(Position a, Position b) {
    return distance(centred(a), centred(b)).doubleValue();
  }

  /** The cosine for a first power of 0, and the sine for 1. */
  private static BigDecimal series(double degrees, int firstPower) {
    BigDecimal angle = new BigDecimal(degrees).multiply(PI).divide(BigDecimal.valueOf(180), DIGITS);
    BigDecimal square = angle.pow(2, DIGITS).negate();
    BigDecimal term = angle.pow(firstPower);
    BigDecimal sum = term;
    for (int power = firstPower + 2; power < 60; power += 2) {
      term = term.multiply(square).divide(BigDecimal.valueOf(power * (power - 1L)), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum;
  }
}

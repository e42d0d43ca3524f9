package io.separatrix.expression;

import static java.lang.Math.fma;

/**
 * The commonest elementary functions for a {@link TapeSampler}: a few hundred times less accurate
 * than those of intervals, and several times quicker. Below, u is 2⁻⁵³. Horner's rule of degree n,
 * with rounded coefficients and a rounded argument, errs by under (2n + 2)·u times the sum of its
 * terms' sizes.
 */
final class QuickFunctions {
  /** Bounds each error that is derived below. */
  private static final double ERROR = 0x1p-45;

  /** Adding this rounds to a whole number, which the last bits of the sum then hold. */
  private static final double TO_WHOLE = 0x1.8p52;

  private static final double LOG_2 = 0x1.62e42fefa39efp-1;
  private static final double LOG_2_REST = 0x1.abc9e3b39803fp-56;
  private static final double PI_REST = 0x1.1a62633145c07p-53;

  private QuickFunctions() {}

  /** Bounds a node's error on the ranges of its operands, or returns NaN if it is not served. */
  static double error(Tape tape, Values ranges, int node) {
    int a = tape.first[node];
    int b = tape.second[node];
    double size = ranges.mag(a);
    double relative = ERROR * ranges.mag(node);
    boolean normal = ranges.lo(a) >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
    return switch (tape.operations[node]) {
      case EXP -> size <= 700 ? relative : Double.NaN;
      case LOG -> normal ? relative : Double.NaN;
      case POW, POWC -> normal ? powerError(tape, ranges, node) : Double.NaN;
      case SIN -> size <= 0x1p30 ? ERROR * Math.min(size, 1) : Double.NaN;
      case COS -> size <= 0x1p30 ? ERROR : Double.NaN;
      case TANH -> size >= 0x1p-8 && size <= 350 ? ERROR : Double.NaN;
      case ATAN, ATAN2 -> size + ranges.mag(b) <= 0x1p1000 ? relative : Double.NaN;
      default -> Double.NaN;
    };
  }

  /**
   * xʸ is exp(y·log x). That exponent errs by under 2⁻⁴⁶ of itself, plus |log x| times the width of
   * a constant y. While that is below 2⁻¹⁰, twice as much covers its effect on the power.
   */
  private static double powerError(Tape tape, Values ranges, int node) {
    int a = tape.first[node];
    int b = tape.second[node];
    double mostLog = Math.max(Math.getExponent(ranges.hi(a)) + 1, -Math.getExponent(ranges.lo(a)));
    double exponent = mostLog * ranges.mag(b);
    double error =
        ERROR / 2 * exponent + (tape.isConstant(b) ? mostLog * ranges.get(b).width() : 0);
    return exponent <= 700 && error < 0x1p-10 ? (ERROR + 2 * error) * ranges.mag(node) : Double.NaN;
  }

  /** Computes an operation that {@link #error} serves. A NaN stays one. */
  static void apply(Operation operation, double[] a, double[] b, double[] out, int count) {
    switch (operation) {
      case EXP -> exp(a, out, count);
      case LOG -> log(a, out, count);
      case SIN, COS -> sin(a, operation == Operation.SIN ? 0 : 0.5, out, count);
      case TANH -> tanh(a, out, count);
      case ATAN, ATAN2 -> {
        for (int i = 0; i < count; i++) {
          out[i] = atan2(a[i], operation == Operation.ATAN ? 1 : b[i]);
        }
      }
      default -> {
        log(a, out, count);
        for (int i = 0; i < count; i++) {
          out[i] *= b[i];
        }
        exp(out, out, count);
      }
    }
  }

  /** tanh x = 1 − 2/(e²ˣ + 1), which takes at most half the exponential's error, and adds 5u. */
  private static void tanh(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      out[i] = 2 * x[i];
    }
    exp(out, out, count);
    for (int i = 0; i < count; i++) {
      out[i] = 1 - 2 / (out[i] + 1);
    }
  }

  /**
   * The angle is a multiple of π/4, plus or minus atan t with |t| &lt; 0.4143, and no sum loses
   * more than half. Relative to atan t, t errs by 3u, and the series leaves t³⁴/35 &lt; 27u and
   * rounds by 35u·1.13. That is no more than the angle, to which the three sums add 12u: under 2⁻⁴⁶
   * in all.
   */
  private static double atan2(double y, double x) {
    boolean steep = Math.abs(y) > Math.abs(x);
    double small = Math.abs(steep ? x : y);
    double large = Math.abs(steep ? y : x);
    boolean turned = small / large > 0.4142;
    double t = turned ? (small - large) / (small + large) : small / large;
    double z = -t * t;
    double p = fma(z, fma(z, fma(z, fma(z, 1.0 / 33, 1.0 / 31), 1.0 / 29), 1.0 / 27), 1.0 / 25);
    p = fma(z, fma(z, fma(z, fma(z, p, 1.0 / 23), 1.0 / 21), 1.0 / 19), 1.0 / 17);
    p = fma(z, fma(z, fma(z, fma(z, p, 1.0 / 15), 1.0 / 13), 1.0 / 11), 1.0 / 9);
    p = fma(z, fma(z, fma(z, fma(z, p, 1.0 / 7), 1.0 / 5), 1.0 / 3), 1);
    double angle = fma(t, p, turned ? Math.PI / 4 : 0);
    angle = steep ? Math.PI / 2 - angle : angle;
    angle = x < 0 ? Math.PI - angle : angle;
    return y < 0 ? -angle : angle;
  }

  /**
   * eˣ = 2ᵏ·eʳ, where |r| &lt; 0.347 errs by under u. Relative to eʳ, the series leaves r¹²/12! ·
   * 1.42 &lt; 82u and rounds by 24u·e²ʳ &lt; 49u: under 2⁻⁴⁵ in all.
   */
  private static void exp(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double shifted = fma(x[i], 1 / LOG_2, TO_WHOLE);
      double minusK = TO_WHOLE - shifted;
      double r = fma(minusK, LOG_2_REST, fma(minusK, LOG_2, x[i]));
      double p = fma(r, fma(r, fma(r, 1.0 / 39916800, 1.0 / 3628800), 1.0 / 362880), 1.0 / 40320);
      p = fma(r, fma(r, fma(r, fma(r, p, 1.0 / 5040), 1.0 / 720), 1.0 / 120), 1.0 / 24);
      p = fma(r, fma(r, fma(r, fma(r, p, 1.0 / 6), 0.5), 1), 1);
      out[i] = p * Double.longBitsToDouble((Double.doubleToRawLongBits(shifted) + 1023) << 52);
    }
  }

  /**
   * log x = k·log 2 + 2s·(1 + s²/3 + …), for s = (m − 1)/(m + 1) and m = x/2ᵏ between √½ and √2.
   * The second term errs by 2u from s, 19u from the series, which leaves under 9u, and u from the
   * product; it is no larger than the result. The first errs by 2u of that, and the sum by u: under
   * 2⁻⁴⁷ in all.
   */
  private static void log(double[] x, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(x[i]);
      long k = (bits - 0x3FE6A09E667F3BCDL) >> 52;
      double m = Double.longBitsToDouble(bits - (k << 52)) + 0 * x[i]; // Keeps a NaN.
      double s = (m - 1) / (m + 1);
      double z = s * s;
      double p = fma(z, fma(z, fma(z, fma(z, 2.0 / 17, 2.0 / 15), 2.0 / 13), 2.0 / 11), 2.0 / 9);
      p = fma(z, fma(z, fma(z, fma(z, p, 2.0 / 7), 2.0 / 5), 2.0 / 3), 2);
      out[i] = fma((double) k, LOG_2, s * p);
    }
  }

  /**
   * sin(x + phase·π) = (−1)ᵏ·sin r, where |r| &lt; 1.571 errs by under 3u. The series leaves
   * r²¹/21! &lt; 3u and rounds by 21u·sinh r &lt; 49u: under 2⁻⁴⁷ in all. For a sine with |x| ≤ 1,
   * r is x itself, and the same bound holds relative to it.
   */
  private static void sin(double[] x, double phase, double[] out, int count) {
    for (int i = 0; i < count; i++) {
      double shifted = fma(x[i], 1 / Math.PI, phase) + TO_WHOLE;
      double turns = phase + (TO_WHOLE - shifted);
      double r = fma(turns, PI_REST, fma(turns, Math.PI, x[i]));
      double z = r * r;
      double p = fma(z, -1.0 / 121645100408832000.0, 1.0 / 355687428096000.0);
      p = fma(z, fma(z, fma(z, p, -1.0 / 1307674368000.0), 1.0 / 6227020800.0), -1.0 / 39916800);
      p = fma(z, fma(z, fma(z, p, 1.0 / 362880), -1.0 / 5040), 1.0 / 120);
      p = r * fma(z, fma(z, p, -1.0 / 6), 1);
      long sign = Double.doubleToRawLongBits(shifted) << 63;
      out[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(p) ^ sign);
    }
  }
}

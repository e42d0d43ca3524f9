package io.separatrix.interval.impl;

import io.separatrix.interval.spi.Arithmetic;
import io.separatrix.interval.spi.Elementary;

/**
 * Directed rounding from rounding to nearest: compute the result, find the sign of its error
 * exactly, and step one double if it lies on the wrong side.
 *
 * <p>A fused multiply-add rounds only once, so its sign bit is that of the exact residual, even if
 * the residual overflows or underflows to zero; an exact zero comes out positive. Only infinite
 * operands, which make the residual NaN, need a path of their own.
 */
public final class FmaArithmetic implements Arithmetic {
  /** Called by the service loader. */
  public FmaArithmetic() {}

  @Override
  public double addDown(double a, double b) {
    double sum = a + b;
    double error = sumError(a, b, sum);
    return Double.isNaN(error) ? hugeSumDown(a, b) : stepDownIfNegative(sum, error);
  }

  @Override
  public double mulDown(double a, double b) {
    double product = a * b;
    double error = Math.fma(a, b, -product);
    return Double.isNaN(error) ? infiniteProduct(a, b) : stepDownIfNegative(product, error);
  }

  @Override
  public double divDown(double a, double b) {
    double quotient = a / b;
    double error = Math.fma(-quotient, Math.abs(b), timesSignOf(a, b));
    return Double.isNaN(error) ? quotient : stepDownIfNegative(quotient, error);
  }

  @Override
  public double sqrtDown(double a) {
    double root = Math.sqrt(a);
    double error = Math.fma(-root, root, Math.abs(a));
    return Double.isNaN(error) ? root : stepDownIfNegative(root, error);
  }

  @Override
  public double sqrtUp(double a) {
    double root = Math.sqrt(a);
    double excess = Math.fma(root, root, -a);
    return Double.isNaN(excess) ? root : -stepDownIfNegative(-root, excess);
  }

  @Override
  public Elementary elementary() {
    return DerivedElementary.INSTANCE;
  }

  /** Knuth's two-sum: a + b − sum exactly, never −0, and NaN if anything overflows. */
  static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  private static double hugeSumDown(double a, double b) {
    double sum = a + b;
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      return sum;
    }
    if (Double.isInfinite(sum)) {
      return Math.min(sum, Double.MAX_VALUE);
    }
    // The two-sum overflows by itself only if its larger operand comes second.
    return stepDownIfNegative(sum, sumError(b, a, sum));
  }

  private static double infiniteProduct(double a, double b) {
    boolean zeroTimesInfinity =
        (a == 0 && Double.isInfinite(b)) || (b == 0 && Double.isInfinite(a));
    return zeroTimesInfinity ? 0 : a * b;
  }

  private static double timesSignOf(double a, double b) {
    long sign = Double.doubleToRawLongBits(b) & Long.MIN_VALUE;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(a) ^ sign);
  }

  /** Has no branch, since the error's sign is a coin toss that a branch predictor would lose. */
  private static double stepDownIfNegative(double value, double error) {
    long bits = Double.doubleToRawLongBits(value);
    long awayFromMinusInfinity = (bits >> 63) | 1;
    return Double.longBitsToDouble(
        bits - (awayFromMinusInfinity & (Double.doubleToRawLongBits(error) >> 63)));
  }
}

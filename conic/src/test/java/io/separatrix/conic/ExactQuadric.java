package io.separatrix.conic;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import io.separatrix.interval.Box;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The oracle: c + g·x + x·H·x/2 in exact decimals. The extremes of its zeros in a box lie on some
 * face, where all partial derivatives along that face but one vanish; those points are found by
 * Cramer's rule and a square root of 120 digits. It shares nothing with the code under test.
 */
record ExactQuadric(BigDecimal c, BigDecimal[] g, BigDecimal[][] hessian) {
  static final MathContext DIGITS = new MathContext(120);
  static final BigDecimal TWO = BigDecimal.valueOf(2);

  static ExactQuadric conic(BigDecimal... q) {
    return new ExactQuadric(
        q[0],
        new BigDecimal[] {q[1], q[2]},
        new BigDecimal[][] {{q[3].multiply(TWO), q[4]}, {q[4], q[5].multiply(TWO)}});
  }

  /** (|x-a|² + |x-b|² - ℓ²)² - 4·|x-a|²·|x-b|², which is (|x-a|² - |x-b|² - ℓ²)² - 4ℓ²·|x-b|². */
  static ExactQuadric focal(BigDecimal[] a, BigDecimal[] b, BigDecimal length) {
    int n = a.length;
    BigDecimal weight = length.pow(2).multiply(BigDecimal.valueOf(4));
    BigDecimal offset = dot(a, a).subtract(dot(b, b)).subtract(length.pow(2));
    BigDecimal[] slope = new BigDecimal[n];
    Arrays.setAll(slope, i -> b[i].subtract(a[i]).multiply(TWO));
    BigDecimal[] g = new BigDecimal[n];
    BigDecimal[][] hessian = new BigDecimal[n][n];
    for (int i = 0; i < n; i++) {
      g[i] = offset.multiply(slope[i]).add(weight.multiply(b[i])).multiply(TWO);
      for (int j = 0; j < n; j++) {
        hessian[i][j] = slope[i].multiply(slope[j]).subtract(i == j ? weight : ZERO).multiply(TWO);
      }
    }
    return new ExactQuadric(offset.pow(2).subtract(weight.multiply(dot(b, b))), g, hessian);
  }

  static BigDecimal[] exact(double... values) {
    return Arrays.stream(values).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  BigDecimal value(BigDecimal[] x) {
    return c.add(dot(g, x)).add(form(x, x).divide(TWO));
  }

  /** Zeros on the faces' affine hulls, among which are the extremes within the box. */
  List<BigDecimal[]> candidates(Box box) {
    int n = g.length;
    List<BigDecimal[]> found = new ArrayList<>();
    for (int face = 0; face < Math.pow(3, n); face++) {
      BigDecimal[] fixed = new BigDecimal[n];
      List<Integer> free = new ArrayList<>();
      for (int axis = 0, code = face; axis < n; axis++, code /= 3) {
        fixed[axis] =
            code % 3 == 0 ? ZERO : new BigDecimal(code % 3 == 1 ? box.lo(axis) : box.hi(axis));
        if (code % 3 == 0) {
          free.add(axis);
        }
      }
      if (free.isEmpty() && value(fixed).signum() == 0) {
        found.add(fixed);
      }
      for (int axis : free) {
        addZerosOnLine(fixed, axis, free.stream().filter(other -> other != axis).toList(), found);
      }
    }
    return found;
  }

  /** The line is (base + t·step)/det. */
  private void addZerosOnLine(
      BigDecimal[] fixed, int axis, List<Integer> stationary, List<BigDecimal[]> found) {
    BigDecimal det = determinant(stationary, -1, null);
    if (det.signum() == 0) {
      return;
    }
    int n = g.length;
    BigDecimal[] gradient = new BigDecimal[n];
    Arrays.setAll(gradient, i -> g[i].add(dot(hessian[i], fixed)));
    BigDecimal[] base = new BigDecimal[n];
    BigDecimal[] step = new BigDecimal[n];
    for (int i = 0; i < n; i++) {
      boolean solved = stationary.contains(i);
      base[i] = solved ? determinant(stationary, i, gradient).negate() : fixed[i].multiply(det);
      step[i] =
          solved ? determinant(stationary, i, hessian[axis]).negate() : i == axis ? det : ZERO;
    }
    BigDecimal a = form(step, step).divide(TWO);
    BigDecimal b = dot(g, step).multiply(det).add(form(base, step));
    BigDecimal constant =
        c.multiply(det.pow(2)).add(dot(g, base).multiply(det)).add(form(base, base).divide(TWO));
    for (BigDecimal t : roots(a, b, constant)) {
      BigDecimal[] point = new BigDecimal[n];
      Arrays.setAll(point, i -> base[i].add(t.multiply(step[i])).divide(det, DIGITS));
      found.add(point);
    }
  }

  static List<BigDecimal> roots(BigDecimal a, BigDecimal b, BigDecimal c) {
    if (a.signum() == 0) {
      return b.signum() == 0 ? List.of() : List.of(c.negate().divide(b, DIGITS));
    }
    BigDecimal discriminant = b.pow(2).subtract(a.multiply(c).multiply(BigDecimal.valueOf(4)));
    if (discriminant.signum() < 0) {
      return List.of();
    }
    BigDecimal root = sqrt(discriminant);
    return List.of(
        root.subtract(b).divide(a.multiply(TWO), DIGITS),
        root.negate().subtract(b).divide(a.multiply(TWO), DIGITS));
  }

  /** By integers, which is many times quicker than BigDecimal.sqrt. */
  static BigDecimal sqrt(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    int shift = 120 - (value.precision() - value.scale()) / 2;
    BigInteger square = value.movePointRight(2 * shift).toBigInteger();
    BigInteger root = new BigDecimal(Math.sqrt(square.doubleValue())).toBigInteger();
    for (int step = 0; step < 4; step++) {
      root = root.add(square.divide(root)).shiftRight(1);
    }
    return new BigDecimal(root, shift);
  }

  /** Of the Hessian on at most two axes, with one column perhaps replaced. */
  private BigDecimal determinant(List<Integer> axes, int replaced, BigDecimal[] column) {
    BigDecimal[][] m = {{ONE, ZERO}, {ZERO, ONE}};
    for (int i = 0; i < axes.size(); i++) {
      for (int j = 0; j < axes.size(); j++) {
        m[i][j] = axes.get(j) == replaced ? column[axes.get(i)] : hessian[axes.get(i)][axes.get(j)];
      }
    }
    return m[0][0].multiply(m[1][1]).subtract(m[0][1].multiply(m[1][0]));
  }

  private BigDecimal form(BigDecimal[] u, BigDecimal[] v) {
    BigDecimal sum = ZERO;
    for (int i = 0; i < u.length; i++) {
      sum = sum.add(u[i].multiply(dot(hessian[i], v)));
    }
    return sum;
  }

  private static BigDecimal dot(BigDecimal[] u, BigDecimal[] v) {
    BigDecimal sum = ZERO;
    for (int i = 0; i < u.length; i++) {
      sum = sum.add(u[i].multiply(v[i]));
    }
    return sum;
  }
}

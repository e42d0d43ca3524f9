package io.separatrix.symmetry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Integer polynomials as plain rows, whose symmetries are found by trying all on large points. */
final class Oracle {
  private Oracle() {}

  /** Each row is a coefficient, then an exponent for each name. */
  static String text(List<int[]> rows, List<String> names) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int[] row : rows) {
      StringBuilder term = new StringBuilder().append(row[0]);
      for (int i = 1; i < row.length; i++) {
        term.append('*').append(names.get(i - 1)).append('^').append(row[i]);
      }
      sum.add(term);
    }
    return sum.toString();
  }

  static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  static Set<ConjugatePair> symmetries(List<List<int[]>> system, int n, int m, boolean upToSign) {
    // Two different polynomials of low degree all but never agree on a point this large.
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.longs(n, 1L << 40, 1L << 50).asDoubleStream().toArray();
    double[] q = random.longs(m, 1L << 40, 1L << 50).asDoubleStream().toArray();
    Set<BigInteger> values = values(system, x, q, upToSign);
    Set<ConjugatePair> found = new HashSet<>();
    for (SignedPermutation sigma : SignedPermutation.all(n)) {
      for (SignedPermutation gamma : SignedPermutation.all(m)) {
        if (values(system, sigma.apply(x), gamma.apply(q), upToSign).equals(values)) {
          found.add(new ConjugatePair(sigma, gamma));
        }
      }
    }
    return found;
  }

  private static Set<BigInteger> values(
      List<List<int[]>> system, double[] x, double[] q, boolean upToSign) {
    Set<BigInteger> values = new HashSet<>();
    for (List<int[]> rows : system) {
      BigInteger sum = BigInteger.ZERO;
      for (int[] row : rows) {
        BigInteger term = BigInteger.valueOf(row[0]);
        for (int i = 0; i < row.length - 1; i++) {
          double value = i < x.length ? x[i] : q[i - x.length];
          term = term.multiply(BigInteger.valueOf((long) value).pow(row[i + 1]));
        }
        sum = sum.add(term);
      }
      values.add(upToSign ? sum.abs() : sum);
    }
    return values;
  }

  /** Few terms with few coefficients, some copied under a rotation of the variables. */
  static List<int[]> randomPolynomial(SplittableRandom random, int n, int m) {
    List<int[]> rows = new ArrayList<>();
    for (int count = random.nextInt(1, 4); count > 0; count--) {
      int[] row = new int[1 + n + m];
      row[0] = random.nextInt(8) == 0 ? 2 : 1;
      for (int factors = random.nextInt(4); factors > 0; factors--) {
        row[1 + random.nextInt(n + m)]++;
      }
      for (int shift = random.nextBoolean() ? 0 : n - 1; shift >= 0; shift--) {
        int[] copy = row.clone();
        copy[0] *= random.nextBoolean() ? 1 : -1;
        for (int i = 0; i < n; i++) {
          copy[1 + i] = row[1 + (i + shift) % n];
        }
        rows.add(copy);
      }
    }
    return rows;
  }
}

package io.separatrix.conic;

import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The curve q0 + q1·x + q2·y + q3·x² + q4·xy + q5·y² = 0 and the area where that is at most 0.
 *
 * <p>Any coefficients do: crossing or parallel lines, a single line or point, nothing, everything.
 * Contractor and separator are minimal on bounded boxes, and valid on all.
 */
public final class Conic {
  /** What the sign of 4·q3·q5 - q4² makes of a conic. */
  public enum Kind {
    /** Positive: an ellipse, a point or nothing. */
    ELLIPSE("an ellipse"),
    /** Zero: a parabola, parallel lines or nothing. */
    PARABOLA("a parabola"),
    /** Negative: a hyperbola or crossing lines. */
    HYPERBOLA("a hyperbola"),
    /** No term of degree two. */
    LINE("a line");

    private final String phrase;

    Kind(String phrase) {
      this.phrase = phrase;
    }
  }

  private static final int[][] EXPONENTS = {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}};

  private final ExactConic exact;
  private final ConicArea area;

  private Conic(List<BigDecimal> lower, List<BigDecimal> upper) {
    if (lower.size() != 6) {
      throw new IllegalArgumentException("q needs 6 coefficients, not " + lower.size());
    }
    this.exact = new ExactConic(lower, upper);
    this.area = new ConicArea(exact);
  }

  /**
   * Returns the conic whose coefficients lie somewhere in the six sides of a box.
   *
   * @throws IllegalArgumentException unless there are six, all bounded and not empty
   */
  public static Conic of(Box q) {
    if (q.isEmpty() || !q.isBounded()) {
      throw new IllegalArgumentException("q must be within the range of doubles, not " + q);
    }
    List<BigDecimal> lower = new ArrayList<>();
    List<BigDecimal> upper = new ArrayList<>();
    for (int i = 0; i < q.dimension(); i++) {
      lower.add(new BigDecimal(q.lo(i)));
      upper.add(new BigDecimal(q.hi(i)));
    }
    return new Conic(lower, upper);
  }

  /** Returns the conic that a shape's vector {@code q} gives, exactly if it is all decimals. */
  public static Conic of(Arguments arguments) {
    Optional<List<BigDecimal>> q = ExactConic.usable(arguments.exactVector("q"));
    return q.isPresent() ? new Conic(q.get(), q.get()) : of(arguments.vector("q"));
  }

  /** Returns the conic of a polynomial, if there are two variables and its degree is 1 or 2. */
  public static Optional<Conic> of(Polynomial polynomial, List<String> variables) {
    if (variables.size() != 2 || polynomial.degree() < 1 || polynomial.degree() > 2) {
      return Optional.empty();
    }
    BigInteger common = BigInteger.ONE;
    for (int[] exponents : EXPONENTS) {
      BigInteger denominator = polynomial.coefficient(variables, exponents).denominator();
      common = common.divide(common.gcd(denominator)).multiply(denominator);
    }
    List<BigDecimal> q = new ArrayList<>();
    for (int[] exponents : EXPONENTS) {
      Rational coefficient = polynomial.coefficient(variables, exponents);
      q.add(
          new BigDecimal(
              common.divide(coefficient.denominator()).multiply(coefficient.numerator())));
    }
    return ExactConic.usable(Optional.of(q)).map(usable -> new Conic(usable, usable));
  }

  /** Returns the kind, or nothing if the coefficients' intervals allow more than one. */
  public Optional<Kind> kind() {
    Interval determinant = exact.determinant();
    if (!determinant.contains(0)) {
      return Optional.of(determinant.lo() > 0 ? Kind.ELLIPSE : Kind.HYPERBOLA);
    }
    return determinant.isPoint()
        ? Optional.of(exact.isLinear() ? Kind.LINE : Kind.PARABOLA)
        : Optional.empty();
  }

  /**
   * Returns this conic.
   *
   * @throws IllegalArgumentException if it is proved to be of another kind, naming that kind
   */
  public Conic require(Kind wanted) {
    Kind found = kind().orElse(wanted);
    if (found != wanted) {
      throw new IllegalArgumentException("q describes " + found.phrase + ", not " + wanted.phrase);
    }
    return this;
  }

  /** Returns the contractor for the curve. */
  public Contractor curve() {
    return Contractor.of(2, box -> area.formFor(box).boundary().contract(box));
  }

  /** Returns the separator for the area, which includes the curve. */
  public Separator area() {
    return area;
  }
}

package io.separatrix.testkit;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.math.BigDecimal;
import java.util.function.Predicate;

/** One set to test: its separator, where to look, and the truth. */
public final class Specimen {
  private final String name;
  private final Separator separator;
  private final Box frame;
  private final Predicate<BigDecimal[]> membership;
  private final boolean minimal;

  private Specimen(
      String name,
      Separator separator,
      Box frame,
      Predicate<BigDecimal[]> membership,
      boolean minimal) {
    this.name = name;
    this.separator = separator;
    this.frame = frame;
    this.membership = membership;
    this.minimal = minimal;
  }

  /**
   * Describes a set. Where its parameters are intervals, test any one value of them.
   *
   * @param frame holds the interesting part of the set. Points at eighths of its sides are tried
   *     often, so let tangents, corners and sets without area fall on them.
   * @param membership tells, without rounding, whether the point with these coordinates is in the
   *     set; it is also asked about points far beyond the frame
   * @throws IllegalArgumentException if the frame has another dimension than the separator, or a
   *     side that is empty, flat or unbounded
   */
  public static Specimen of(
      String name, Separator separator, Box frame, Predicate<BigDecimal[]> membership) {
    if (frame.dimension() != separator.dimension()
        || frame.volume().hi() == 0
        || !Double.isFinite(frame.maxWidth())) {
      throw new IllegalArgumentException(
          name
              + " needs a frame with "
              + separator.dimension()
              + " sides of finite, positive width, but has "
              + frame);
    }
    return new Specimen(name, separator, frame, membership, false);
  }

  /**
   * Returns this specimen with the claim that its separator is minimal: each face of each result
   * has a point of its kind within 10⁻⁹ of the frame's width, plus 16 doubles. The kit must find
   * that point, so the claim suits only sets without parts of zero volume, and parameters that are
   * exact up to rounding.
   */
  public Specimen minimal() {
    return new Specimen(name, separator, frame, membership, true);
  }

  Separator separator() {
    return separator;
  }

  Box frame() {
    return frame;
  }

  boolean claimsMinimal() {
    return minimal;
  }

  boolean contains(double[] point) {
    BigDecimal[] exact = new BigDecimal[point.length];
    for (int axis = 0; axis < point.length; axis++) {
      exact[axis] = new BigDecimal(point[axis]);
    }
    return membership.test(exact);
  }

  /** Returns the specimen's name. */
  @Override
  public String toString() {
    return name;
  }
}

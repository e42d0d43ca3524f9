package io.separatrix.contractors.shape;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value for a {@link Parameter}: a number, a band, or a list of such values. */
public final class Argument {
  private final @Nullable BigDecimal exact;
  private final @Nullable Band band;
  private final List<Argument> elements;

  private Argument(@Nullable BigDecimal exact, @Nullable Band band, List<Argument> elements) {
    this.exact = exact;
    this.band = band;
    this.elements = elements;
  }

  /** Returns exactly this decimal. */
  public static Argument of(BigDecimal number) {
    return new Argument(number, Band.of(number, number), List.of());
  }

  /** Returns one number, known only to lie in the interval. An empty interval is refused. */
  public static Argument of(Interval number) {
    return of(Band.between(number, number));
  }

  /** Returns what brackets write. Where a number is wanted, it is any value of the band. */
  public static Argument of(Band band) {
    return new Argument(null, band, List.of());
  }

  /** Returns a vector, known only to lie in the box. An empty box is refused. */
  public static Argument of(Box vector) {
    Argument[] sides = new Argument[vector.dimension()];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = of(vector.get(i));
    }
    return of(List.of(sides));
  }

  /** Returns what parentheses write: a vector, or a list of points. */
  public static Argument of(List<Argument> elements) {
    return new Argument(null, null, List.copyOf(elements));
  }

  @Nullable BigDecimal exact() {
    return exact;
  }

  List<Argument> elements() {
    return elements;
  }

  Band band() {
    return Objects.requireNonNull(band);
  }

  /** Whether this is a number inside exactly {@code depth} levels of parentheses. */
  boolean hasDepth(int depth) {
    if (depth == 0 || band != null) {
      return depth == 0 && band != null;
    }
    for (Argument element : elements) {
      if (!element.hasDepth(depth - 1)) {
        return false;
      }
    }
    return depth > 1 || !elements.isEmpty();
  }
}

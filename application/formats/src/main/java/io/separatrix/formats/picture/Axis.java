package io.separatrix.formats.picture;

import io.separatrix.formats.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A named, finite range. A single value is widened; an axis without a name has no ticks. */
public record Axis(String name, double lo, double hi) {
  /** A round value and its label. */
  record Tick(double value, String label) {}

  /** Refuses a range that is reversed or not finite. */
  public Axis {
    if (!(lo <= hi && Double.isFinite(lo) && Double.isFinite(hi))) {
      throw new IllegalArgumentException("cannot draw " + name + " from " + lo + " to " + hi);
    }
    if (lo / 2 == hi / 2) {
      double margin = Math.max(1, Math.abs(lo) / 1024);
      lo = Math.max(-Double.MAX_VALUE, lo - margin);
      hi = Math.min(Double.MAX_VALUE, hi + margin);
    }
  }

  /** Half the length, which cannot overflow. */
  double radius() {
    return hi / 2 - lo / 2;
  }

  /** Returns where a value lies: 0 at the low end, 1 at the high end. */
  double fraction(double value) {
    return (value / 2 - lo / 2) / radius();
  }

  /** Returns the multiples of 1, 2 or 5 times a power of ten that make at most so many steps. */
  List<Tick> ticks(int steps) {
    List<Tick> ticks = new ArrayList<>();
    if (name.isEmpty()) {
      return ticks;
    }
    BigDecimal first = new BigDecimal(Numbers.exact(lo));
    BigDecimal last = new BigDecimal(Numbers.exact(hi));
    BigDecimal least =
        last.subtract(first).divide(BigDecimal.valueOf(steps), new MathContext(1, RoundingMode.UP));
    int digit = least.unscaledValue().intValue();
    BigDecimal step = BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, least.scale());
    BigDecimal value = first.divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.compareTo(last) <= 0; value = value.add(step)) {
      ticks.add(new Tick(value.doubleValue(), Numbers.plain(value)));
    }
    return ticks;
  }
}

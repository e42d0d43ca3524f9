package io.separatrix.sector;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.testkit.SeparatorContract;
import io.separatrix.testkit.Specimen;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

class SectorContractTest implements SeparatorContract {
  private static final Box FRAME = Box.ofBounds(-4, 4, -4, 4);
  private static final MathContext DIGITS = new MathContext(50);
  private static final BigDecimal DEGREE =
      new BigDecimal("0.01745329251994329576923690768488612713442871888541725456");

  @Override
  public List<Specimen> specimens() {
    Band vague = Band.between(Interval.of(10, 50), Interval.of(40, 130));
    Band thick = Band.between(Interval.of(10, 20), Interval.of(185, 200));
    Box wideApex = Box.ofBounds(0, 0.5, -0.25, 0);
    return List.of(
        sector("0.3", "-0.7", "20.5", "33.1").minimal(),
        sector("1", "1", "-10", "10").minimal(),
        sector("0", "0", "45", "180").minimal(),
        sector("-1", "0.1", "100.1", "280.1").minimal(),
        sector("0.5", "0", "610", "935").minimal(),
        sector("0", "1", "-720000269.875", "-720000200").minimal(),
        sector("0", "0", "1e-9", "359.9999"),
        sector("1", "0", "135", "135"),
        sector("1", "0", "17.3", "17.3"),
        sector("1", "0", "0.1", "360.1"),
        Specimen.of(
            "overlapping ends",
            Sectors.sector(Box.point(0, 0), vague),
            FRAME,
            member("0", "0", "44", "46")),
        Specimen.of(
            "thick parameters",
            Sectors.sector(wideApex, thick),
            FRAME,
            member("0.5", "0", "20", "200")),
        Specimen.of(
                "in space",
                Sectors.sector(Box.point(1, 0, 2), Band.of(200, 260)),
                Box.ofBounds(-4, 4, -4, 4, -4, 4),
                member("1", "0", "200", "260"))
            .minimal());
  }

  private static Specimen sector(String x, String y, String from, String to) {
    Argument apex =
        Argument.of(List.of(Argument.of(new BigDecimal(x)), Argument.of(new BigDecimal(y))));
    Argument bearing = Argument.of(Band.of(new BigDecimal(from), new BigDecimal(to)));
    Separator separator = Shapes.load().create("sector", Map.of("a", apex, "bearing", bearing));
    String name = "from " + from + " to " + to + " at (" + x + ", " + y + ")";
    return Specimen.of(name, separator, FRAME, member(x, y, from, to));
  }

  /** Decides by the signs of cross products with both edges. */
  private static Predicate<BigDecimal[]> member(String x, String y, String from, String to) {
    double width = new BigDecimal(to).subtract(new BigDecimal(from)).doubleValue();
    BigDecimal[] first = direction(new BigDecimal(from));
    BigDecimal[] last = direction(new BigDecimal(to));
    return p -> {
      BigDecimal u = p[0].subtract(new BigDecimal(x));
      BigDecimal v = p[1].subtract(new BigDecimal(y));
      boolean afterFirst = u.multiply(first[1]).compareTo(v.multiply(first[0])) >= 0;
      boolean beforeLast = u.multiply(last[1]).compareTo(v.multiply(last[0])) <= 0;
      boolean ahead = width > 0 || u.multiply(first[0]).add(v.multiply(first[1])).signum() >= 0;
      return width >= 360
          || (width > 180 ? afterFirst || beforeLast : afterFirst && beforeLast && ahead);
    };
  }

  /** The sine and cosine by their series, or a multiple of them on the axes and diagonals. */
  private static BigDecimal[] direction(BigDecimal degrees) {
    BigDecimal angle = degrees.remainder(new BigDecimal(360)).multiply(DEGREE);
    BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
    BigDecimal term = BigDecimal.ONE;
    for (int n = 0; n < 90; n++) {
      sums[1 - n % 2] = sums[1 - n % 2].add(n % 4 < 2 ? term : term.negate(), DIGITS);
      term = term.multiply(angle).divide(new BigDecimal(n + 1), DIGITS);
    }
    for (int i = 0; i < 2 && degrees.remainder(new BigDecimal(45)).signum() == 0; i++) {
      sums[i] = new BigDecimal(Math.round(sums[i].doubleValue()));
    }
    return sums;
  }
}

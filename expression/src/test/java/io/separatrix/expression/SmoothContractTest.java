package io.separatrix.expression;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import io.separatrix.testkit.SeparatorContract;
import io.separatrix.testkit.Specimen;
import java.math.BigDecimal;
import java.util.List;

/** The contract of every separator, with that of arcs, for smooth comparisons. */
class SmoothContractTest implements SeparatorContract {
  @Override
  public List<Specimen> specimens() {
    return List.of(
        Specimen.of(
            "a quarter turn of the complement of a folium",
            Sets.plane("x^3 - 3*x*y + y^3 < 0").not().image(SignedPermutation.of(2, -1)),
            Sets.SQUARE,
            p -> folium(p[1].negate(), p[0]).signum() >= 0),
        Specimen.of(
                "a band of a cubic that rises with x and falls with y",
                Sets.plane("x^3 + x - y^3 - 2*y in [-1, 0.5]"),
                Box.ofBounds(-2, 2, -1, 1),
                p -> {
                  BigDecimal value =
                      p[0].pow(3).add(p[0]).subtract(p[1].pow(3).add(p[1]).add(p[1]));
                  return value.compareTo(new BigDecimal(-1)) >= 0
                      && value.compareTo(new BigDecimal("0.5")) <= 0;
                })
            .minimal());
  }

  private static BigDecimal folium(BigDecimal x, BigDecimal y) {
    return x.pow(3).add(y.pow(3)).subtract(x.multiply(y).multiply(BigDecimal.valueOf(3)));
  }
}

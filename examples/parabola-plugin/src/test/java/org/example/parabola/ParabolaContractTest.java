package org.example.parabola;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.testkit.SeparatorContract;
import io.separatrix.testkit.Specimen;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

class ParabolaContractTest implements SeparatorContract {
  @Override
  public List<Specimen> specimens() {
    return List.of(
        parabola("0", "0", "1"),
        parabola("0.3", "1.7", "-2.5"),
        parabola("-1", "0.1", "1e-17"),
        parabola("1", "-2", "1e6"),
        parabola("1", "2", "0"));
  }

  private static Specimen parabola(String hText, String kText, String aText) {
    BigDecimal h = new BigDecimal(hText);
    BigDecimal k = new BigDecimal(kText);
    BigDecimal a = new BigDecimal(aText);
    // Going through the registry also tests that the provider is declared.
    Argument vertex = Argument.of(List.of(Argument.of(h), Argument.of(k)));
    Separator separator =
        Shapes.load().create("parabola", Map.of("vertex", vertex, "a", Argument.of(a)));
    return Specimen.of(
            "vertex (" + h + ", " + k + "), a = " + a,
            separator,
            Box.ofBounds(-4, 4, -4, 4),
            p -> p[1].compareTo(k.add(a.multiply(p[0].subtract(h).pow(2)))) >= 0)
        .minimal();
  }
}

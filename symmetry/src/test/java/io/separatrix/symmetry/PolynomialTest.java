package io.separatrix.symmetry;

import static io.separatrix.symmetry.Polynomial.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolynomialTest {
  @ParameterizedTest
  @CsvSource({
    "(x - y)*(x + y), x^2 - y^2",
    "-x^2 + 1, -x^2 + 1",
    "(-x)^2 - -x, x^2 + x",
    "0.1 + 0.2 - 0.3, 0",
    "x/4/2 + .5e1*y, 1/8*x + 5*y",
    "2*-x/-6 - 1e-2, 1/3*x - 1/100",
    "0^0 + 2^10 + (-1)^999999999, 1024",
    "σ_1*b*a*b, a*b^2*σ_1"
  })
  void expandsExactly(String text, String expanded) {
    assertThat(parse(text)).hasToString(expanded).isEqualTo(parse(expanded));
  }

  @Test
  void powersHaveBinomialCoefficients() {
    Polynomial power = Polynomial.variable("y").sub(Polynomial.variable("x")).pow(40);
    BigInteger binomial = BigInteger.ONE;
    for (int k = 0; k <= 40; k++) {
      assertThat(power.coefficient(List.of("y", "x"), 40 - k, k).numerator()).isEqualTo(binomial);
      binomial = binomial.multiply(BigInteger.valueOf(k - 40)).divide(BigInteger.valueOf(k + 1));
    }
    assertThat(power.degree()).isEqualTo(40);
    assertThat(power.variables()).containsExactly("x", "y");
    assertThat(power.coefficient(List.of("x", "z"), 39, 1)).isEqualTo(Rational.ZERO);
    assertThat(power.sub(power).variables()).isEmpty();
  }

  @Test
  void fractionsStayInLowestTerms() {
    Rational value = Rational.of(new BigDecimal("0.75")).div(Rational.of(-6));
    assertThat(value).hasToString("-1/8").isLessThan(Rational.ZERO);
    assertThat(value.abs().sub(value).mul(Rational.of(4))).isEqualTo(Rational.ONE);
    assertThat(Rational.of(new BigDecimal("12e2"))).isEqualTo(Rational.of(1200));
    assertThat(Rational.of(new BigDecimal(Double.MIN_VALUE)).denominator())
        .isEqualTo(BigInteger.TWO.pow(1074));
    assertThatIllegalArgumentException().isThrownBy(() -> value.div(Rational.ZERO));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 'found the end, at character 1 '",
    "2x, 'found ''x'', at character 2 '",
    "(x + 1, 'found the end, at character 7 '",
    "x = 1, 'found ''='', at character 3 '",
    "1 + sin(x), 'no function such as sin()'",
    "x/y, 'non-zero constant, at character 3 '",
    "x/(1-1), non-zero constant",
    "x^-1, whole number",
    "x^0.5, whole number",
    "x^99999999999, whole number",
    "2^3^2, needs parentheses",
    "1e999999999, too large",
    "1e99999999999, too large",
    "x^65, limit of 64",
    "9^999999999, limit of 16384",
    "(a+b+c+d+e+f+g+h)^60, 10000 terms",
    "(a+b+c+d)^15*(a+b+c+d)^15, too large to expand"
  })
  void refusesWithTheCause(String text, String cause) {
    assertThatIllegalArgumentException().isThrownBy(() -> parse(text)).withMessageContaining(cause);
  }

  @Test
  void refusesDeepLongOrLaboriousText() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse("(".repeat(5000)))
        .withMessageContaining("100 deep");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse("x+".repeat(60_000)))
        .withMessageContaining("limit of 100000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse("(a+b+c+d)^25" + "*1".repeat(40_000)))
        .withMessageContaining("too much work");
  }

  @Test
  void randomTextIsRefusedOrReadsBack() {
    SplittableRandom random = new SplittableRandom(3);
    String alphabet = "xxyye0123+-*/^(). ";
    int read = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(10), 0, alphabet.length())
          .forEach(i -> text.append(alphabet.charAt(i)));
      Polynomial f;
      try {
        f = parse(text.toString());
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageContaining("at character");
        continue;
      }
      assertThat(parse(f.toString())).isEqualTo(f);
      read++;
    }
    assertThat(read).isGreaterThan(1000);
  }
}

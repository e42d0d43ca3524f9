package io.separatrix.expression;

import static io.separatrix.expression.Sets.SQUARE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.Polynomial;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  private static final Expression X = Expression.variable("x");
  private static final Expression Y = Expression.variable("y");

  @Test
  void eachMethodIsItsFunction() {
    double x = 0.375;
    double y = -2.5;
    Map<Expression, Double> expected =
        Map.ofEntries(
            Map.entry(X.add(Y).add(1), x + y + 1),
            Map.entry(X.sub(Y).sub(1), x - y - 1),
            Map.entry(X.mul(Y).mul(3), x * y * 3),
            Map.entry(X.div(Y).div(3), x / y / 3),
            Map.entry(X.min(Y), y),
            Map.entry(X.max(Y), x),
            Map.entry(X.neg(), -x),
            Map.entry(Y.abs(), -y),
            Map.entry(X.recip(), 1 / x),
            Map.entry(Y.sqr(), y * y),
            Map.entry(Y.pown(-3), Math.pow(y, -3)),
            Map.entry(X.pow(Y), Math.pow(x, y)),
            Map.entry(X.sqrt(), Math.sqrt(x)),
            Map.entry(X.exp(), Math.exp(x)),
            Map.entry(X.log(), Math.log(x)),
            Map.entry(X.sin(), Math.sin(x)),
            Map.entry(X.cos(), Math.cos(x)),
            Map.entry(X.tan(), Math.tan(x)),
            Map.entry(X.asin(), Math.asin(x)),
            Map.entry(X.acos(), Math.acos(x)),
            Map.entry(X.atan(), Math.atan(x)),
            Map.entry(Y.atan2(X), Math.atan2(y, x)),
            Map.entry(X.sinh(), Math.sinh(x)),
            Map.entry(X.cosh(), Math.cosh(x)),
            Map.entry(X.tanh(), Math.tanh(x)),
            Map.entry(
                Expression.pi().mul(Expression.constant(new BigDecimal("0.1"))), Math.PI / 10));
    expected.forEach(
        (expression, value) -> {
          for (Expression form : List.of(expression, Expression.parse(expression.toString()))) {
            Interval result = form.evaluate(Box.point(y, x), "y", "x");
            assertThat(result.lo()).as("%s", form).isCloseTo(value, within(1e-14));
            assertThat(result.hi()).as("%s", form).isCloseTo(value, within(1e-14));
          }
        });
  }

  @Test
  void evaluationLeavesOutUndefinedPoints() {
    assertThat(X.sqrt().evaluate(Box.ofBounds(-1, 4), "x")).isEqualTo(Interval.of(0, 2));
    assertThat(X.log().evaluate(Box.ofBounds(-1, 0), "x").isEmpty()).isTrue();
    assertThat(X.evaluate(Box.empty(1), "x").isEmpty()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> X.add(Y).evaluate(Box.point(1), "x"))
        .withMessageContaining("unknown variable 'y'");
  }

  @Test
  void constantsAreTightest() {
    assertThat(value("0.1 + 0.2")).isEqualTo(Interval.parse("0.3"));
    assertThat(value("1e-30/3 * 3")).isEqualTo(Interval.parse("1e-30"));
    assertThat(value("0.5^200")).isEqualTo(Interval.of(Math.scalb(1.0, -200)));
  }

  private static Interval value(String constant) {
    return Expression.parse(constant).evaluate(Box.point(0), "x");
  }

  @Test
  void equalSubtermsAreCompiledOnce() {
    Tape tape = Tape.compile(Expression.parse("sin(x*y + 1) * sin(1 + y*x)"), List.of("x", "y"));
    assertThat(tape.size - tape.firstOperation).isEqualTo(4);
    assertThat(tape.operations[tape.root]).isEqualTo(Operation.SQR);
  }

  @Test
  void sharingAndDepthCostNoMoreThanTheirNodes() {
    Expression doubled = X;
    Expression deep = X;
    for (int i = 0; i < 50_000; i++) {
      doubled = i < 200 ? doubled.add(doubled) : doubled;
      deep = deep.add(1);
    }
    assertThat(doubled.evaluate(Box.point(1), "x")).isEqualTo(Interval.of(Math.scalb(1.0, 200)));
    assertThat(doubled.toString()).hasSizeLessThan(1100).endsWith("...");
    assertThat(deep.atMost(50_001).contractor("x").contract(Box.ofBounds(0, 5)))
        .isEqualTo(Box.ofBounds(0, 1));
  }

  @Test
  void comparisonsGiveSeparatorsAndContractors() {
    Sets.assertVolume(
        X.sqr().add(Y.sqr()).in(Band.of(1, 2)).separator("x", "y"), SQUARE, 0.01, Math.PI, 0.15);
    assertThat(X.mul(Y).equalTo(6).contractor("x", "y").contract(Box.ofBounds(1, 2, 0, 4)))
        .isEqualTo(Box.ofBounds(1.5, 2, 3, 4));
    assertThat(List.of(X.atMost(1), X.lessThan(1), X.atLeast(1), X.greaterThan(Y)))
        .hasToString("[x <= 1, x < 1, 1 <= x, (y - x) < 0]");
  }

  @Test
  void expandsExactly() {
    assertThat(Expression.parse("q0 - (x - 0.1)^2/3 + -y^3*2^-1").toPolynomial())
        .isEqualTo(Polynomial.parse("q0 - x^2/3 + x/15 - 1/300 - y^3/2"));
    for (String text : List.of("x/x", "sin(x)", "pi*x", "x^-1", "x^1000000", "x/0")) {
      assertThatIllegalArgumentException().isThrownBy(() -> Expression.parse(text).toPolynomial());
    }
  }
}

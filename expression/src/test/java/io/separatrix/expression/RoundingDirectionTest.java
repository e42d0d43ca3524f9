package io.separatrix.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.separatrix.expression.Formula.Value;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Each pass by itself on small formulas, where one rounding to the wrong side loses a point. */
class RoundingDirectionTest {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Formula X = new Formula("x", null, null);
  private static final Formula Y = new Formula("y", null, null);
  private static final Formula Z = new Formula("z", null, null);
  private static final List<Formula> FORMULAS =
      List.of(
          of("+", X, Y),
          of("-", X, Y),
          of("*", X, Y),
          of("/", X, Y),
          of("sqr", X, null),
          of("sqrt", X, null),
          of("^3", X, null),
          of("^4", X, null),
          of("+", of("*", X, Y), of("*", X, Z)),
          of("-", of("+", X, Y), Z));

  private final SplittableRandom random = new SplittableRandom(4);

  private static Formula of(String head, Formula a, Formula b) {
    return new Formula(head, a, b);
  }

  @Test
  void everyPassKeepsAPointAtItsExactValue() {
    int checked = 0;
    for (Formula formula : FORMULAS) {
      Tape tape = Tape.compile(Expression.parse(formula.toString()), AXES);
      for (int i = 0; i < 1500; i++) {
        double[] bounds = new double[6];
        double[] point = new double[3];
        for (int axis = 0; axis < 3; axis++) {
          double a = number();
          double b = random.nextInt(3) == 0 ? a : number();
          bounds[2 * axis] = Math.min(a, b);
          bounds[2 * axis + 1] = Math.max(a, b);
          double between = number();
          point[axis] = between > Math.min(a, b) && between < Math.max(a, b) ? between : a;
        }
        Value value = formula.at(point);
        if (value.mid() != null) {
          check(formula, tape, Box.ofBounds(bounds), point, value);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(12_000);
  }

  @Test
  void solutionsBetweenTwoDoublesAreKept() {
    MathContext digits = new MathContext(60);
    for (int i = 0; i < 100; i++) {
      BigDecimal c = new BigDecimal(random.nextDouble(0.5, 3));
      BigDecimal third = c.divide(BigDecimal.valueOf(3), digits);
      Box positive = Box.ofBounds(0, 10, -3, 3);
      assertKeeps("x^2 = " + c, positive, c.sqrt(digits));
      assertKeeps("sqrt(x) = " + c, positive, c.pow(2));
      assertKeeps("x*y = " + c, positive, third);
      assertKeeps("x*y = " + c, Box.ofBounds(-10, 0, -3, 3), third.negate());
      assertKeeps("9 - x = " + c, positive, BigDecimal.valueOf(9).subtract(c));
      double near = third.doubleValue();
      assertKeeps("4*x - x = " + c, Box.ofBounds(near - 1e-9, near + 1e-9, 0, 0), third);
      assertKeeps(
          "x = " + c.round(new MathContext(3)) + "*1", positive, c.round(new MathContext(3)));
    }
  }

  private static void assertKeeps(String equation, Box box, BigDecimal x) {
    Box kept = Sets.plane(equation, Method.CENTRED).separate(box).mayBeInside();
    assertThat(x).as(equation).isBetween(new BigDecimal(kept.lo(0)), new BigDecimal(kept.hi(0)));
  }

  /** Short numbers make some operations exact, so that they cannot hide the others' errors. */
  private double number() {
    double digits =
        random.nextBoolean() ? random.nextDouble(-1, 1) : random.nextInt(-99, 100) / 64.0;
    return Math.scalb(digits, random.nextInt(-5, 6));
  }

  private void check(Formula formula, Tape tape, Box box, double[] point, Value value) {
    BigDecimal error = BigDecimal.valueOf(value.error());
    Interval exact =
        Interval.of(value.mid().subtract(error)).hull(Interval.of(value.mid().add(error)));
    Values forward = tape.load(box);
    require(
        Forward.run(tape, forward) && holds(forward, tape.root, value),
        "forward",
        formula,
        box,
        point);

    Values backward = forward.copy();
    backward.narrow(tape.root, exact);
    require(
        Backward.run(tape, backward) && tape.store(backward, box).contains(point),
        "backward",
        formula,
        box,
        point);

    CentredForm form = CentredForm.of(tape, forward);
    if (form != null) {
      Values centred = forward.copy();
      Range range = new Range(exact.lo(), false, exact.hi(), false);
      require(
          form.contract(range, centred) && tape.store(centred, box).contains(point),
          "centred form",
          formula,
          box,
          point);
      require(slopesHold(formula, tape, box, point, value), "slopes", formula, box, point);
    }
  }

  /** Checks f(p) − f(m) ∈ Σ sᵢ·(pᵢ − mᵢ) without rounding, for a corner m. */
  private boolean slopesHold(Formula formula, Tape tape, Box box, double[] point, Value value) {
    double[] corner = {random.nextBoolean() ? box.lo(0) : box.hi(0), box.hi(1), box.lo(2)};
    Values forward = tape.load(box);
    Values centre = tape.load(Box.point(corner));
    Forward.run(tape, forward);
    Forward.run(tape, centre);
    Values slopes = Slopes.of(tape, forward, centre);
    Value atCorner = formula.at(corner);
    BigDecimal error = BigDecimal.valueOf(value.error() + atCorner.error());
    BigDecimal least = atCorner.mid().subtract(error);
    BigDecimal most = atCorner.mid().add(error);
    for (int i = 0; i < tape.axes.length; i++) {
      if (!slopes.get(i).isBounded()) {
        return true;
      }
      BigDecimal step =
          new BigDecimal(point[tape.axes[i]]).subtract(new BigDecimal(corner[tape.axes[i]]));
      BigDecimal one = step.multiply(new BigDecimal(slopes.lo(i)));
      BigDecimal other = step.multiply(new BigDecimal(slopes.hi(i)));
      least = least.add(one.min(other));
      most = most.add(one.max(other));
    }
    return least.compareTo(value.mid()) <= 0 && value.mid().compareTo(most) <= 0;
  }

  private static boolean holds(Values values, int node, Value value) {
    double lo = values.lo(node);
    double hi = values.hi(node);
    return (Double.isInfinite(lo) || new BigDecimal(lo).compareTo(value.mid()) <= 0)
        && (Double.isInfinite(hi) || new BigDecimal(hi).compareTo(value.mid()) >= 0);
  }

  private static void require(boolean kept, String pass, Formula formula, Box box, double[] point) {
    if (!kept) {
      fail("%s: %s on %s loses %s", pass, formula, box, Box.point(point));
    }
  }
}

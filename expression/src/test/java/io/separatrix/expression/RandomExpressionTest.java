package io.separatrix.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.separatrix.contractors.Separation;
import io.separatrix.expression.Formula.Value;
import io.separatrix.interval.Box;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** For random expressions and boxes, no sampled point is ever on the wrong side. */
class RandomExpressionTest {
  private static final int CASES = Integer.getInteger("separatrix.cases", 2500);
  private static final SetLanguage LANGUAGE = SetLanguage.standard();
  private static final String[] RELATIONS = {"<=", ">=", "<", ">", "=", "in"};

  private int inside;
  private int outside;
  private int undefined;
  private int contracted;

  @Test
  void algebraicExpressionsAgreeWithExactArithmetic() {
    run(new SplittableRandom(1), Formula.ALGEBRAIC);
  }

  @Test
  void elementaryFunctionsAgreeWithPointValues() {
    run(new SplittableRandom(2), Formula.ALL);
  }

  private void run(SplittableRandom random, List<String> heads) {
    for (int i = 0; i < CASES; i++) {
      check(random, Formula.random(random, heads, 1 + random.nextInt(4)), box(random));
    }
    assertThat(List.of(inside, outside, undefined)).allMatch(count -> count > CASES / 2);
    assertThat(contracted).isGreaterThan(CASES / 10);
  }

  private void check(SplittableRandom random, Formula formula, Box box) {
    // The boundary passes through a sampled point, or within the oracle's error of it.
    double[] anchor = point(random, box);
    Value there = formula.at(anchor);
    BigDecimal slack = new BigDecimal((random.nextBoolean() ? 4 : -4) * there.error());
    BigDecimal limit =
        there.mid() == null ? BigDecimal.ONE : there.mid().add(slack).stripTrailingZeros();
    BigDecimal upper = limit.add(new BigDecimal(random.nextBoolean() ? "0.3" : "0.001"));
    String relation = RELATIONS[random.nextInt(RELATIONS.length)];
    String text =
        formula
            + " "
            + relation
            + " "
            + (relation.equals("in") ? "[" + limit + "," + upper + "]" : limit);
    for (Method method : Method.values()) {
      Separation separation =
          LANGUAGE.method(method).compile(text, List.of("x", "y", "z")).separate(box);
      assertThat(box.encloses(separation.mayBeInside().hull(separation.mayBeOutside()))).isTrue();
      Box rest = separation.undecided();
      contracted += !rest.isEmpty() && !rest.equals(box) ? 1 : 0;
      for (double[] point : probes(random, box, anchor, separation)) {
        if (!rest.contains(point)) {
          Boolean member = isMember(formula.at(point), relation, limit, upper);
          if (member != null
              && !(member ? separation.mayBeInside() : separation.mayBeOutside()).contains(point)) {
            fail(
                "%s: %s on %s gives %s, but %s is %s",
                method, text, box, separation, Box.point(point), member ? "in" : "out");
          }
        }
      }
    }
  }

  /** Returns null where the oracle cannot tell. */
  private Boolean isMember(Value value, String relation, BigDecimal limit, BigDecimal upper) {
    if (value.mid() == null) {
      undefined += value == Value.UNDEFINED ? 1 : 0;
      return value == Value.UNDEFINED ? Boolean.FALSE : null;
    }
    Value excess = new Value(value.mid().subtract(limit), value.error());
    Value room = new Value(upper.subtract(value.mid()), value.error());
    if (!excess.signIsKnown() || !room.signIsKnown()) {
      return null;
    }
    int sign = excess.mid().signum();
    boolean member =
        switch (relation) {
          case "<=" -> sign <= 0;
          case ">=" -> sign >= 0;
          case "<" -> sign < 0;
          case ">" -> sign > 0;
          case "=" -> sign == 0;
          default -> sign >= 0 && room.mid().signum() >= 0;
        };
    inside += member ? 1 : 0;
    outside += member ? 0 : 1;
    return member;
  }

  /** Random points and corners, and points one double beyond each face that was moved. */
  private static List<double[]> probes(
      SplittableRandom random, Box box, double[] anchor, Separation separation) {
    List<double[]> points = new ArrayList<>(List.of(anchor));
    for (int i = 0; i < 4; i++) {
      points.add(point(random, box));
    }
    for (Box kept : List.of(separation.mayBeInside(), separation.mayBeOutside())) {
      for (int face = 0; face < 12 && !kept.isEmpty(); face++) {
        double[] point = point(random, box);
        int axis = face % 3;
        point[axis] = face % 2 == 0 ? Math.nextDown(kept.lo(axis)) : Math.nextUp(kept.hi(axis));
        if (box.contains(point)) {
          points.add(point);
        }
      }
    }
    return points;
  }

  private static Box box(SplittableRandom random) {
    double[] bounds = new double[6];
    double scale = new double[] {4, 4, 1, 1, 0.1, 1e-3, 1e-9, 1e-15}[random.nextInt(8)];
    for (int i = 0; i < 6; i += 2) {
      boolean onGrid = random.nextInt(3) == 0;
      bounds[i] = onGrid ? random.nextInt(-4, 4) / 2.0 : random.nextDouble(-3, 3);
      bounds[i + 1] = bounds[i] + scale * (onGrid ? random.nextInt(4) / 2.0 : random.nextDouble());
      bounds[i] = random.nextInt(40) == 0 ? Double.NEGATIVE_INFINITY : bounds[i];
      bounds[i + 1] = random.nextInt(40) == 0 ? Double.POSITIVE_INFINITY : bounds[i + 1];
    }
    return Box.ofBounds(bounds);
  }

  private static double[] point(SplittableRandom random, Box box) {
    double[] point = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double lo = Math.max(box.lo(axis), -50);
      double hi = Math.min(box.hi(axis), 50);
      double within = lo + random.nextDouble() * (hi - lo);
      double choice =
          new double[] {lo, hi, lo, hi, 0, Math.rint(within), within, within}[random.nextInt(8)];
      point[axis] = Math.max(lo, Math.min(hi, choice));
    }
    return point;
  }
}

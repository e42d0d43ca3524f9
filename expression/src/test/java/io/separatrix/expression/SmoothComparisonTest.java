package io.separatrix.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.SmoothFunction;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.Formula.Value;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** The minimal separator, the sampler and the walk, on random formulas with their own oracle. */
class SmoothComparisonTest {
  private static final int CASES = Integer.getInteger("separatrix.cases", 80);
  private static final List<String> XYZ = List.of("x", "y", "z");

  private final SplittableRandom random = new SplittableRandom(13);
  private int checked;

  @Test
  void theSamplerEnclosesExactValuesTightly() {
    int tight = 0;
    for (int i = 0; i < 3 * CASES; i++) {
      Formula formula = formula(i % 3 == 0 ? Formula.ALL : Formula.ALGEBRAIC);
      Box box = box(Math.scalb(1.0, -random.nextInt(30)));
      SmoothFunction function = function(formula);
      if (function.gradient(box).isBounded()) {
        double[] p = box.mid();
        double[] lo = new double[1];
        double[] hi = new double[1];
        function.sampler(box).values(new double[][] {{p[0]}, {p[1]}, {p[2]}}, 1, lo, hi);
        Value exact = formula.at(p);
        if (exact.mid() != null && Double.isFinite(hi[0] - lo[0])) {
          assertThat(sign(exact, new BigDecimal(lo[0])))
              .as("%s at %s", formula, box)
              .isNotNegative();
          assertThat(sign(exact, new BigDecimal(hi[0])))
              .as("%s at %s", formula, box)
              .isNotPositive();
          tight += hi[0] - lo[0] < 1e-12 * (1 + exact.size()) ? 1 : 0;
        }
      }
    }
    assertThat(tight).isGreaterThan(CASES);
  }

  /** On a box of one point the bound is at its least. StrictMath errs by a hundredth of it. */
  @Test
  void theQuickFunctionsKeepTheirBounds() {
    Map<String, DoubleBinaryOperator> oracles =
        Map.of(
            "exp(256*x)", (x, y) -> StrictMath.exp(256 * x),
            "log(abs(x))", (x, y) -> StrictMath.log(Math.abs(x)),
            "abs(x)^(8*y)", (x, y) -> StrictMath.pow(Math.abs(x), 8 * y),
            "sin(x/y)", (x, y) -> StrictMath.sin(x / y),
            "cos(x)", (x, y) -> StrictMath.cos(x),
            "sin(x)", (x, y) -> StrictMath.sin(x),
            "exp(x)", (x, y) -> StrictMath.exp(x),
            "tanh(x)", (x, y) -> StrictMath.tanh(x),
            "atan(x)", (x, y) -> StrictMath.atan(x),
            "atan2(x, y)", StrictMath::atan2);
    for (String text : new TreeSet<>(oracles.keySet())) {
      SmoothFunction function = new TapeFunction(Tape.compile(Expression.parse(text), XYZ));
      for (int i = 0; i < 3 * CASES; i++) {
        double x = Math.scalb(random.nextDouble(-2, 2), i % 2 * random.nextInt(-20, 1));
        double y = Math.scalb(random.nextDouble(-2, 2), i % 3 / 2 * random.nextInt(-20, 1));
        double[] lo = new double[1];
        double[] hi = new double[1];
        function.sampler(Box.point(x, y, 0)).values(new double[][] {{x}, {y}, {0}}, 1, lo, hi);
        assertThat(oracles.get(text).applyAsDouble(x, y))
            .as("%s at %s, %s", text, x, y)
            .isBetween(lo[0], hi[0]);
      }
    }
  }

  /** Each face that was moved has a point of its kind within 10⁻¹⁰, on an edge of the box. */
  @Test
  void bandsAreMinimalWhereTheGradientKeepsItsOrthant() {
    for (int i = 0; i < 3 * CASES; i++) {
      Formula formula = formula(Formula.ALGEBRAIC);
      Box box = box(random.nextBoolean() ? 0.3 : 1e-3);
      Box gradient = function(formula).gradient(box);
      Value one = formula.at(within(box));
      Value other = formula.at(within(box));
      if (isWellSloped(gradient) && one.mid() != null && other.mid() != null && one.size() < 100) {
        BigDecimal lower = one.mid().min(other.mid()).subtract(BigDecimal.valueOf(i % 2 * 1000));
        BigDecimal upper = one.mid().max(other.mid());
        String text = formula + " in [" + lower + "," + upper + "]";
        Separation separation = Sets.LANGUAGE.compile(text, XYZ).separate(box);
        checkFaces(text, formula, box, separation.mayBeInside(), lower, upper, true);
        checkFaces(text, formula, box, separation.mayBeOutside(), lower, upper, false);
      }
    }
    assertThat(checked).isGreaterThan(CASES / 2);
  }

  private void checkFaces(
      String text,
      Formula f,
      Box box,
      Box hull,
      BigDecimal lower,
      BigDecimal upper,
      boolean inside) {
    for (int face = 0; face < 6 && !hull.isEmpty(); face++) {
      int axis = face / 2;
      boolean anyAboveLower = false;
      boolean anyBelowUpper = false;
      boolean anyBeyond = false;
      for (int corner = 0; corner < 16; corner++) {
        double[] p = new double[3];
        for (int k = 0; k < 3; k++) {
          p[k] = (corner >> k & 1) == 0 ? box.lo(k) : box.hi(k);
        }
        double inward = corner < 8 ? 0 : 1e-10;
        p[axis] = face % 2 == 0 ? hull.lo(axis) + inward : hull.hi(axis) - inward;
        Value value = f.at(p);
        anyAboveLower |= value.mid() == null || sign(value, lower) >= 0;
        anyBelowUpper |= value.mid() == null || sign(value, upper) <= 0;
        anyBeyond |= value.mid() == null || sign(value, lower) <= 0 || sign(value, upper) >= 0;
      }
      assertThat(inside ? anyAboveLower && anyBelowUpper : anyBeyond)
          .as("face %d of %s for %s on %s", face, hull, text, box)
          .isTrue();
      checked += hull.get(axis).equals(box.get(axis)) ? 0 : 1;
    }
  }

  @Test
  void pavingsOfRandomFormulasAreSound() {
    for (int i = 0; i < CASES; i++) {
      Formula formula = formula(i % 2 == 0 ? Formula.ALL : Formula.ALGEBRAIC);
      double size = new double[] {2, 0.2, 1e-3, 1e-8}[random.nextInt(4)];
      Box frame = box(size);
      Value level = formula.at(within(frame));
      if (level.mid() != null) {
        boolean below = random.nextBoolean();
        String text = formula + (below ? " <= " : " > ") + level.mid();
        Paver.withEps(size / 6).stream(
            Sets.LANGUAGE.compile(text, XYZ),
            frame,
            (verdict, box) -> {
              if (verdict != Verdict.UNDECIDED && box.volume().lo() > 0 && random.nextInt(6) == 0) {
                Value value = formula.at(besideACorner(box));
                int side = value.mid() == null ? 0 : sign(value, level.mid()) * (below ? -1 : 1);
                checked += Math.abs(side);
                if (verdict == Verdict.INSIDE ? side < 0 || value == Value.UNDEFINED : side > 0) {
                  fail("%s on %s: %s is not %s", text, frame, box, verdict);
                }
              }
            });
      }
    }
    assertThat(checked).isGreaterThan(3 * CASES);
  }

  @Test
  void aPlanarComparisonSpecializesToAnArc() {
    Separator set = Sets.plane("x^3 + x*y + y^3 in [-5, 3]");
    Separator part = set.separate(Box.ofBounds(0.5, 2, 0.5, 2)).specializedOr(set);
    assertThat(part).isInstanceOf(MonotoneArc.class);
    MonotoneArc arc = (MonotoneArc) part;
    assertThat(arc.insideBelow(0) && arc.insideBelow(1) && !arc.not().insideBelow(0)).isTrue();
    assertThat(arc.crossing(1, 1).contains(1)).isTrue();
    assertThat(arc.crossing(1, 1).width()).isLessThan(1e-14);
    assertThat(arc.crossing(0, 2).hi()).isLessThan(0.5);
  }

  @Test
  void knownVolumesAreBracketed() {
    Separator torus = Sets.LANGUAGE.compile("(sqrt(x^2 + y^2) - 3)^2 + z^2 <= 1", XYZ);
    Sets.assertVolume(torus, Box.ofBounds(0, 4, 0, 4, -1, 1), 0.03, 1.5 * Math.PI * Math.PI, 0.5);
    Sets.assertVolume(Sets.plane("(x^2 + y^2)^2 <= 2*(x^2 - y^2)"), Sets.SQUARE, 1e-4, 2, 2e-4);
    Sets.assertVolume(
        Sets.plane("0 <= y <= x*exp(-x)"), Sets.SQUARE, 1e-4, 1 - 3 * Math.exp(-2), 1e-4);
    // A function that stays at its level on half of the frame.
    Sets.assertVolume(Sets.plane("x*max(x, 0)*(y + 3) <= 0"), Sets.SQUARE, 0.01, 8, 0.05);
  }

  private static boolean isWellSloped(Box gradient) {
    for (int axis = 0; axis < 3; axis++) {
      double most = gradient.get(axis).mag();
      if (most > 100 || (most > 0 && gradient.get(axis).mig() < 0.01)) {
        return false;
      }
    }
    return true;
  }

  /** The sign of value − level, or 0 where the oracle cannot tell. */
  private static int sign(Value value, BigDecimal level) {
    Value difference = new Value(value.mid().subtract(level), value.error());
    return difference.signIsKnown() ? difference.mid().signum() : 0;
  }

  private Formula formula(List<String> heads) {
    return new Formula("+", Formula.random(random, heads, 3), Formula.random(random, heads, 2));
  }

  private static SmoothFunction function(Formula formula) {
    return new TapeFunction(Tape.compile(Expression.parse(formula.toString()), XYZ));
  }

  private Box box(double size) {
    double[] bounds = new double[6];
    for (int k = 0; k < 6; k += 2) {
      bounds[k] = random.nextDouble(-2, 2);
      bounds[k + 1] = bounds[k] + size * random.nextDouble(0.5, 1);
    }
    return Box.ofBounds(bounds);
  }

  private double[] within(Box box) {
    double[] point = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = random.nextDouble(box.lo(axis), box.hi(axis));
    }
    return point;
  }

  /** A point on a face may belong to a neighbour, so this stays one double within. */
  private double[] besideACorner(Box box) {
    double[] point = box.mid();
    for (int axis = 0; axis < 3; axis++) {
      double beside =
          random.nextBoolean() ? Math.nextUp(box.lo(axis)) : Math.nextDown(box.hi(axis));
      point[axis] = random.nextInt(5) == 0 ? point[axis] : beside;
    }
    return point;
  }
}

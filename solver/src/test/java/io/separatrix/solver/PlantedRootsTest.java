package io.separatrix.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.expression.ConstraintSystem;
import io.separatrix.interval.Box;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;

/**
 * Systems whose roots are known exactly. With u = M·x for a whole matrix of determinant 1, each
 * gᵢ(uᵢ) is a product of factors with planted decimal roots, and the equations mix the gᵢ by a
 * triangular matrix whose diagonal never vanishes.
 */
class PlantedRootsTest {
  private static final int CASES = Integer.getInteger("separatrix.cases", 2500) / 25;
  private static final List<String> NEVER_ZERO =
      List.of("1", "(2 + sin(x1))", "exp(x1/9)", "(1 + x1^2)", "1/(1 + abs(x1))");

  /** A value of one uᵢ, and whether it is a simple root well clear of the others. */
  private record Planted(BigDecimal value, boolean easy) {}

  private record Root(List<BigDecimal> x, boolean easy) {
    boolean isIn(Box box) {
      for (int axis = 0; axis < x.size(); axis++) {
        if (new BigDecimal(Math.max(box.lo(axis), -1e9)).compareTo(x.get(axis)) > 0
            || new BigDecimal(Math.min(box.hi(axis), 1e9)).compareTo(x.get(axis)) < 0) {
          return false;
        }
      }
      return true;
    }
  }

  @Test
  void noRootIsLostAndEachUniqueBoxHoldsOne() {
    SplittableRandom random = new SplittableRandom(14);
    int proved = 0;
    int unknown = 0;
    for (int round = 0; round < CASES; round++) {
      int n = 1 + round % 3;
      int[][] shear = new int[n][n];
      List<Root> roots = List.of(new Root(List.of(), true));
      StringJoiner text = new StringJoiner(" and ");
      List<String> products = new ArrayList<>();
      for (int i = 0; i < n; i++) {
        StringBuilder u = new StringBuilder("x" + (i + 1));
        for (int j = 0; j < i; j++) {
          shear[i][j] = random.nextInt(-2, 3);
          u.append(" + ").append(shear[i][j]).append("*x").append(j + 1);
        }
        List<Planted> values = new ArrayList<>();
        products.add(product("(" + u + ")", values, random, i == round / 3 % n));
        roots = extend(roots, values, shear[i]);
        String mixed = i == 0 ? "" : " + cos(x" + n + ")*" + products.get(random.nextInt(i));
        text.add(NEVER_ZERO.get(random.nextInt(5)) + "*" + products.get(i) + mixed + " = 0");
      }
      Solutions found =
          Solver.standard()
              .solve(ConstraintSystem.parse(text.toString(), "x[1.." + n + "]=[-40,40]"));
      check(text.toString(), roots, found);
      proved += found.unique().size();
      unknown += found.unknown().size();
    }
    assertThat(proved).isGreaterThan(CASES);
    assertThat(unknown).isGreaterThan(CASES / 4);
  }

  /** The equations f(x, y) = f(a, b) have the root (a, b), whatever the functions f are. */
  @Test
  void noFunctionLosesARoot() {
    SplittableRandom random = new SplittableRandom(41);
    int proved = 0;
    for (int round = 0; round < 3 * CASES; round++) {
      List<BigDecimal> root =
          List.of(
              BigDecimal.valueOf(random.nextInt(-200, 200), 2),
              BigDecimal.valueOf(random.nextInt(-200, 200), 2));
      String text =
          "let s(x, y) = %s\nlet f(x, y) = %s + x\nlet g(x, y) = %s - y\n"
                  .formatted(
                      formula(random, 2, "x"),
                      formula(random, 3, "s(x, y)"),
                      formula(random, 2, "s(x, y)"))
              + "f(x, y) = f(%s, %s) and g(x, y) = g(%1$s, %2$s)"
                  .formatted(root.get(0), root.get(1));
      String range = List.of("[-2.5,2.5]", "[-30,1000]", "[-inf,inf]").get(round % 3);
      int[] polls = {1500};
      Solutions found =
          Solver.standard()
              .cancelWhen(() -> --polls[0] < 0)
              .solve(ConstraintSystem.parse(text, "x=" + range + ", y=" + range));
      Root planted = new Root(root, false);
      boolean isProved = found.unique().stream().anyMatch(planted::isIn);
      proved += isProved ? 1 : 0;
      assertThat(isProved || found.unknown().stream().anyMatch(planted::isIn)).as(text).isTrue();
    }
    assertThat(proved).isGreaterThan(CASES);
  }

  /** A formula that is defined everywhere, though its enclosures on wide boxes may not be. */
  private static String formula(SplittableRandom random, int depth, String shared) {
    if (depth == 0) {
      return List.of("x", "y", "(x - 0.3)", "(0.7*y)", shared).get(random.nextInt(5));
    }
    String[] forms =
        ("(A+B) (A-B) (A*B) (A*B) A/(2+B*B-B) (A)^2 (A)^3 (A)^4 (1.1+sin(A))^-3 (1+(A)^2)^sin(B) sin(A)"
                + " cos(3*A) tan(sin(A)) exp(sin(A)*2) log(1+A*A+A) sqrt(1+A*A-A) atan(A) tanh(A)"
                + " sinh(atan(A)) cosh(atan(A)) asin(sin(A)/2) acos(cos(A)/2) atan2(A,sin(B)-1.5) abs(A)"
                + " min(A,B) max(A,B) hypot(A,B) cbrt(A) floor(A) ceil(A) sign(A) (-A)")
            .split(" ");
    return forms[random.nextInt(forms.length)]
        .replace("A", "(" + formula(random, depth - 1, shared) + ")")
        .replace("B", "(" + formula(random, depth - 1, shared) + ")");
  }

  private static String product(
      String u, List<Planted> values, SplittableRandom random, boolean hard) {
    StringJoiner factors = new StringJoiner("*");
    for (int k = random.nextInt(1, 3); k > 0; k--) {
      BigDecimal root =
          BigDecimal.valueOf(200 * k - 300 + 25 * random.nextInt(4) + random.nextInt(2), 2);
      int kind = hard ? random.nextInt(3) : 0;
      factors.add("(" + u + " - " + root + ")");
      values.add(new Planted(root, kind == 0));
      if (kind > 0) {
        BigDecimal twin =
            kind == 1 ? root : root.add(BigDecimal.ONE.movePointLeft(random.nextInt(3, 18)));
        factors.add("(" + u + " - " + twin + ")");
        if (kind == 2) {
          values.add(new Planted(twin, twin.scale() < 6));
        }
      }
    }
    return factors.toString();
  }

  private static List<Root> extend(List<Root> roots, List<Planted> values, int[] shear) {
    List<Root> longer = new ArrayList<>();
    for (Root root : roots) {
      for (Planted planted : values) {
        BigDecimal next = planted.value;
        for (int j = 0; j < root.x.size(); j++) {
          next = next.subtract(root.x.get(j).multiply(BigDecimal.valueOf(shear[j])));
        }
        List<BigDecimal> x = new ArrayList<>(root.x);
        x.add(next);
        longer.add(new Root(x, root.easy && planted.easy));
      }
    }
    return longer;
  }

  private static void check(String text, List<Root> roots, Solutions found) {
    assertThat(found.isComplete()).as(text).isTrue();
    for (Box box : found.unique()) {
      assertThat(roots.stream().filter(root -> root.isIn(box))).as("%s: %s", text, box).hasSize(1);
    }
    for (Root root : roots) {
      long proofs = found.unique().stream().filter(root::isIn).count();
      assertThat(proofs).as("%s: %s", text, root).isBetween(root.easy ? 1L : 0L, 1L);
      assertThat(proofs == 1 || found.unknown().stream().anyMatch(root::isIn))
          .as("%s loses %s", text, root)
          .isTrue();
    }
  }
}

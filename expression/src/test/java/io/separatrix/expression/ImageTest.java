package io.separatrix.expression;

import static io.separatrix.expression.Sets.LANGUAGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The inside of projections of equations, and of shapes that move. */
class ImageTest {
  /**
   * Paves a set whose closed form is {@code depth ≥ 0}, checks each box against that, and returns
   * the share of the area that is proved inside.
   */
  private static double provedShare(
      String text, Box frame, double eps, double area, DoubleBinaryOperator depth) {
    Separator set = LANGUAGE.precision(eps).compile(text, List.of("x", "y"));
    Summary summary =
        Paver.withEps(eps).stream(
            set,
            frame,
            (verdict, box) -> {
              for (int i = 0; i < 9 && verdict != Verdict.UNDECIDED; i++) {
                double x = box.lo(0) + box.get(0).width() * (i % 3) / 2;
                double y = box.lo(1) + box.get(1).width() * (i / 3) / 2;
                double signed = depth.applyAsDouble(x, y) * (verdict == Verdict.INSIDE ? 1 : -1);
                assertThat(signed).as("%s %s", verdict, box).isGreaterThan(-1e-7);
              }
            });
    assertThat(summary.volume().contains(area)).as("%s", summary.volume()).isTrue();
    return summary.volume().lo() / area;
  }

  @Test
  void theWorkspaceOfAnArm() {
    DoubleBinaryOperator depth =
        (x, y) -> {
          double cosine = (x * x + y * y - 5) / 4;
          if (Math.abs(cosine) > 1) {
            return 1 - Math.abs(cosine);
          }
          double b = Math.acos(cosine);
          double a = Math.atan2(y, x) - Math.atan2(Math.sin(b), 2 + cosine);
          return Math.min(Math.min(a, Math.PI / 2 - a), Math.min(1 - cosine, 2 - b));
        };
    String arm = "exists(a=[0,pi/2], b=[0,2], x = 2*cos(a) + cos(a+b) and y = 2*sin(a) + sin(a+b))";
    double area = Math.PI * (1 - Math.cos(2));
    assertThat(provedShare(arm, Box.ofBounds(-4, 4, -4, 4), 0.02, area, depth)).isGreaterThan(0.9);
  }

  @Test
  void aSweptDisc() {
    String text = "exists(t=[0,1], range(a=(t,0), d=[0,1]))";
    DoubleBinaryOperator depth = (x, y) -> 1 - Math.hypot(x - Math.max(0, Math.min(1, x)), y);
    assertThat(provedShare(text, Box.ofBounds(-2, 3, -2, 2), 0.02, Math.PI + 2, depth))
        .isGreaterThan(0.9);
  }

  @Test
  void aBandMayMoveToo() {
    String text = "exists(t=[-1,1], range(a=(0,0), d=[1 + t^2/2, 1.25 + t^2/2]))";
    DoubleBinaryOperator depth = (x, y) -> 0.375 - Math.abs(Math.hypot(x, y) - 1.375);
    assertThat(provedShare(text, Sets.SQUARE, 0.1, Math.PI * (1.75 * 1.75 - 1), depth))
        .isGreaterThan(0.6);
    String prism = "exists(t=[0,5], on((x,z,t), range(a=(t,0), d=[0,1])))";
    assertThat(Sets.at(prism, 4, 9, 0.5)).isEqualTo(Verdict.INSIDE);
    assertThat(Sets.at(prism, 4, 0.5, 9)).isEqualTo(Verdict.OUTSIDE);
    assertThatThrownBy(() -> Sets.plane("exists(t=[1,2], range(a=(0,0), d=[t, 0]))"))
        .hasMessageContaining("column 17: the lower end");
    assertThatThrownBy(() -> Sets.plane("exists(t=[1,2], range(a=(x+t,0), d=1))"))
        .hasMessageContaining("unknown name 'x'");
  }

  @Test
  void foldsConditionsUnionsNestingAndSpareVariables() {
    DoubleBinaryOperator disc = (x, y) -> 1 - Math.hypot(x, y);
    DoubleBinaryOperator half = (x, y) -> Math.min(y, 1 - Math.hypot(x, y));
    for (String text :
        List.of(
            "exists(z=[-2,2], x^2 + y^2 + z^2 = 1)",
            "exists(z=[-2,2], x^2 + y^2 + z^2 = 4 and z^2 >= 3)",
            "exists(u=[-1,1], v=[-1,1], x^2 + y^2 = (u^2 + v^2)/2)")) {
      assertThat(provedShare(text, Sets.SQUARE, 0.07, Math.PI, disc)).as(text).isGreaterThan(0.7);
    }
    for (String text :
        List.of(
            "exists(r=[0,1], exists(a=[0,pi], x = r*cos(a) and y = r*sin(a)))",
            "exists(z=[0,1], z^2 = 1 - x^2 - y^2 and y > 0 or z = y and x^2 + y^2 < 0.5)")) {
      assertThat(provedShare(text, Sets.SQUARE, 0.04, Math.PI / 2, half))
          .as(text)
          .isGreaterThan(0.7);
    }
  }

  @Test
  void aJumpOrASecondEquationIsNoInside() {
    for (String text :
        List.of("exists(t=[0,3], x = floor(t) + y*0)", "exists(t=[-2,2], x = t and y = t)")) {
      assertThat(Paver.withEps(0.3).count(Sets.plane(text), Sets.SQUARE).volume().lo()).isZero();
    }
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aTimeLimitReachesInsideNestedQuantifiers() {
    Separator set =
        Sets.plane(
            "exists(a=[0,1], forall(b=[0,1], sum(k in 1..2500, cos(k*(x + a) + b*y)) <= 0.5))");
    Summary summary = Paver.withEps(0.01).timeout(Duration.ofMillis(200)).count(set, Sets.SQUARE);
    assertThat(summary.isComplete()).isFalse();
  }
}

package io.separatrix.contractors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Random formulas over boxes and half-planes on a grid, where membership is exact arithmetic. */
class SeparatorAlgebraTest {
  private static final List<SignedPermutation> SQUARE = new ArrayList<>();

  static {
    SignedPermutation.all(2).forEach(SQUARE::add);
  }

  private final SplittableRandom random = new SplittableRandom(4);

  private record Known(Separator separator, Predicate<double[]> member) {}

  /** x + 2y ≤ level. */
  private record HalfPlane(double level) implements MonotoneArc {
    @Override
    public boolean insideBelow(int axis) {
      return true;
    }

    @Override
    public Interval crossing(int axis, double at) {
      return Interval.of(axis == 0 ? level - 2 * at : (level - at) / 2);
    }
  }

  /** Fails if it is given a box beyond the one that it was specialized on. */
  private record Confined(Separator set, Box allowed) implements Separator {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public Separation separate(Box box) {
      assertThat(allowed.encloses(box)).as("%s within %s", box, allowed).isTrue();
      return set.separate(box).specializedTo(new Confined(set, box));
    }
  }

  @Test
  void noFormulaMisplacesAPointNorDoesItsSpecialization() {
    for (int i = 0; i < 1500; i++) {
      Known known = formula(3);
      Separator separator = known.separator();
      Box box = gridBox(Box.ofBounds(-4, 4, -4, 4));
      for (int depth = 0; depth < 3; depth++) {
        Separation separation = separator.separate(box);
        assertThat(box.encloses(separation.mayBeInside().hull(separation.mayBeOutside()))).isTrue();
        for (double x = box.lo(0); x <= box.hi(0); x += 0.5) {
          for (double y = box.lo(1); y <= box.hi(1); y += 0.5) {
            boolean inside = known.member().test(new double[] {x, y});
            if (!(inside ? separation.mayBeInside() : separation.mayBeOutside()).contains(x, y)) {
              throw new AssertionError("formula " + i + " on " + box + " lost " + x + ", " + y);
            }
          }
        }
        separator = separation.specializedOr(separator);
        box = gridBox(box);
      }
    }
  }

  @Test
  void anIntersectionSpecializesToTheOneMemberLeft() {
    HalfPlane crossing = new HalfPlane(1);
    Box box = Box.ofBounds(0, 1, 0, 1);
    Separator all = Separator.allOf(List.of(new HalfPlane(9), crossing, new HalfPlane(-9).not()));
    // The last member is proved only on what the second one keeps, so that box must confine it.
    Separation first = all.separate(box);
    Separator confined = first.specializedOr(all);
    assertThat(confined.separate(Box.ofBounds(0, 1, 0.75, 1)).verdict()).isEqualTo(Verdict.OUTSIDE);
    assertThat(confined.separate(first.undecided()).specializedOr(confined)).isSameAs(crossing);
    Separator any = new HalfPlane(-9).or(crossing);
    assertThat(any.separate(box).specializedOr(any)).isSameAs(crossing);
  }

  @Test
  void anArcSeparatesMinimally() {
    Separation separation = new HalfPlane(2).separate(Box.ofBounds(0, 4, 0.5, 3));
    assertThat(separation.mayBeInside()).isEqualTo(Box.ofBounds(0, 1, 0.5, 1));
    assertThat(separation.mayBeOutside()).isEqualTo(Box.ofBounds(0, 4, 0.5, 3));
    assertThat(new HalfPlane(2).separate(Box.ofBounds(-9, 1, -9, 1)).mayBeOutside())
        .isEqualTo(Box.ofBounds(0, 1, 0.5, 1));
  }

  @Test
  void anArcsImagesCrossInBatchesAsTheyDoAlone() {
    for (SignedPermutation sigma : SQUARE) {
      MonotoneArc image = new HalfPlane(3).not().image(sigma);
      for (int axis = 0; axis < 2; axis++) {
        double[] at = {-1, 5, 7};
        double[] lo = new double[3];
        double[] hi = new double[3];
        image.crossings(axis, at, 2, lo, hi);
        assertThat(at).containsExactly(-1, 5, 7);
        assertThat(Interval.of(lo[1], hi[1])).isEqualTo(image.crossing(axis, 5));
      }
    }
  }

  @Test
  void aBoundaryAndATestGiveTheMinimalSeparator() {
    Contractor wall = Contractor.of(2, box -> box.with(0, Interval.of(1)));
    Separator left =
        Separator.fromBoundary(wall, point -> point.hi(0) < 1 ? Verdict.INSIDE : Verdict.OUTSIDE);
    Separation whole = left.separate(Box.entire(2));
    assertThat(whole.mayBeInside()).isEqualTo(Box.of(Interval.atMost(1), Interval.entire()));
    assertThat(whole.mayBeOutside()).isEqualTo(Box.of(Interval.atLeast(1), Interval.entire()));
    assertThat(left.separate(Box.ofBounds(-3, 0, 0, 0)).verdict()).isEqualTo(Verdict.INSIDE);
    Separator unsure = Separator.fromBoundary(wall, point -> Verdict.UNDECIDED);
    assertThat(unsure.separate(Box.ofBounds(0, 2, 0, 1)).undecided())
        .isEqualTo(Box.ofBounds(0, 2, 0, 1));
  }

  @Test
  void contractorsCombineAsTheirSetsDo() {
    Contractor strip = Contractor.of(2, box -> box.with(0, Interval.of(1, 2)));
    Contractor turned = strip.image(SignedPermutation.of(2, -1));
    Box frame = Box.ofBounds(-5, 5, -5, 5);
    assertThat(turned.contract(frame)).isEqualTo(Box.ofBounds(-5, 5, -2, -1));
    assertThat(strip.and(turned).contract(frame)).isEqualTo(Box.ofBounds(1, 2, -2, -1));
    assertThat(
            strip
                .or(strip.image(SignedPermutation.of(-1, 2)))
                .or(Contractor.nothing(2))
                .contract(frame))
        .isEqualTo(Box.ofBounds(-2, 2, -5, 5));
    assertThat(Separator.of(strip, turned).separate(frame).undecided())
        .isEqualTo(Box.ofBounds(1, 2, -2, -1));
  }

  @Test
  void refusesToMixDimensions() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separator.everything(2).and(Separator.nothing(3)))
        .withMessageContaining("2 variables and the other 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separator.everything(2).image(SignedPermutation.of(1)));
    assertThatIllegalArgumentException().isThrownBy(() -> new HalfPlane(0).separate(Box.entire(3)));
    assertThatIllegalArgumentException().isThrownBy(() -> Separator.anyOf(List.of()));
  }

  private Known formula(int depth) {
    int choice = random.nextInt(depth == 0 ? 2 : 7);
    if (choice == 0) {
      Box box = gridBox(Box.ofBounds(-4, 4, -4, 4));
      return new Known(new Confined(Separator.of(box), Box.entire(2)), box::contains);
    }
    if (choice == 1) {
      int level = random.nextInt(-4, 5);
      return new Known(new HalfPlane(level), p -> p[0] + 2 * p[1] <= level);
    }
    Known a = formula(depth - 1);
    Known b = formula(depth - 1);
    SignedPermutation sigma = SQUARE.get(random.nextInt(8));
    return switch (choice) {
      case 2 -> new Known(a.separator().not(), a.member().negate());
      case 3 ->
          new Known(a.separator().image(sigma), p -> a.member().test(sigma.inverse().apply(p)));
      case 4 -> new Known(a.separator().or(b.separator()), a.member().or(b.member()));
      default -> new Known(a.separator().and(b.separator()), a.member().and(b.member()));
    };
  }

  private Box gridBox(Box within) {
    Interval[] sides = new Interval[2];
    for (int axis = 0; axis < 2; axis++) {
      int lo = (int) within.lo(axis);
      int end = (int) within.hi(axis) + 1;
      sides[axis] =
          Interval.of(random.nextInt(lo, end))
              .hull(Interval.of(random.nextBoolean() ? lo : end - 1));
    }
    return Box.of(sides);
  }
}

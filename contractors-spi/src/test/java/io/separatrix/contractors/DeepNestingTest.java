package io.separatrix.contractors;

import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Sets built in a loop: any depth, one call of each member, and cancellation between members. */
class DeepNestingTest {
  private static final SignedPermutation MIRROR = SignedPermutation.of(-1);
  private static final Box ALL = Box.ofBounds(-1e6, 1e6);

  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void contractorsNestToAnyDepth() {
    Contractor union = Contractor.nothing(1);
    Contractor mixed = Contractor.nothing(1);
    for (int i = 1; i <= 10_000; i++) {
      union = union.or(contractor(i, i));
      mixed = contractor(i, i).or(mixed.image(MIRROR)).and(contractor(-9000, 1e6));
    }
    assertThat(union.contract(ALL)).isEqualTo(Box.ofBounds(1, 10_000));
    assertThat(calls.getAndSet(0)).isEqualTo(10_000);
    assertThat(mixed.contract(ALL)).isEqualTo(Box.ofBounds(-9000, 10_000));
    assertThat(calls.getAndSet(0)).isEqualTo(20_000);
    assertThat(union.contract(ALL, () -> calls.get() >= 7)).isEqualTo(ALL);
    assertThat(calls).hasValue(7);
  }

  @Test
  void unionsAndIntersectionsAlternateToAnyDepth() {
    Separator set = segment(0, 1);
    for (int i = 1; i <= 5000; i++) {
      set = set.or(segment(2 * i, 2 * i + 1)).and(segment(3, 1e5));
    }
    Separation whole = set.separate(ALL);
    assertThat(whole.mayBeInside()).isEqualTo(Box.ofBounds(3, 10_001));
    assertThat(calls).hasValue(10_001);
    for (Separator each : List.of(set, whole.specializedOr(set))) {
      assertThat(each.separate(Box.point(4.5)).verdict()).isEqualTo(Verdict.INSIDE);
      assertThat(each.separate(Box.point(5.5)).verdict()).isEqualTo(Verdict.OUTSIDE);
    }
    calls.set(0);
    assertThat(set.separate(ALL, () -> calls.get() >= 7).undecided()).isEqualTo(ALL);
    assertThat(calls).hasValue(7);
  }

  @Test
  void everyOtherCombinationNestsToo() {
    Separator set = segment(1, 2);
    for (int i = 0; i < 4000; i++) {
      set = Separators.atLeast(2, List.of(set, Separator.everything(1), Separator.nothing(1)));
      set = Separators.scale(Separators.onAxes(set.not().image(MIRROR), 1, 0), Interval.of(-1));
    }
    assertThat(set.separate(ALL).mayBeInside()).isEqualTo(Box.ofBounds(1, 2));
    assertThat(calls).hasValue(1);
  }

  /** Copying all members at each step would take 2·10¹⁰ moves. */
  @Test
  void aLongUnionIsBuiltInLinearTime() {
    Separator set = Separator.nothing(1);
    for (int i = 1; i <= 200_000; i++) {
      set = set.or(segment(i, i));
    }
    assertThat(set.separate(ALL).mayBeInside()).isEqualTo(Box.ofBounds(1, 200_000));
  }

  private Contractor contractor(double lo, double hi) {
    return Contractor.of(
        1,
        box -> {
          calls.incrementAndGet();
          return box.intersect(Box.ofBounds(lo, hi));
        });
  }

  private Separator segment(double lo, double hi) {
    Separator segment = Separator.of(Box.ofBounds(lo, hi));
    return Separator.of(
        contractor(lo, hi), Contractor.of(1, box -> segment.separate(box).mayBeOutside()));
  }
}

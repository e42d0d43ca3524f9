package io.separatrix.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;

/** The unit disc passes the contract, and each way of breaking it is caught. */
class BrokenSeparatorsTest implements SeparatorContract {
  private static final Box FRAME = Box.ofBounds(-2, 2, -2, 2);
  private static final Box FIRST_QUADRANT = Box.of(Interval.atLeast(0), Interval.atLeast(0));
  private static final Interval ONE = Interval.of(1);
  private static final Separator DISC = withBoundary(BrokenSeparatorsTest::circle);

  @Override
  public List<Specimen> specimens() {
    return List.of(disc(DISC).minimal(), disc(specializing(new Quarter())).minimal());
  }

  @Test
  void aBoundOneDoubleTooTight() {
    Separator broken =
        separator(
            box -> {
              Separation right = DISC.separate(box);
              Box in = right.mayBeInside();
              boolean cut = !in.isEmpty() && in.lo(0) < in.hi(0) && in.hi(0) < box.hi(0);
              Box tight = cut ? in.with(0, Interval.of(in.lo(0), Math.nextDown(in.hi(0)))) : in;
              return Separation.of(tight, right.mayBeOutside());
            });
    assertCaught(Clause.SOUNDNESS, broken, "mayBeInside loses the member");
  }

  @Test
  void plainFloatingPoint() {
    Separator broken =
        separator(
            box -> {
              double far = Math.hypot(box.get(0).mag(), box.get(1).mag());
              return Separation.of(box, far <= 1 ? Verdict.INSIDE : Verdict.UNDECIDED);
            });
    assertCaught(Clause.SOUNDNESS, broken, "mayBeOutside loses the non-member");
  }

  @Test
  void forgottenCardinalPoints() {
    Separator broken =
        withBoundary(
            box -> {
              Box hull = Box.empty(2);
              for (int axis = 0; axis < 2; axis++) {
                hull = hull.hull(circle(box.with(axis, Interval.of(box.lo(axis)))));
                hull = hull.hull(circle(box.with(axis, Interval.of(box.hi(axis)))));
              }
              return hull;
            });
    assertCaught(Clause.SOUNDNESS, broken, "loses the");
  }

  @Test
  void swappedSides() {
    assertCaught(Clause.SOUNDNESS, DISC.not(), "loses the");
  }

  @Test
  void resultsThatLeaveAGapOrLeaveTheBox() {
    Separator gap = separator(box -> Separation.of(circle(box), circle(box)));
    assertCaught(Clause.COVERING, gap, "uncovered");
    assertCaught(Clause.COVERING, separator(box -> Separation.of(box, FRAME)), "not within");
    assertCaught(Clause.COVERING, separator(box -> Separation.of(box, Box.empty(3))), "dimension");
  }

  @Test
  void aSpecializationToAnotherSet() {
    assertCaught(Clause.SPECIALIZATION, specializing(Separator.nothing(2)), "loses the member");
  }

  @Test
  void anArcOfferedBeyondItsQuadrant() {
    Separator broken = separator(box -> DISC.separate(box).specializedTo(new Quarter()));
    assertCaught(Clause.SPECIALIZATION, broken, "crossing on axis");
  }

  @Test
  void batchCrossingsRoundedToNearest() {
    MonotoneArc arc =
        new Quarter() {
          @Override
          public void crossings(int axis, double[] at, int count, double[] lo, double[] hi) {
            for (int i = 0; i < count; i++) {
              lo[i] = at[i] > 1 ? -1 : Math.sqrt(1 - at[i] * at[i]);
              hi[i] = lo[i];
            }
          }
        };
    assertCaught(Clause.SPECIALIZATION, specializing(arc), "crossings on axis");
  }

  @Test
  void batchCrossingsThatOverwriteTheirInput() {
    MonotoneArc arc =
        new Quarter() {
          @Override
          public void crossings(int axis, double[] at, int count, double[] lo, double[] hi) {
            super.crossings(axis, at, count, lo, hi);
            at[0] = -1;
          }
        };
    assertCaught(Clause.SPECIALIZATION, specializing(arc), "changed its argument");
  }

  @Test
  void anEmptyCrossing() {
    MonotoneArc arc =
        new Quarter() {
          @Override
          public Interval crossing(int axis, double at) {
            return ONE.sub(Interval.of(at).sqr()).sqrt();
          }
        };
    assertCaught(Clause.SPECIALIZATION, specializing(arc), "which is empty");
  }

  @Test
  void flatOrUnboundedBoxesTakenForEmpty() {
    Separator flat = withBoundary(box -> box.volume().hi() == 0 ? Box.empty(2) : circle(box));
    Separator unbounded = withBoundary(box -> box.isBounded() ? circle(box) : Box.empty(2));
    assertCaught(Clause.DEGENERATE_BOXES, flat, "loses the");
    assertCaught(Clause.DEGENERATE_BOXES, unbounded, "loses the");
  }

  @Test
  void aBoxOfAnotherDimensionAccepted() {
    assertCaught(Clause.DEGENERATE_BOXES, separator(box -> Separation.of(box, box)), "refused");
  }

  @Test
  void scratchSpaceSharedBetweenThreads() {
    Box[] scratch = new Box[1];
    Separator broken =
        separator(
            box -> {
              scratch[0] = box;
              Thread.yield();
              return DISC.separate(scratch[0]);
            });
    assertCaught(Clause.THREAD_SAFETY, broken, "shared between threads");
  }

  @Test
  void slackOfAMillionthIsSoundButNotMinimal() throws InterruptedException {
    Interval slack = Interval.of(-1e-6, 1e-6);
    Separator loose =
        withBoundary(box -> box.intersect(circle(box).with(0, circle(box).get(0).add(slack))));
    Clause.SOUNDNESS.check(disc(loose));
    assertCaught(Clause.MINIMALITY, loose, "near its bound");
    assertCaught(Clause.SPECIALIZATION, specializing(loose), "near its bound");
    assertCaught(Clause.MINIMALITY, separator(box -> Separation.of(box, box)), "near its bound");
  }

  @Test
  void minimalityIsTestedOnlyIfClaimed() {
    SeparatorContract contract = () -> List.of(disc(DISC), disc(DISC).minimal());
    assertThat(contract.separatorContract())
        .map(node -> ((DynamicContainer) node).getChildren().count())
        .containsExactly(5L, 6L);
  }

  @Test
  void nothingToTestIsAFailure() {
    SeparatorContract contract = List::of;
    assertThatThrownBy(contract::separatorContract).hasMessageContaining("is empty");
    for (Box frame : List.of(Box.entire(2), Box.empty(2), Box.point(1, 1), Box.ofBounds(0, 1))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Specimen.of("disc", DISC, frame, p -> true))
          .withMessageContaining(frame.toString());
    }
  }

  private static void assertCaught(Clause clause, Separator broken, String message) {
    assertThatThrownBy(() -> clause.check(disc(broken).minimal()))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("disc, " + clause, message);
  }

  private static Specimen disc(Separator separator) {
    return Specimen.of(
        "disc", separator, FRAME, p -> p[0].pow(2).add(p[1].pow(2)).compareTo(BigDecimal.ONE) <= 0);
  }

  private static Box circle(Box box) {
    Interval x = box.get(0).sqrRev(ONE.sub(box.get(1).sqr()));
    return Box.of(x, box.get(1).sqrRev(ONE.sub(x.sqr())));
  }

  private static Separator withBoundary(UnaryOperator<Box> boundary) {
    return Separator.fromBoundary(
        Contractor.of(2, boundary),
        point -> Band.atMost(ONE).verdict(point.get(0).sqr().add(point.get(1).sqr())));
  }

  private static Separator specializing(Separator inFirstQuadrant) {
    return separator(
        box -> {
          Separation separation = DISC.separate(box);
          return FIRST_QUADRANT.encloses(box)
              ? separation.specializedTo(inFirstQuadrant)
              : separation;
        });
  }

  private static Separator separator(Function<Box, Separation> separate) {
    return new Separator() {
      @Override
      public int dimension() {
        return 2;
      }

      @Override
      public Separation separate(Box box) {
        return separate.apply(box);
      }
    };
  }

  private static class Quarter implements MonotoneArc {
    @Override
    public boolean insideBelow(int axis) {
      return true;
    }

    @Override
    public Interval crossing(int axis, double at) {
      Interval root = ONE.sub(Interval.of(at).sqr()).sqrt();
      return root.isEmpty() ? Interval.of(-1) : root;
    }
  }
}

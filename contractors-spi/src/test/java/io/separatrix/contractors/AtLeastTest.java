package io.separatrix.contractors;

import static io.separatrix.contractors.AlgebraFixtures.assertBrackets;
import static io.separatrix.contractors.AlgebraFixtures.assertSound;
import static io.separatrix.contractors.AlgebraFixtures.cube;
import static io.separatrix.contractors.AlgebraFixtures.halfSpace;
import static io.separatrix.contractors.AlgebraFixtures.quadric;
import static io.separatrix.contractors.AlgebraFixtures.strict;
import static io.separatrix.contractors.AlgebraFixtures.subBox;
import static io.separatrix.contractors.AlgebraFixtures.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.interval.Box;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AtLeastTest {
  private static Separator atLeast(int k, List<Box> boxes) {
    return Separators.atLeast(k, boxes.stream().map(box -> strict(Separator.of(box))).toList());
  }

  @Test
  void losesNothingOnRandomBoxesWithFlatAndEqualSides() {
    SplittableRandom random = new SplittableRandom(5);
    for (int round = 0; round < 300; round++) {
      Box frame = cube(random.nextInt(1, 4), 3);
      List<Box> boxes =
          Stream.generate(() -> subBox(frame, random)).limit(random.nextInt(1, 9)).toList();
      int k = random.nextInt(boxes.size() + 2);
      assertSound(
          atLeast(k, boxes), p -> boxes.stream().filter(box -> box.contains(p)).count() >= k, 20);
    }
  }

  @Test
  void isMinimalOnALine() {
    SplittableRandom random = new SplittableRandom(6);
    for (int round = 0; round < 500; round++) {
      List<Box> sides = Stream.generate(() -> subBox(cube(1, 1), random)).limit(7).toList();
      int k = random.nextInt(2, 7);
      Box expected =
          IntStream.rangeClosed(-16, 16)
              .mapToObj(i -> Box.point(i / 16.0))
              .filter(p -> sides.stream().filter(side -> side.encloses(p)).count() >= k)
              .reduce(Box.empty(1), Box::hull);
      assertThat(atLeast(k, sides).separate(cube(1, 2)).mayBeInside()).isEqualTo(expected);
    }
  }

  @Test
  void keepsAPointWhereBoxesOnlyTouch() {
    List<Box> boxes =
        List.of(Box.ofBounds(0, 1, 0, 1), Box.ofBounds(1, 2, 1, 1), Box.ofBounds(5, 6, 5, 6));
    assertThat(atLeast(2, boxes).separate(cube(2, 9)).mayBeInside()).isEqualTo(Box.point(1, 1));
  }

  @Test
  void countsAgainWithoutTheBoxesRuledOut() {
    // The third box overlaps the first along y alone, and no other along x.
    List<Box> boxes =
        List.of(Box.ofBounds(0, 2, 0, 4), Box.ofBounds(1, 3, -1, 1), Box.ofBounds(7, 8, 3, 4));
    assertThat(atLeast(2, boxes).separate(cube(2, 9)).mayBeInside())
        .isEqualTo(Box.ofBounds(1, 2, 0, 1));
  }

  @Test
  void specializesDownToTheOnlyOpenMember() {
    Separator disc = quadric(1, 1, 1);
    Separator set = Separators.atLeast(2, List.of(quadric(100, 1, 1), disc, halfSpace(-9, 1, 1)));
    assertThat(set.separate(cube(2, 2)).specializedOr(set)).isSameAs(disc);
  }

  @Test
  void halfOfManyNestedDiscsIsTheMiddleOne() {
    List<Separator> discs = IntStream.rangeClosed(1, 100).mapToObj(i -> quadric(i, 1, 1)).toList();
    assertBrackets(volume(Separators.atLeast(50, discs), cube(2, 11), 0.1), 51 * Math.PI, 2.5);
  }

  @Test
  void refusesBadArguments() {
    Separator line = Separator.everything(1);
    assertThatIllegalArgumentException().isThrownBy(() -> Separators.atLeast(1, List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.atLeast(-1, List.of(line)))
        .withMessageContaining("-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Separators.atLeast(0, List.of(line, Separator.everything(2))));
  }
}

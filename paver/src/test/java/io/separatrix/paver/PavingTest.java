package io.separatrix.paver;

import static io.separatrix.contractors.Verdict.INSIDE;
import static io.separatrix.contractors.Verdict.OUTSIDE;
import static io.separatrix.contractors.Verdict.UNDECIDED;
import static io.separatrix.paver.Oracles.rebuild;
import static io.separatrix.paver.Oracles.tiles;
import static io.separatrix.paver.TestSets.cube;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.paver.Oracles.Tile;
import io.separatrix.paver.TestSets.Ball;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PavingTest {
  private static final Ball DISC = new Ball(1, 0, 0);
  private static final Paving PAVING = Paver.pave(DISC, cube(2, -2, 2), 0.05);

  private static Box gridBox(SplittableRandom random, int dimension) {
    List<Interval> sides = new ArrayList<>();
    for (int axis = 0; axis < dimension; axis++) {
      int lo = random.nextInt(4);
      sides.add(Interval.of(lo, lo + random.nextInt(4)));
    }
    return Box.of(sides);
  }

  /** Closed, open and flat boxes on a grid put the set's boundary exactly on the paver's cuts. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void noPointOnAFaceIsMisjudged(int dimension) {
    SplittableRandom random = new SplittableRandom(dimension);
    int decided = 0;
    for (int trial = 0; trial < 30; trial++) {
      Box a = gridBox(random, dimension);
      Box b = gridBox(random, dimension);
      Box hole = gridBox(random, dimension);
      Separator set = Separator.of(a).or(Separator.of(b)).and(Separator.of(hole).not());
      Paving whole = Paver.pave(set, cube(dimension, 0, 4), 1);
      Paving kept = Paver.withEps(1).withoutOutside().pave(set, whole.frame());
      Oracles.assertTiles(whole);
      for (int sample = 0; sample < 100; sample++) {
        double[] p = random.ints(dimension, 0, 17).mapToDouble(i -> i / 4.0).toArray();
        Verdict truth = (a.contains(p) || b.contains(p)) && !hole.contains(p) ? INSIDE : OUTSIDE;
        assertThat(List.of(whole.verdictAt(p), kept.verdictAt(p))).isSubsetOf(truth, UNDECIDED);
        decided += kept.verdictAt(p) == truth ? 1 : 0;
      }
    }
    assertThat(decided).isGreaterThan(1500);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.01", "2, 0.1", "3, 0.4"})
  void theSeparatorGivesTheHullsOfTheBoxesThatItMeets(int dimension, double eps) {
    Paving paving = Paver.pave(new Ball(1, new double[dimension]), cube(dimension, -2, 2), eps);
    List<Tile> tiles = tiles(paving::forEach);
    Collections.shuffle(tiles, new Random(1));
    Separator rebuilt = rebuild(tiles).asSeparator();
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 300; trial++) {
      Box query = tiles.get(random.nextInt(tiles.size())).box();
      Box point = Box.point(random.doubles(dimension, -2, 2).toArray());
      query = trial % 3 == 0 ? query : trial % 3 == 1 ? point : query.hull(point);
      Box in = Box.empty(dimension);
      Box out = Box.empty(dimension);
      for (Tile tile : tiles) {
        in = tile.verdict() == OUTSIDE ? in : in.hull(tile.box().intersect(query));
        out = tile.verdict() == INSIDE ? out : out.hull(tile.box().intersect(query));
      }
      for (Separator set : List.of(paving.asSeparator(), rebuilt)) {
        assertThat(set.separate(query).mayBeInside()).isEqualTo(in);
        assertThat(set.separate(query).mayBeOutside()).isEqualTo(out);
      }
    }
  }

  @Test
  void nothingIsKnownBeyondTheFrame() {
    assertThat(PAVING.verdictAt(0.1, 0.1)).isEqualTo(INSIDE);
    assertThat(PAVING.verdictAt(2, 2)).isEqualTo(OUTSIDE);
    assertThat(PAVING.verdictAt(2.1, 2)).isEqualTo(UNDECIDED);
    Separation overhang = PAVING.asSeparator().separate(Box.ofBounds(1.5, 3, 0, 1));
    assertThat(overhang.undecided()).isEqualTo(Box.ofBounds(2, 3, 0, 1));
    assertThat(PAVING.asSeparator().separate(Box.entire(2)).undecided()).isEqualTo(Box.entire(2));
    assertThat(PAVING.asSeparator().separate(Box.empty(2)).verdict()).isEqualTo(OUTSIDE);
    assertThatIllegalArgumentException().isThrownBy(() -> PAVING.verdictAt(1, 2, 3));
  }

  @Test
  void withoutOutsideBoxesPointsAreStillDecided() {
    Paving kept = Paver.withEps(0.05).withoutOutside().pave(DISC, PAVING.frame());
    assertThat(kept.verdictAt(0.1, 0.1)).isEqualTo(INSIDE);
    assertThat(kept.verdictAt(1.5, 0.1)).isEqualTo(OUTSIDE);
    assertThat(kept.verdictAt(0.6, 0.8)).isEqualTo(UNDECIDED);
  }

  @Test
  void aPavingCanBePavedAgain() {
    Paving again = Paver.pave(PAVING.asSeparator(), PAVING.frame(), 0.02);
    Oracles.assertSound(again, DISC);
    assertThat(again.summary().volume(INSIDE).lo()).isGreaterThan(2.8);
    assertThat(again.hull()).isEqualTo(cube(2, -1, 1));
  }

  @Test
  void rebuildingKeepsBoxesOrderAndVolumes() {
    Paving copy = Paving.of(PAVING::forEach);
    assertThat(tiles(copy::forEach)).isEqualTo(tiles(PAVING::forEach));
    assertThat(copy.frame()).isEqualTo(PAVING.frame());
    Oracles.assertComplete(copy, 0.05);
    Paving flat = Paver.pave(DISC, Box.ofBounds(-2, 2, 0.6, 0.6), 0.01);
    assertThat(Paving.of(flat::forEach).hull()).isEqualTo(flat.hull());
  }

  @Test
  void boxesThatDoNotTileAreRefused() {
    List<Tile> tiles = tiles(PAVING::forEach);
    Tile lost = tiles.remove(100);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rebuild(tiles))
        .withMessageContaining("gap");
    tiles.add(lost);
    tiles.add(lost);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rebuild(tiles))
        .withMessageContainingAll("overlap", lost.box().toString());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, -1e300})
  void aGapOrOverlapOfOneDoubleIsFound(double cut) {
    Tile left = new Tile(INSIDE, Box.ofBounds(-1e301, cut, 5, 5));
    for (double start : new double[] {Math.nextUp(cut), Math.nextDown(cut)}) {
      Tile right = new Tile(OUTSIDE, Box.ofBounds(start, 1, 5, 5));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> rebuild(List.of(left, right)))
          .withMessageContaining(start > cut ? "gap" : "overlap");
    }
  }

  @Test
  void unusableBoxesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> rebuild(List.of()));
    for (Box bad : List.of(Box.empty(2), Box.entire(2), cube(3, 0, 1))) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () -> rebuild(List.of(new Tile(INSIDE, cube(2, 0, 1)), new Tile(INSIDE, bad))))
          .withMessageContaining(bad.toString());
    }
  }
}

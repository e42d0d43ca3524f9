package io.separatrix.polygon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PolygonsTest {
  private static final List<Box> SQUARE =
      List.of(Box.point(0, 0), Box.point(4, 0), Box.point(4, 4), Box.point(0, 4));
  private static final List<Box> HOLE = List.of(Box.point(1, 1), Box.point(3, 1), Box.point(2, 3));

  @Test
  void theRegistryBuildsItWithOrWithoutHoles() {
    Shapes shapes = Shapes.load();
    Argument holes = Argument.of(List.of(points(HOLE)));
    Separator full = shapes.create("polygon", Map.of("vertices", points(SQUARE)));
    Separator pierced =
        shapes.create("polygon", Map.of("vertices", points(SQUARE), "holes", holes));
    assertThat(full.separate(Box.point(2, 2)).verdict()).isEqualTo(Verdict.INSIDE);
    assertThat(pierced.separate(Box.point(2, 2)).verdict()).isEqualTo(Verdict.OUTSIDE);
    assertThat(pierced.separate(Box.point(0.5, 2)).verdict()).isEqualTo(Verdict.INSIDE);
  }

  @Test
  void aBoxCrossedByOneEdgeGetsAnArc() {
    Separator triangle = Polygons.polygon(0, 0, 4, 0, 2, 3);
    Separator local = triangle.separate(Box.ofBounds(0.5, 1.5, 1, 2)).specializedOr(triangle);
    assertThat(local).isInstanceOf(MonotoneArc.class);
    assertThat(((MonotoneArc) local).crossing(1, 1).contains(1.5)).isTrue();
  }

  @Test
  void uncertainVerticesLeaveOnlyWhatTheirEdgesCanReach() {
    Separator wedge =
        Polygons.polygon(List.of(Box.point(0, 0), Box.point(4, 0), Box.ofBounds(4, 4, 2, 4)));
    for (int pass = 0; pass < 2; pass++) {
      Separation separation = wedge.separate(Box.ofBounds(2, 3, 0.5, 5));
      assertThat(separation.mayBeInside().hi(1)).isCloseTo(3, within(1e-12));
      assertThat(separation.mayBeOutside().lo(1)).isCloseTo(1, within(1e-12));
      wedge = separation.specializedOr(wedge);
    }
  }

  /** Would take minutes if each box looked at every edge. */
  @Test
  void aHundredThousandVerticesBracketTheirArea() {
    int n = 100_000;
    List<Box> vertices = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      vertices.add(Box.point(Math.cos(2 * Math.PI * i / n), Math.sin(2 * Math.PI * i / n)));
    }
    Separator disc = Polygons.polygon(vertices);
    double[] areas = new double[2];
    pave(disc, Box.ofBounds(-2, 2, -2, 2), areas);
    assertThat(n / 2.0 * Math.sin(2 * Math.PI / n)).isBetween(areas[0], areas[0] + areas[1]);
    assertThat(areas[1]).isLessThan(1e-3);
    for (int i = 0; i < 50_000; i++) {
      double radius = i % 2 == 0 ? 0.9999 : 1.0001;
      Verdict verdict =
          disc.separate(Box.point(radius * Math.cos(i), radius * Math.sin(i))).verdict();
      assertThat(verdict).isEqualTo(i % 2 == 0 ? Verdict.INSIDE : Verdict.OUTSIDE);
    }
  }

  @Test
  void badRingsAreRefusedWithTheirPlace() {
    assertRefused(() -> Polygons.polygon(0, 0, 1, 1, 2), "pairs, but there are 5");
    assertRefused(() -> Polygons.polygon(0, 0, 1, 1), "the outline needs at least 3 vertices");
    assertRefused(() -> Polygons.polygon(SQUARE, List.of(HOLE, List.of())), "hole 2 needs");
    assertRefused(() -> Polygons.polygon(0, 0, 1, 1, Double.NaN, 0), "NaN");
    for (Box bad : List.of(Box.point(1, 2, 3), Box.empty(2), Box.entire(2), Box.point(0, 1e301))) {
      List<Box> ring = List.of(Box.point(0, 0), bad, Box.point(1, 1));
      assertRefused(() -> Polygons.polygon(ring), "vertex 2 of the outline");
    }
  }

  private static void assertRefused(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }

  /** Adds up the inside and the undecided area. */
  private static void pave(Separator set, Box box, double[] areas) {
    Separation separation = set.separate(box);
    Box rest = separation.undecided();
    areas[0] += box.volume().mid() - separation.mayBeOutside().volume().mid();
    if (rest.maxWidth() <= 2e-4) {
      areas[1] += rest.volume().mid();
      return;
    }
    int axis = rest.widestAxis();
    double[] lower = rest.bounds();
    double[] upper = rest.bounds();
    lower[2 * axis + 1] = rest.get(axis).mid();
    upper[2 * axis] = rest.get(axis).mid();
    pave(separation.specializedOr(set), Box.ofBounds(lower), areas);
    pave(separation.specializedOr(set), Box.ofBounds(upper), areas);
  }

  private static Argument points(List<Box> ring) {
    return Argument.of(ring.stream().map(Argument::of).toList());
  }
}

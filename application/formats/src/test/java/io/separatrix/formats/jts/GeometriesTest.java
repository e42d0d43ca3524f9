package io.separatrix.formats.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.ellipse.Ellipses;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Paving;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class GeometriesTest {
  @Test
  void anAnnulusLiesBetweenItsInsideAndItsEnclosure() {
    Separator annulus = Ellipses.range(Box.point(500_000, 5_400_000), Band.of(1, 2));
    Paving paving = Paver.pave(annulus, Box.ofBounds(499_997, 500_003, 5_399_997, 5_400_003), 0.1);
    Polygon enclosure = (Polygon) Geometries.enclosure(paving);
    Geometry inside = Geometries.union(paving.boxes(Verdict.INSIDE));
    assertThat(enclosure.isValid() && inside.isValid() && enclosure.covers(inside)).isTrue();
    assertThat(enclosure.getNumInteriorRing()).isOne();
    assertThat(3 * Math.PI).isBetween(inside.getArea(), enclosure.getArea());
    assertThat(inside.getArea()).isCloseTo(paving.regions().get(0).volume().lo(), within(1e-6));
    assertThat(Geometries.enclosure(paving.regions().get(0)).equalsTopo(enclosure)).isTrue();
    Set<Double> bounds = new HashSet<>();
    paving.forEach(
        (verdict, box) -> bounds.addAll(List.of(box.lo(0), box.hi(0), box.lo(1), box.hi(1))));
    for (Coordinate vertex : enclosure.getCoordinates()) {
      assertThat(bounds.containsAll(List.of(vertex.x, vertex.y)))
          .as("%s is not moved", vertex)
          .isTrue();
    }
  }

  @Test
  void overlappingBoxesInSpaceAreProjected() {
    Geometry shadow =
        Geometries.union(
            List.of(Box.ofBounds(0, 0.3, 0, 0.7, 0, 1), Box.ofBounds(0.1, 0.9, 0.2, 1.1, 5, 6)));
    assertThat(shadow.norm().toText())
        .isEqualTo(
            "POLYGON ((0 0, 0 0.7, 0.1 0.7, 0.1 1.1, 0.9 1.1, 0.9 0.2, 0.3 0.2, 0.3 0, 0 0))");
  }

  @Test
  void flatBoxesAreKeptAndEmptyOnesAddNothing() {
    List<Box> boxes =
        List.of(Box.point(5, 5), Box.ofBounds(2, 3, 0, 0), Box.ofBounds(0, 1, 0, 1), Box.empty(2));
    assertThat(Geometries.union(boxes).norm().toText())
        .isEqualTo(
            "GEOMETRYCOLLECTION (POINT (5 5), LINESTRING (2 0, 3 0), POLYGON ((0 0, 0 1, 1 1, 1 0, 0 0)))");
    assertThat(Geometries.union(List.of()).toText()).isEqualTo("POLYGON EMPTY");
  }

  @Test
  void boxesWithoutAGeometryAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Geometries.union(List.of(Box.point(1))))
        .withMessageContaining("two dimensions");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Geometries.union(List.of(Box.entire(2))))
        .withMessageContaining("bounded");
  }
}

package io.separatrix.sector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import org.junit.jupiter.api.Test;

class SectorsTest {
  private static final Box ORIGIN = Box.point(0, 0);

  @Test
  void axesAndDiagonalsAreExact() {
    Separator sector = Sectors.sector(ORIGIN, Band.of(45, 90));
    assertEquals(
        Box.ofBounds(0, 3, 0, 3), sector.separate(Box.ofBounds(-5, 3, -5, 7)).mayBeInside());
  }

  @Test
  void aBoxOnOneEdgeBecomesAnArc() {
    Separator sector = Sectors.sector(ORIGIN, Band.of(30, 200));
    Box onEdge = Box.ofBounds(1, 2, 2, 3);
    assertInstanceOf(MonotoneArc.class, sector.separate(onEdge).specializedOr(sector));
    assertFalse(
        sector.separate(Box.ofBounds(-1, 1, -1, 1)).specializedOr(sector) instanceof MonotoneArc);
  }

  @Test
  void aBandWithoutAnEndHoldsEveryBearing() {
    Separator sector = Sectors.sector(ORIGIN, Band.atLeast(Interval.of(10)));
    assertEquals(Verdict.INSIDE, sector.separate(Box.entire(2)).verdict());
  }

  @Test
  void aHugeBearingIsNeverMisread() {
    // 2^70 is 304 more than a multiple of 360.
    Separator ray = Sectors.sector(ORIGIN, Band.of(0x1p70, 0x1p70));
    assertEquals(Verdict.UNDECIDED, ray.separate(Box.ofBounds(-0.83, -0.82, 0.55, 0.56)).verdict());
  }

  @Test
  void theApexMustBeAFinitePoint() {
    Band north = Band.of(-1, 1);
    assertThrows(IllegalArgumentException.class, () -> Sectors.sector(Box.point(1), north));
    assertThrows(IllegalArgumentException.class, () -> Sectors.sector(Box.entire(2), north));
  }
}

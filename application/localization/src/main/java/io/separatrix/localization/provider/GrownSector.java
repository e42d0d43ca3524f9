package io.separatrix.localization.provider;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;
import java.util.Map;

/** Builds the points within a radius of a sector: what fits a bearing from a misplaced sensor. */
record GrownSector(Shapes shapes, Box apex, double radius) {
  private static final Interval QUARTER = Interval.of(90);
  private static final Interval HALF = Interval.of(180);

  Separator of(Band bearing) {
    Interval lower = bearing.lower();
    Interval upper = bearing.upper();
    Interval width = upper.sub(lower);
    if (radius == 0 || width.isEmpty() || width.lo() >= 360) {
      return sector(apex, bearing);
    }
    if (width.width() > 1) {
      // With ends so vague, little is lost by taking the square around the disc.
      Interval around = Interval.of(-radius, radius);
      return sector(moved(around, around), bearing);
    }
    if (width.hi() > 180) {
      Interval middle = Interval.of(bearing.possible().mid());
      return of(Band.between(lower, middle)).or(of(Band.between(middle, upper)));
    }
    // Behind both edges the apex is the nearest point of the sector, and elsewhere an edge is.
    Separator beside =
        Separator.allOf(
            List.of(
                sector(stepped(lower.sub(QUARTER)), Band.between(lower, lower.add(HALF))),
                sector(stepped(upper.add(QUARTER)), Band.between(upper.sub(HALF), upper)),
                sector(apex, Band.between(lower.sub(QUARTER), upper.add(QUARTER)))));
    Argument near = Argument.of(Band.atMost(Interval.of(radius)));
    return beside.or(shapes.create("range", Map.of("a", Argument.of(apex), "d", near)));
  }

  /** Returns the point one radius from the apex on a bearing. */
  private Box stepped(Interval degrees) {
    Interval angle = degrees.mul(Interval.pi()).div(HALF);
    return moved(angle.sin().mul(Interval.of(radius)), angle.cos().mul(Interval.of(radius)));
  }

  private Box moved(Interval east, Interval north) {
    return Box.of(apex.get(0).add(east), apex.get(1).add(north));
  }

  private Separator sector(Box from, Band bearing) {
    return shapes.create("sector", Map.of("a", Argument.of(from), "bearing", Argument.of(bearing)));
  }
}

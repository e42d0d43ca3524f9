package io.separatrix.sector;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.interval.Box;

/**
 * The shape {@code sector}. Its separator is minimal.
 *
 * @since 0.2
 */
public final class Sectors {
  private Sectors() {}

  /**
   * Returns the apex and the points whose bearing from it is in a band, in degrees clockwise from
   * +y. Bearings repeat, so both [-10,10] and [350,370] span north. A width of 0 gives a ray, and
   * one of 360 or more the whole plane. In space, z is free.
   *
   * @throws IllegalArgumentException unless the apex is bounded, with 2 or 3 sides
   */
  public static Separator sector(Box apex, Band bearing) {
    int dimension = apex.dimension();
    if (dimension < 2 || dimension > 3 || apex.isEmpty() || !apex.isBounded()) {
      throw new IllegalArgumentException(
          "the apex needs 2 or 3 finite coordinates, but is " + apex);
    }
    if (bearing.lower().isEmpty()
        || bearing.upper().isEmpty()
        || bearing.upper().sub(bearing.lower()).lo() >= Octant.TURN) {
      return Separator.everything(dimension);
    }
    Separator flat = new PlanarSector(Box.of(apex.get(0), apex.get(1)), bearing);
    return dimension == 2 ? flat : Separators.onAxes(flat, 3, 0, 1);
  }
}

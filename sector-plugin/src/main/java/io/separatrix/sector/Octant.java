package io.separatrix.sector;

import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a range of bearings that lies in one eighth of a turn, as the image of a wedge
 * between north and north-east.
 *
 * @param sigma the symmetry of the square that carries the wedge there
 * @param mirrored whether sigma turns clockwise into anticlockwise
 * @param slopes the wedge's values of x / y, from 0 to 1
 */
record Octant(SignedPermutation sigma, boolean mirrored, Interval slopes) {
  static final double TURN = 360;
  private static final double EIGHTH = 45;
  private static final Interval DEGREE = Interval.pi().div(Interval.of(180));

  /** Clockwise from north. */
  private static final List<SignedPermutation> SYMMETRIES =
      List.of(
          SignedPermutation.of(1, 2),
          SignedPermutation.of(2, 1),
          SignedPermutation.of(2, -1),
          SignedPermutation.of(1, -2),
          SignedPermutation.of(-1, -2),
          SignedPermutation.of(-2, -1),
          SignedPermutation.of(-2, 1),
          SignedPermutation.of(-1, 2));

  /** Returns parts that cover a range of bearings, which is not empty. */
  static List<Octant> covering(Interval bearings) {
    Interval range = bearings.isBounded() ? bearings.sub(wholeTurns(bearings.lo())) : bearings;
    if (range.width() >= TURN) {
      range = Interval.of(0, TURN);
    }
    List<Octant> parts = new ArrayList<>();
    for (int k = (int) Math.floor(range.lo() / EIGHTH) - 1; k * EIGHTH <= range.hi(); k++) {
      Interval part = range.intersect(Interval.of(k * EIGHTH, (k + 1) * EIGHTH));
      // A ray between two octants needs one of them, and none if it only ends a wider range.
      if (!part.isEmpty() && (!part.isPoint() || (range.isPoint() && parts.isEmpty()))) {
        boolean mirrored = (k & 1) == 1;
        Interval degrees = part.sub(Interval.of((mirrored ? k + 1 : k) * EIGHTH)).abs();
        Interval slopes = tangent(degrees.lo()).hull(tangent(degrees.hi()));
        parts.add(new Octant(SYMMETRIES.get(k & 7), mirrored, slopes));
      }
    }
    return parts;
  }

  /** Encloses the multiple of 360 that is nearest to an angle. The remainder is exact. */
  static Interval wholeTurns(double degrees) {
    return Interval.of(degrees).sub(Interval.of(Math.IEEEremainder(degrees, TURN)));
  }

  /** It is exact on the axes and the diagonals. */
  private static Interval tangent(double degrees) {
    return degrees == 0 || degrees == EIGHTH
        ? Interval.of(degrees / EIGHTH)
        : Interval.of(degrees).mul(DEGREE).tan().intersect(Interval.of(0, 1));
  }
}

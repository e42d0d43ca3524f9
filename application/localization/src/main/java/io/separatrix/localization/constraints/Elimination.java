package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.LinearRows.HI;
import static io.separatrix.localization.constraints.LinearRows.LO;
import static io.separatrix.localization.constraints.LinearRows.STRIDE;
import static io.separatrix.localization.constraints.LinearRows.V;
import static io.separatrix.localization.constraints.LinearRows.X;
import static io.separatrix.localization.constraints.LinearRows.Y;
import static io.separatrix.localization.constraints.LinearRows.Z;
import static io.separatrix.localization.constraints.LinearRows.max;
import static io.separatrix.localization.constraints.LinearRows.min;

/**
 * Loads a {@link VertexCutter}, which can take one unknown besides the position. It is scratch
 * space.
 *
 * <p>Fourier and Motzkin's elimination is exact: some τ exists if each floor is below each ceiling.
 * With a range of speeds, those pairs are listed, and the speed is the cutter's unknown. With one
 * speed it is τ, unless the pairs are few: each is then a difference of distances, which has a
 * closer enclosure than the sum of its two rows.
 */
final class Elimination {
  /** Past this many pairs, halving the box is cheaper than listing them. */
  private static final int MAX_PAIRS = 400;

  /** Up to this many, their closer enclosures repay it. To measure in space, they always do. */
  private static final int FEW_PAIRS = 36;

  /** A row that the speed moves by less than this share of its size does not bound the speed. */
  private static final double FAINT = 0x1p-30;

  private static final TravelLength NOTHING = TravelLength.of(0);

  private final Linearization field;
  private final boolean knowsSpeed;
  private final VertexCutter cutter;
  private final double[] row = new double[STRIDE];
  private int owners;

  Elimination(Linearization field, VertexCutter cutter) {
    this.field = field;
    this.cutter = cutter;
    knowsSpeed = field.system.knowsSpeed;
  }

  /** Tells whether bits can name all of some constraints, and their pairs are few enough. */
  boolean suits(Constraint[] constraints) {
    return constraints.length < Long.SIZE && (knowsSpeed || pairs(constraints) <= MAX_PAIRS);
  }

  private static int pairs(Constraint[] constraints) {
    int floors = 0;
    int ceilings = 0;
    for (Constraint constraint : constraints) {
      floors += constraint.shift >>> 31;
      ceilings += -constraint.shift >>> 31;
    }
    return floors * ceilings;
  }

  /**
   * Loads the rows of a screened hypothesis, but for the sets that were separated. Unless it {@link
   * #suits}, some may be left out, so that only outer parts are of use.
   *
   * @param wanted bits of the first 64 constraints; of the rest, those that may not be broken count
   */
  void load(Hypothesis hypothesis, OutlierScreen screen, long wanted, boolean measuring) {
    Constraint[] constraints = hypothesis.constraints();
    boolean paired = !knowsSpeed || hasFewDifferences(constraints, measuring);
    cutter.floors.clear(paired ? 0 : constraints.length / 2 + 1);
    cutter.ceilings.clear(paired ? 0 : constraints.length / 2 + 1);
    cutter.plain.clear(0);
    owners = 0;
    if (!knowsSpeed) {
      cutter.floors.add(0, 0, 0, -1, -1, 0, -1);
      cutter.ceilings.add(0, 0, 0, -1, -1, 0, -1);
    }
    double[] r = screen.rows.values;
    long floors = 0;
    long ceilings = 0;
    for (int i = 0; i < constraints.length; i++) {
      Constraint constraint = constraints[i];
      long bit = i < Long.SIZE ? 1L << i : 0;
      if (bit == 0 ? hypothesis.mayBreak(constraint) : (wanted & bit) == 0) {
        continue;
      }
      if (constraint.set != null) {
        addFaces(constraint.faces, screen.separations[i] == null, bit);
      } else if (constraint.shift == 0 || !paired) {
        addAlone(constraint, r, i * STRIDE, bit);
      } else if (constraint.shift < 0) {
        floors |= bit;
      } else {
        ceilings |= bit;
      }
    }
    for (; floors != 0; floors &= floors - 1) {
      addPairs(constraints, r, Long.numberOfTrailingZeros(floors), ceilings);
    }
  }

  private boolean hasFewDifferences(Constraint[] constraints, boolean measuring) {
    return field.system.hasOneSpeed
        && field.holdsPositions()
        && constraints.length < Long.SIZE
        && pairs(constraints) <= (field.dimension == 2 || !measuring ? FEW_PAIRS : MAX_PAIRS);
  }

  private void addFaces(Face[] faces, boolean serve, long source) {
    for (int i = 0; serve && i < faces.length; i++) {
      field.enclose(faces[i], row);
      addTimeless(row[X], row[Y], row[Z], 0, row[LO], row[HI], source);
    }
  }

  private void addAlone(Constraint constraint, double[] r, int at, long source) {
    if (constraint.shift != 0) {
      RowFamily family = constraint.shift < 0 ? cutter.floors : cutter.ceilings;
      int owner = constraint.owner.measurement();
      family.add(r[at + X], r[at + Y], r[at + Z], r[at + LO], r[at + HI], source, owner);
      return;
    }
    int first = constraint.weightA > 0 ? constraint.a : constraint.b;
    int second = constraint.weightA > 0 ? constraint.b : constraint.a;
    boolean isDifference = constraint.weightA * constraint.weightB == -1;
    if (!(knowsSpeed
        && isDifference
        && addDifference(first, second, constraint.limit, NOTHING, source))) {
      addTimeless(r[at + X], r[at + Y], r[at + Z], r[at + V], r[at + LO], r[at + HI], source);
    }
  }

  /** Adds the sums of a floor and each ceiling, unless they hold throughout. */
  private void addPairs(Constraint[] constraints, double[] r, int index, long ceilings) {
    Constraint floor = constraints[index];
    int a = index * STRIDE;
    for (long rest = ceilings; rest != 0; rest &= rest - 1) {
      Constraint ceiling = constraints[Long.numberOfTrailingZeros(rest)];
      int b = Long.numberOfTrailingZeros(rest) * STRIDE;
      double x = r[a + X] + r[b + X];
      double y = r[a + Y] + r[b + Y];
      double z = r[a + Z] + r[b + Z];
      double v = r[a + V] + r[b + V];
      double hi = r[a + HI] + r[b + HI];
      // The floor and the ceiling of one measurement are never in conflict.
      if (hi + Math.abs(x) + Math.abs(y) + Math.abs(z) + Math.abs(v) <= 0
          || floor.owner.measurement() == ceiling.owner.measurement()) {
        continue;
      }
      long source = (1L << index) | Long.lowestOneBit(rest);
      if (!(knowsSpeed && addDifference(ceiling.a, floor.a, ceiling.limit, floor.limit, source))) {
        addTimeless(x, y, z, v, r[a + LO] + r[b + LO], hi, source);
      }
    }
  }

  /**
   * Adds |p − a| − |p − b| ≤ limit + more, or returns false if the field has no closer row for it.
   */
  private boolean addDifference(int a, int b, TravelLength limit, TravelLength more, long source) {
    double speed = field.system.speed.lo();
    double value = limit.at(speed) + more.at(speed);
    boolean closer = field.encloseDifference(a, b, value, limit.error() + more.error(), row);
    if (closer) {
      addTimeless(row[X], row[Y], row[Z], 0, row[LO], row[HI], source);
    }
    return closer;
  }

  /** Divided by its slope in the speed, a row without τ is a floor or a ceiling of the speed. */
  private void addTimeless(
      double x, double y, double z, double v, double lo, double hi, long source) {
    double swing = Math.abs(x) + Math.abs(y) + Math.abs(z);
    double slope = Math.abs(v);
    if (hi + swing + slope <= 0) {
      return;
    }
    if (slope <= FAINT * (swing + (hi - lo)) + LinearRows.TINY) {
      cutter.plain.add(x, y, z, lo - slope, hi + slope, source, owners++);
    } else {
      double scale = 1 / slope;
      RowFamily family = v < 0 ? cutter.floors : cutter.ceilings;
      family.add(x * scale, y * scale, z * scale, lo * scale, hi * scale, source, owners++);
    }
  }

  /** Returns the loaded hypothesis, or a part of it, at the speeds that the last cut has left. */
  Hypothesis atSpeedsLeft(Hypothesis part) {
    if (knowsSpeed) {
      return part;
    }
    double middle = 0.5 * (part.slow() + part.fast());
    double radius = 0.5 * (part.fast() - part.slow());
    return part.at(
        max(part.slow(), middle + cutter.least * radius - 4 * Math.ulp(middle)),
        min(part.fast(), middle + cutter.greatest * radius + 4 * Math.ulp(middle)));
  }
}

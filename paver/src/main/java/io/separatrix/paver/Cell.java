package io.separatrix.paver;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;

/**
 * A box that is still to be paved. Cells sort widest first.
 *
 * @param set a separator that is valid within the box
 * @param share a guess at its fraction of all the work
 * @param shallow whether to take one step only, because its children are listed separately
 */
record Cell(Box box, Separator set, double share, boolean shallow) implements Comparable<Cell> {
  Cell(Box box, Separator set, double share) {
    this(box, set, share, false);
  }

  @Override
  public int compareTo(Cell other) {
    return Double.compare(other.box.maxWidth(), box.maxWidth());
  }
}

package io.separatrix.paver;

import java.util.ArrayList;
import java.util.List;

/** Cuts the depth-first search into consecutive parts, the same way on every machine. */
final class Parts {
  private static final int MOST_PARTS = 10_000;

  /** Cells differ in cost, which evens out over several. */
  private static final int CELLS_PER_PART = 16;

  private Parts() {}

  static void check(int part, int parts) {
    if (parts < 1 || parts > MOST_PARTS || part < 0 || part >= parts) {
      throw new IllegalArgumentException(
          "expected 0 <= part < parts <= "
              + MOST_PARTS
              + ", but got part "
              + part
              + " of "
              + parts);
    }
  }

  /** Returns the cells of one part, in order. */
  static List<Cell> select(List<Cell> roots, Stepper stepper, int part, int parts) {
    List<Cell> cells = roots;
    long open = roots.size();
    while (open > 0 && open < (long) CELLS_PER_PART * parts) {
      long before = cells.size();
      cells = deepen(cells, stepper);
      open = cells.size() - before;
    }
    List<Cell> selected = new ArrayList<>();
    long passed = 0;
    for (Cell cell : cells) {
      if (Math.min(passed * parts / Math.max(open, 1), parts - 1) == part) {
        selected.add(cell);
      }
      passed += cell.shallow() ? 0L : 1L;
    }
    return selected;
  }

  /** Makes each open cell shallow, and lists its children after it. */
  private static List<Cell> deepen(List<Cell> cells, Stepper stepper) {
    List<Cell> deeper = new ArrayList<>();
    List<Cell> stack = new ArrayList<>();
    Output unused = new Output(null, false);
    for (Cell cell : cells) {
      deeper.add(new Cell(cell.box(), cell.set(), 0, true));
      if (!cell.shallow()) {
        stepper.step(cell, unused, stack);
        while (!stack.isEmpty()) {
          deeper.add(stack.remove(stack.size() - 1));
        }
      }
    }
    return deeper;
  }
}

package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;

/**
 * Makes regions of boxes that come from a search of your own. The boxes are taken on trust: they
 * must lie in the frame and overlap only on faces. It is fastest if neighbours come in turn, as
 * they do from a bisection, and is not safe to share.
 *
 * @since 0.2
 */
public final class RegionBuilder {
  private final Box frame;
  private final BoxList boxes;

  /** Starts with no boxes. */
  public RegionBuilder(Box frame) {
    this.frame = frame;
    boxes = new BoxList(frame.dimension());
  }

  /** Adds an inside or an undecided box, given as by {@link Box#bounds}. */
  public void add(boolean inside, double[] bounds) {
    boxes.add(inside ? Verdict.INSIDE : Verdict.UNDECIDED, bounds);
  }

  /** Returns the groups of boxes that hang together, each box by the count of those before it. */
  public int[][] groups() {
    boxes.trim();
    return Components.of(new BoxTree(boxes, boxes.indices()));
  }

  /**
   * Returns all the boxes, of which there must be one, as a region that {@code hasInside} or not.
   */
  public Region region(boolean hasInside) {
    int[] all = boxes.indices();
    return new Region(boxes, all, boxes.hull(all), hasInside, frame);
  }
}

package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.List;

/**
 * A largest group of inside and undecided boxes that hang together, if only by corners. Points of
 * the set in different regions are proved not to be connected within the frame.
 */
public final class Region {
  private final BoxList boxes;
  private final int[] indices;
  private final Box hull;
  private final boolean hasInside;
  private final boolean touchesFrame;
  private final Moments moments;

  Region(BoxList boxes, int[] indices, Box hull, boolean hasInside, Box frame) {
    this.boxes = boxes;
    this.indices = indices;
    this.hull = hull;
    this.hasInside = hasInside;
    boolean touches = false;
    for (int axis = 0; axis < hull.dimension(); axis++) {
      touches |= reaches(frame, axis);
    }
    touchesFrame = touches;
    moments = new Moments(boxes, indices, hull);
  }

  private boolean reaches(Box frame, int axis) {
    return frame.lo(axis) < frame.hi(axis)
        && (hull.lo(axis) == frame.lo(axis) || hull.hi(axis) == frame.hi(axis));
  }

  /** Returns the inside and undecided boxes, of which there is at least one. */
  public List<Box> boxes() {
    return boxes.view(indices);
  }

  /** Returns the boxes with a verdict: none for {@code OUTSIDE}. */
  public List<Box> boxes(Verdict verdict) {
    return boxes.view(boxes.select(indices, verdict, true));
  }

  /** Feeds the boxes to a sink. */
  public void forEach(BoxSink sink) {
    for (int index : indices) {
      sink.accept(boxes.verdict(index), boxes.box(index));
    }
  }

  /** Returns the smallest box around the region. */
  public Box hull() {
    return hull;
  }

  /** Encloses the set's volume in the region: from that of the inside boxes to that of all. */
  public Interval volume() {
    return moments.volume;
  }

  /**
   * Returns an estimate of the centroid, in which undecided boxes weigh half. It is in the hull but
   * need not be in the region.
   */
  public double[] centroid() {
    return moments.centroid.clone();
  }

  /** Returns the radius of a ball around {@link #centroid} that is proved to hold the region. */
  public double radius() {
    return moments.radius;
  }

  /**
   * Tells whether the region is proved to hold a point of the set, by an inside box of its own or
   * by one found on refining it. A curve, or a set that is thinner than rounding, has none.
   */
  public boolean hasInside() {
    return hasInside;
  }

  /**
   * Tells whether the region reaches a side of the frame, so that the set may go on beyond it. An
   * axis on which the frame is flat does not count.
   */
  public boolean touchesFrame() {
    return touchesFrame;
  }

  @Override
  public String toString() {
    return "region of volume " + volume() + " in " + hull;
  }
}

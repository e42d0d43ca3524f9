package io.separatrix.paver;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where a point with a top speed can be, in the plane or in space: a paving that grows as time
 * passes, forward or backward, and is cut by what becomes known. It is immutable, and never loses a
 * position.
 *
 * <pre>{@code
 * ReachableSet set = ReachableSet.from(paving, Interval.of(0), 2.0);
 * Separator withinThree = set.at(Interval.of(1.5));
 * set = set.cut(Interval.of(1.5), measured, frame, CoverDetail.withEps(0.01));
 * }</pre>
 *
 * <p>Each cut leaves a <em>cover</em>: boxes that hold the set, and overhang it by up to eps. To
 * grow only the last cover would add that overhang again at every step, however short. So earlier
 * covers are kept with their times, and each is grown from its own time in one go, for as long as
 * that removes something. A stretch of boundary thus overhangs by the cover in which it was born,
 * and by the present one, whatever its age. Past twelve covers, the least useful goes.
 *
 * <p>A time is a bounded interval that holds the moment in question.
 *
 * @since 0.2
 */
public final class ReachableSet {
  private static final int MOST_COVERS = 12;

  private final int dimension;
  private final double speed;

  /** The latest first, and then the others from the oldest on, which is the order of use. */
  private final List<TimedCover> covers;

  private final Outcome outcome;

  /** How the last cut ended. */
  private record Outcome(double coarseness, boolean cancelled, int regions) {}

  private record TimedCover(BoxTree boxes, Interval time) {
    Box hull() {
      return boxes.order.length == 0
          ? Box.empty(boxes.boxes.stride / 2)
          : Box.ofBounds(Arrays.copyOf(boxes.hulls, boxes.boxes.stride));
    }
  }

  private ReachableSet(int dimension, double speed, List<TimedCover> covers, Outcome outcome) {
    if (!(speed >= 0 && speed < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the speed must be finite and at least 0, but is " + speed);
    }
    if (dimension < 2 || dimension > 3) {
      throw new IllegalArgumentException("a point moves in 2 or 3 dimensions, not " + dimension);
    }
    this.dimension = dimension;
    this.speed = speed;
    this.covers = covers;
    this.outcome = outcome;
  }

  /**
   * Returns the set of a point of which only the top speed is known.
   *
   * @throws IllegalArgumentException unless the dimension is 2 or 3, and the speed is finite and
   *     not negative
   */
  public static ReachableSet anywhere(int dimension, double speed) {
    return new ReachableSet(dimension, speed, List.of(), new Outcome(1, false, 1));
  }

  /**
   * Returns the set of a point that at some time was in an inside or undecided box of a paving.
   *
   * @throws IllegalArgumentException unless the dimension is 2 or 3, and the speed is finite and
   *     not negative
   */
  public static ReachableSet from(Paving paving, Interval time, double speed) {
    int dimension = paving.frame().dimension();
    BoxList boxes = new BoxList(dimension);
    paving.forEach(
        (verdict, box) -> {
          if (verdict != Verdict.OUTSIDE) {
            boxes.add(verdict, box.bounds());
          }
        });
    boxes.trim();
    TimedCover cover = new TimedCover(new BoxTree(boxes, SpatialOrder.of(boxes)), checked(time));
    Outcome outcome = new Outcome(1, false, Components.of(cover.boxes).length);
    return new ReachableSet(dimension, speed, List.of(cover), outcome);
  }

  /** Returns the points that all covers can reach by this time, which hold the moving point. */
  public Separator at(Interval time) {
    return covers.isEmpty() ? Separator.everything(dimension) : Separator.allOf(grownTo(time));
  }

  /** Returns a box around {@link #at}. */
  public Box hullAt(Interval time) {
    Box common = Box.entire(dimension);
    for (TimedCover cover : covers) {
      Box hull = cover.hull();
      if (hull.isEmpty()) {
        return hull;
      }
      double distance = distance(cover, checked(time));
      double[] bounds = hull.bounds();
      for (int k = 0; k < bounds.length; k += 2) {
        bounds[k] = Rounding.subDown(bounds[k], distance);
        bounds[k + 1] = Rounding.addUp(bounds[k + 1], distance);
      }
      common = common.intersect(Box.ofBounds(bounds));
    }
    return common;
  }

  /**
   * Grows this set to a time, at which the point is also known to be in a set and a frame.
   *
   * @throws IllegalArgumentException if a dimension differs, or neither the frame nor an earlier
   *     cut bounds the result
   */
  public ReachableSet cut(Interval time, Separator set, Box frame, CoverDetail detail) {
    requireDimension(set.dimension());
    Box within = frame.intersect(hullAt(time));
    if (!within.isBounded()) {
      throw new IllegalArgumentException("the frame must be bounded, but is " + frame);
    }
    CoverSearch search = new CoverSearch(dimension, set, grownTo(time), detail);
    return followedBy(new TimedCover(search.within(within), time), search);
  }

  /**
   * Grows this set to the time of another's last cut, and keeps what lies in that cut's cover. This
   * is the step of a backward pass over the results of a forward one.
   *
   * @throws IllegalArgumentException if the other has another dimension, or was never cut
   */
  public ReachableSet cut(ReachableSet other, CoverDetail detail) {
    requireDimension(other.dimension);
    TimedCover last = other.latest();
    CoverSearch search = new CoverSearch(dimension, null, grownTo(last.time), detail);
    return followedBy(new TimedCover(search.within(last.boxes), last.time), search);
  }

  private ReachableSet followedBy(TimedCover latest, CoverSearch search) {
    double[] credits = search.credits;
    int leastUseful = 0;
    int useful = 0;
    for (int i = 1; i < credits.length; i++) {
      if (credits[i] > 0) {
        useful++;
        leastUseful = leastUseful == 0 || credits[i] < credits[leastUseful] ? i : leastUseful;
      }
    }
    List<TimedCover> kept = new ArrayList<>(useful + 2);
    kept.add(latest);
    for (int i = 1; i < credits.length; i++) {
      if (credits[i] > 0 && (useful + 2 <= MOST_COVERS || i != leastUseful)) {
        kept.add(covers.get(i));
      }
    }
    if (!covers.isEmpty()) {
      // Only the next cut can show whether it knows more than its successor.
      kept.add(covers.get(0));
    }
    return new ReachableSet(
        dimension, speed, kept, new Outcome(search.coarseness, search.cancelled, search.regions));
  }

  /**
   * Returns this set with a narrower time for its last cut, as the cut itself may have revealed.
   *
   * @throws IllegalArgumentException if it was never cut
   */
  public ReachableSet withTime(Interval time) {
    List<TimedCover> changed = new ArrayList<>(covers);
    TimedCover latest = new TimedCover(latest().boxes, checked(time));
    changed.set(0, latest);
    return new ReachableSet(dimension, speed, changed, outcome);
  }

  /** Returns the smallest box around the last cover: empty if no position was left. */
  public Box hull() {
    return covers.isEmpty() ? Box.entire(dimension) : latest().hull();
  }

  /** Returns the multiple of eps at which the last cut ended, as its {@link CoverDetail} chose. */
  public double coarseness() {
    return outcome.coarseness;
  }

  /** Returns the number of connected regions in the last cover. */
  public int regionCount() {
    return outcome.regions;
  }

  /** Tells whether a cancellation ended the last cut early. */
  public boolean wasCancelled() {
    return outcome.cancelled;
  }

  /**
   * Returns the last cover within a frame, as a paving of undecided boxes alone: growing a cover
   * proves of no position that it can be reached. Outside boxes are neither kept nor counted.
   *
   * @param complete what its summary is to say
   * @throws IllegalArgumentException if it was never cut, or the frame is unbounded
   */
  public Paving paving(Box frame, boolean complete) {
    if (!frame.isBounded()) {
      throw new IllegalArgumentException("the frame must be bounded, but is " + frame);
    }
    BoxTree cover = latest().boxes;
    BoxList boxes = new BoxList(dimension);
    Output output = new Output(boxes, false);
    for (int index : cover.order) {
      Box box = cover.boxes.box(index).intersect(frame);
      if (!box.isEmpty()) {
        output.add(Verdict.UNDECIDED, box.bounds());
      }
    }
    return new Paving(frame, new Summary(complete, output.tally), boxes, null, false, null);
  }

  private TimedCover latest() {
    if (covers.isEmpty()) {
      throw new IllegalArgumentException("a set that was never cut has no boxes");
    }
    return covers.get(0);
  }

  private List<GrownCover> grownTo(Interval time) {
    checked(time);
    List<GrownCover> grown = new ArrayList<>(covers.size());
    for (TimedCover cover : covers) {
      grown.add(new GrownCover(cover.boxes, distance(cover, time)));
    }
    return grown;
  }

  private double distance(TimedCover cover, Interval time) {
    return speed == 0 ? 0 : Rounding.mulUp(speed, time.sub(cover.time).mag());
  }

  private void requireDimension(int other) {
    if (other != dimension) {
      throw new IllegalArgumentException(
          "a set of dimension " + dimension + " cannot be cut by one of dimension " + other);
    }
  }

  private static Interval checked(Interval time) {
    if (time.isEmpty() || !time.isBounded()) {
      throw new IllegalArgumentException("a time must be a bounded interval, but is " + time);
    }
    return time;
  }
}

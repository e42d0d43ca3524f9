package io.separatrix.paver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Closed boxes that tile a frame, each inside a set, outside it, or undecided. It is immutable. A
 * planar box takes 33 bytes, and 12 more once a lookup has built the index.
 */
public final class Paving {
  private final Box frame;
  private final Summary summary;
  private final BoxList boxes;

  /** An order in which neighbours are near each other, or null if the list's own is one. */
  private final int @Nullable [] spatialOrder;

  private final boolean hasOutside;
  private final @Nullable Slivers slivers;
  private volatile @Nullable Separator separator;
  private volatile @Nullable List<Region> regions;

  Paving(
      Box frame,
      Summary summary,
      BoxList boxes,
      int @Nullable [] spatialOrder,
      boolean hasOutside,
      @Nullable Slivers slivers) {
    boxes.trim();
    this.frame = frame;
    this.summary = summary;
    this.boxes = boxes;
    this.spatialOrder = spatialOrder;
    this.hasOutside = hasOutside;
    this.slivers = slivers;
  }

  /**
   * Rebuilds a paving from boxes in any order, as in {@code Paving.of(other::forEach)}. The frame
   * is their hull, and their verdicts are taken on trust.
   *
   * @param source feeds every box to the sink that it is given
   * @throws IllegalArgumentException if there is no box, one is empty, unbounded or of another
   *     dimension, two overlap, or they leave a gap
   */
  public static Paving of(Consumer<BoxSink> source) {
    return Tiling.rebuild(source);
  }

  /** Returns the box that was paved. */
  public Box frame() {
    return frame;
  }

  /** Returns the counts and volumes. */
  public Summary summary() {
    return summary;
  }

  /** Returns the boxes with a verdict, in order, as an unmodifiable list. */
  public List<Box> boxes(Verdict verdict) {
    return boxes.view(boxes.select(boxes.indices(), verdict, true));
  }

  /** Feeds the boxes to a sink, in the order in which they were made. */
  public void forEach(BoxSink sink) {
    boxes.forEach(sink);
  }

  /** Returns the smallest box around the inside and undecided boxes: empty if there are none. */
  public Box hull() {
    return boxes.hull(boxes.select(boxes.indices(), Verdict.OUTSIDE, false));
  }

  /**
   * Returns what is proved of a point: undecided beyond the frame, and on a face between boxes that
   * disagree. The first lookup builds an index.
   *
   * @throws IllegalArgumentException if the point has another dimension or is not finite
   */
  public Verdict verdictAt(double... point) {
    return asSeparator().separate(Box.point(point)).verdict();
  }

  /**
   * Returns the set as far as this paving knows it, which is not at all beyond the frame. If it was
   * made {@linkplain Paver#withoutOutside without outside boxes}, only what lies clear of the faces
   * of an inside box is proved inside.
   */
  public Separator asSeparator() {
    Separator result = separator;
    if (result == null) {
      result = new PavingSeparator(frame, new BoxTree(boxes, spatialOrder()), hasOutside);
      separator = result;
    }
    return result;
  }

  /**
   * Returns the connected regions, largest first; none if the set is proved to miss the frame.
   *
   * <p>A region of only undecided boxes is refined further, with bounded work, and left out if that
   * proves it empty. That work gets the paver's timeout afresh, and ends on an interrupt. An
   * incomplete or {@linkplain #of rebuilt} paving reports all its regions.
   */
  public List<Region> regions() {
    List<Region> result = regions;
    if (result == null) {
      result = findRegions();
      regions = result;
    }
    return result;
  }

  private List<Region> findRegions() {
    List<Region> found = new ArrayList<>(2);
    int[] kept = hasOutside ? boxes.select(spatialOrder(), Verdict.OUTSIDE, false) : spatialOrder();
    Cancellation limit = slivers == null ? Cancellation.NEVER : slivers.startClock();
    for (int[] group : Components.of(new BoxTree(boxes, kept))) {
      Box hull = boxes.hull(group);
      Verdict proved = examine(group, hull, limit);
      if (proved != Verdict.OUTSIDE) {
        found.add(new Region(boxes, group, hull, proved == Verdict.INSIDE, frame));
      }
    }
    if (found.size() > 1) {
      found.sort(new LargestFirst());
    }
    return List.copyOf(found);
  }

  private Verdict examine(int[] group, Box hull, Cancellation limit) {
    for (int index : group) {
      if (boxes.verdict(index) == Verdict.INSIDE) {
        return Verdict.INSIDE;
      }
    }
    return slivers == null ? Verdict.UNDECIDED : slivers.examine(boxes.view(group), hull, limit);
  }

  private int[] spatialOrder() {
    return spatialOrder == null ? boxes.indices() : spatialOrder;
  }

  @Override
  public String toString() {
    return "paving of " + frame + ", " + summary;
  }

  /** A class, since the first lambda costs a cold JVM tens of milliseconds. */
  private static final class LargestFirst implements Comparator<Region> {
    @Override
    public int compare(Region a, Region b) {
      return Double.compare(b.volume().hi(), a.volume().hi());
    }
  }
}

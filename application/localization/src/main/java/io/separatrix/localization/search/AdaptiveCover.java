package io.separatrix.localization.search;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.BoxExaminer;
import io.separatrix.localization.constraints.ExaminedBox;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.paver.Region;
import io.separatrix.paver.RegionBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Covers all that fits in a frame, with boxes whose size it finds as it goes. Each box bounds its
 * own share of the volume to second order, so few are needed.
 *
 * <p>It halves the widest boxes until they are fine enough or many enough to show the shape; then
 * those that leave most volume in doubt, until the bracket is narrow; and then those that stick out
 * farthest, which set the radius. No work is done twice.
 */
public final class AdaptiveCover {
  private static final int SHAPE_BOXES_IN_PLANE = 192;
  private static final int SHAPE_BOXES_IN_SPACE = 96;
  private static final double BRACKET_IN_PLANE = 0.03;
  private static final double BRACKET_IN_SPACE = 0.1;

  /** A bracket that cannot close, as on a curve, stops at so many undecided boxes. */
  private static final int MOST_BOXES = 4096;

  /** Or at boxes of this share of the fine size. */
  private static final double FINEST = 1.0 / 16;

  /** The radius may exceed that of the boxes' centroids by this share. */
  private static final double OVERHANG = 0.04;

  /** A region in which nothing is proved to fit is probed this much closer. */
  private static final double CLOSEST_LOOK = 0x1p-20;

  private final BoxExaminer examiner;
  private final Box frame;
  private final double fine;
  private final Cancellation cancellation;
  private long room;
  private boolean complete = true;

  /** In the order of the bisection, so that neighbours are near each other. */
  private List<ExaminedBox> boxes = new ArrayList<>();

  private int undecided;
  private double widest;
  private double inner;
  private double outer;

  /**
   * Prepares a cover.
   *
   * @param fine the size of box that shows a shape well enough
   * @param maxBoxes the most boxes to examine
   */
  public AdaptiveCover(
      BoxExaminer examiner, Box frame, double fine, long maxBoxes, Cancellation cancellation) {
    this.examiner = examiner;
    this.frame = frame;
    this.fine = fine;
    this.room = maxBoxes - 1;
    this.cancellation = cancellation;
  }

  /** Covers the frame, and returns the connected regions, largest first. Call it once. */
  public List<CoveredRegion> regions(Allowance allowance) {
    keep(examiner.examine(frame, allowance));
    boolean planar = frame.dimension() == 2;
    int enough = planar ? SHAPE_BOXES_IN_PLANE : SHAPE_BOXES_IN_SPACE;
    boolean going = true;
    while (going && undecided < enough) {
      going = halve(Math.max(fine, 0.7 * widest), 0, null);
    }
    double bracket = planar ? BRACKET_IN_PLANE : BRACKET_IN_SPACE;
    going = complete;
    while (going && undecided < MOST_BOXES && outer - inner > bracket * inner) {
      going = halve(FINEST * fine, 0.7 * (outer - inner) / undecided, null);
    }
    RegionBuilder builder = builder();
    int[][] groups = builder.groups();
    if (widest > fine && trimOverhang(groups)) {
      builder = builder();
      groups = builder.groups();
    }
    List<CoveredRegion> regions = new ArrayList<>();
    for (int[] group : groups) {
      List<ExaminedBox> members = members(group);
      Verdict proved = examine(members);
      if (proved != Verdict.OUTSIDE) {
        double[] centroid = centroid(members);
        double radius = 0;
        for (ExaminedBox box : members) {
          radius = Math.max(radius, reach(centroid, box));
        }
        Interval volume = volume(members);
        int rank = 0;
        while (rank < regions.size() && regions.get(rank).volume().hi() >= volume.hi()) {
          rank++;
        }
        Region local = builder.region(group, proved == Verdict.INSIDE);
        regions.add(rank, new CoveredRegion(local, volume, centroid, radius));
      }
    }
    return regions;
  }

  /** Returns false if a limit stopped the work. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns a size that no undecided box exceeds. */
  public double eps() {
    return Math.max(fine, widest);
  }

  /**
   * Halves the undecided boxes that are wider than a size, leave this much volume in doubt, and are
   * beyond the balls, if given, of all regions. Returns false if there were none or a limit struck.
   */
  private boolean halve(double size, double doubt, double @Nullable [][] balls) {
    List<ExaminedBox> before = boxes;
    boxes = new ArrayList<>(2 * before.size());
    undecided = 0;
    widest = 0;
    inner = 0;
    outer = 0;
    int halved = 0;
    for (ExaminedBox box : before) {
      boolean wanted =
          complete
              && box.width() > size
              && box.outer() - box.inner() >= doubt
              && !box.isInside()
              && box.canBeHalved()
              && (balls == null || isBeyond(balls, box));
      if (wanted && (room < 2 || (halved % 32 == 0 && cancellation.isRequested()))) {
        complete = false;
      }
      if (wanted && complete) {
        halved++;
        room -= 2;
        keep(examiner.examineHalf(box, false));
        keep(examiner.examineHalf(box, true));
      } else {
        keep(box);
      }
    }
    return halved > 0 && complete;
  }

  private void keep(@Nullable ExaminedBox box) {
    if (box != null) {
      boxes.add(box);
      inner += box.inner();
      outer += box.outer();
      if (!box.isInside()) {
        undecided++;
        widest = box.width() > widest ? box.width() : widest;
      }
    }
  }

  /** Halves the boxes whose corners lie much farther out than anything that seems to fit. */
  private boolean trimOverhang(int[][] groups) {
    double[][] balls = new double[groups.length][];
    int dimension = frame.dimension();
    for (int i = 0; i < groups.length; i++) {
      List<ExaminedBox> members = members(groups[i]);
      double[] centroid = centroid(members);
      balls[i] = Arrays.copyOf(centroid, dimension + 1);
      for (ExaminedBox box : members) {
        double squares = 0;
        for (int axis = 0; axis < dimension; axis++) {
          double offset = box.centroid(axis) - centroid[axis];
          squares += offset * offset;
        }
        balls[i][dimension] = Math.max(balls[i][dimension], (1 + OVERHANG) * Math.sqrt(squares));
      }
    }
    int rounds = 0;
    while (rounds < 2 * dimension && halve(fine, 0, balls)) {
      rounds++;
    }
    return rounds > 0 || !complete;
  }

  private boolean isBeyond(double[][] balls, ExaminedBox box) {
    for (double[] ball : balls) {
      if (reach(ball, box) <= ball[frame.dimension()]) {
        return false;
      }
    }
    return true;
  }

  private double reach(double[] point, ExaminedBox box) {
    return Boxes.distances(point, box.bounds(), frame.dimension()).hi();
  }

  private RegionBuilder builder() {
    RegionBuilder builder = new RegionBuilder(frame);
    for (ExaminedBox box : boxes) {
      builder.add(box.isInside(), box.bounds());
    }
    return builder;
  }

  private List<ExaminedBox> members(int[] group) {
    List<ExaminedBox> members = new ArrayList<>(group.length);
    for (int index : group) {
      members.add(boxes.get(index));
    }
    return members;
  }

  /** A region without a proved fit is often just a place where two boundaries come near. */
  private Verdict examine(List<ExaminedBox> members) {
    for (ExaminedBox box : members) {
      if (box.holdsFit()) {
        return Verdict.INSIDE;
      }
    }
    FitProbe probe = new FitProbe(examiner, CLOSEST_LOOK * fine, cancellation);
    Verdict verdict = complete ? Verdict.OUTSIDE : Verdict.UNDECIDED;
    for (int i = 0; i < members.size() && verdict == Verdict.OUTSIDE; i++) {
      verdict = probe.resume(members.get(i));
    }
    return verdict;
  }

  private double[] centroid(List<ExaminedBox> members) {
    double[] centroid = new double[frame.dimension()];
    ExaminedBox first = members.get(0);
    for (int axis = 0; axis < centroid.length; axis++) {
      double weights = 0;
      for (ExaminedBox box : members) {
        double weight = box.inner() + box.outer();
        weights += weight;
        centroid[axis] += weight * (box.centroid(axis) - first.centroid(axis));
      }
      centroid[axis] = first.centroid(axis) + centroid[axis] / weights;
    }
    return centroid;
  }

  /** A sum of n terms that are not negative is off by under n roundings of 2⁻⁵³. */
  private Interval volume(List<ExaminedBox> members) {
    for (int axis = 0; axis < frame.dimension(); axis++) {
      if (frame.get(axis).isPoint()) {
        return Interval.of(0);
      }
    }
    double lo = 0;
    double hi = 0;
    for (ExaminedBox box : members) {
      lo += box.inner();
      hi += box.outer();
    }
    double error = (members.size() + 1) * 0x1p-52;
    return Interval.of(lo * (1 - error), hi * (1 + error));
  }
}

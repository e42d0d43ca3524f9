package io.separatrix.localization.search;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.BoxExaminer;
import io.separatrix.localization.constraints.ExaminedBox;
import io.separatrix.paver.RegionBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Covers all that fits in a frame, with boxes whose size it finds as it goes. Each box bounds its
 * own share of the volume to second order, so few are needed.
 *
 * <p>It halves the widest boxes until there are enough to part the regions, and then those that
 * leave most volume in doubt, until the bracket is narrow.
 */
public final class AdaptiveCover {
  private static final int FEWEST_BOXES_PER_AXIS = 2;

  /** The widest bracket that is wanted, as a share of the area or volume. */
  private static final double BRACKET_IN_PLANE = 0.045;

  private static final double BRACKET_IN_SPACE = 0.3;

  /**
   * It is also to be no more than a layer along the boundary, of this share of the fine size. That
   * is less than a paving with fine boxes leaves.
   */
  private static final double LAYER_IN_PLANE = 0.25;

  private static final double LAYER_IN_SPACE = 0.35;

  /** A range of speeds makes each box far dearer, so in the plane both may be this much wider. */
  private static final double EASE_FOR_SPEEDS = 1.6;

  /** For that layer, boxes of so many times the fine size will do. */
  private static final double COARSEST = 4;

  /** A bracket that cannot close, as on a curve, stops at so many undecided boxes. */
  private static final int MOST_BOXES = 4096;

  /** Or at boxes of this share of the fine size. */
  private static final double FINEST = 1.0 / 16;

  /** The eps grows so that pictures have about this many undecided boxes at most. */
  private static final double PICTURE_BOXES = 512;

  /** A region in which nothing is proved to fit is probed this much closer. */
  private static final double CLOSEST_LOOK = 0x1p-20;

  private final BoxExaminer examiner;
  private final Box frame;
  private final boolean planar;
  private final double fine;
  private final Cancellation cancellation;
  private long room;
  private boolean complete = true;
  private boolean measuring;

  /** In the order of the bisection, so that neighbours are near each other. */
  private List<ExaminedBox> boxes = new ArrayList<>();

  // Sums over the boxes.
  private int undecided;
  private double widest;
  private double boundary;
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
    this.planar = frame.dimension() == 2;
    this.fine = fine;
    this.room = maxBoxes - 1;
    this.cancellation = cancellation;
  }

  /** Covers the frame, and returns the connected regions, largest first. Call it once. */
  public List<CoveredRegion> regions(Allowance allowance) {
    keep(examiner.examine(frame, allowance, false));
    int fewest = FEWEST_BOXES_PER_AXIS * frame.dimension();
    boolean going = true;
    while (going && undecided < fewest) {
      measuring = 2 * undecided >= fewest;
      going = halve(Math.max(fine, 0.7 * widest), 0);
    }
    measureTheRest();
    double ease = planar && !examiner.system().knowsSpeed() ? EASE_FOR_SPEEDS : 1;
    narrowBracket(0.002, ease * (planar ? LAYER_IN_PLANE : LAYER_IN_SPACE) * fine, COARSEST * fine);
    narrowBracket(ease * (planar ? BRACKET_IN_PLANE : BRACKET_IN_SPACE), 0, FINEST * fine);
    // A limit that the fine boxes may reach must be tried now.
    double eps = eps();
    going = room < 64 * PICTURE_BOXES;
    while (going) {
      going = halve(eps, 0);
    }
    List<CoveredRegion> regions = new ArrayList<>();
    for (List<ExaminedBox> group : groups()) {
      Verdict proved = examine(group);
      if (proved != Verdict.OUTSIDE) {
        CoveredRegion region =
            new MeasuredRegion(examiner.system(), frame, group, proved == Verdict.INSIDE, eps());
        int rank = 0;
        while (rank < regions.size() && regions.get(rank).volume().hi() >= region.volume().hi()) {
          rank++;
        }
        regions.add(rank, region);
      }
    }
    return regions;
  }

  /** Returns false if a limit stopped the work. */
  public boolean isComplete() {
    return complete;
  }

  /** Returns the size to which the regions refine their boxes on demand. */
  public double eps() {
    double share = boundary / PICTURE_BOXES;
    return Math.max(fine, complete ? Math.min(widest, planar ? share : Math.sqrt(share)) : widest);
  }

  private void measureTheRest() {
    measuring = true;
    for (ExaminedBox box : startRound()) {
      complete &= box.isInside() || !cancellation.isRequested();
      keep(complete && !box.isMeasured() ? examiner.examineAgain(box) : box);
    }
  }

  /** Stops at a share of the volume, at a layer along the boundary, or at boxes of a size. */
  private void narrowBracket(double share, double layer, double size) {
    boolean going = true;
    while (going
        && undecided < MOST_BOXES
        && outer - inner > Math.max(share * inner, layer * boundary)) {
      going = halve(size, 0.7 * (outer - inner) / undecided);
    }
  }

  /**
   * Halves the undecided boxes that are wider than a size and leave this much volume in doubt.
   * Returns false if there were none or a limit was reached.
   */
  private boolean halve(double size, double doubt) {
    int halved = 0;
    for (ExaminedBox box : startRound()) {
      boolean wanted =
          complete
              && box.width() > size
              && box.outer() - box.inner() >= doubt
              && !box.isInside()
              && box.canBeHalved();
      if (wanted && (room < 2 || (halved % 32 == 0 && cancellation.isRequested()))) {
        complete = false;
      }
      if (wanted && complete) {
        halved++;
        room -= 2;
        keep(examiner.examineHalf(box, false, measuring));
        keep(examiner.examineHalf(box, true, measuring));
      } else {
        keep(box);
      }
    }
    return halved > 0 && complete;
  }

  private List<ExaminedBox> startRound() {
    List<ExaminedBox> before = boxes;
    boxes = new ArrayList<>(2 * before.size());
    undecided = 0;
    widest = 0;
    boundary = 0;
    inner = 0;
    outer = 0;
    return before;
  }

  private void keep(@Nullable ExaminedBox box) {
    if (box != null) {
      boxes.add(box);
      inner += box.inner();
      outer += box.outer();
      if (!box.isInside()) {
        undecided++;
        widest = box.width() > widest ? box.width() : widest;
        boundary += planar ? box.width() : box.width() * box.width();
      }
    }
  }

  private List<List<ExaminedBox>> groups() {
    RegionBuilder builder = new RegionBuilder(frame);
    for (ExaminedBox box : boxes) {
      builder.add(box.isInside(), box.bounds());
    }
    List<List<ExaminedBox>> groups = new ArrayList<>();
    for (int[] indices : builder.groups()) {
      List<ExaminedBox> group = new ArrayList<>(indices.length);
      for (int index : indices) {
        group.add(boxes.get(index));
      }
      groups.add(group);
    }
    return groups;
  }

  /** A region without a proved fit is often just a place where two boundaries come near. */
  private Verdict examine(List<ExaminedBox> group) {
    for (ExaminedBox box : group) {
      if (box.holdsFit()) {
        return Verdict.INSIDE;
      }
    }
    FitProbe probe = new FitProbe(examiner, CLOSEST_LOOK * fine, cancellation);
    Verdict verdict = complete ? Verdict.OUTSIDE : Verdict.UNDECIDED;
    for (int i = 0; i < group.size() && verdict == Verdict.OUTSIDE; i++) {
      verdict = probe.resume(group.get(i));
    }
    return verdict;
  }
}

package io.separatrix.localization.search;

import io.separatrix.contractors.Cancellation;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.BoxExaminer;
import io.separatrix.localization.constraints.ConstraintSystem;
import io.separatrix.localization.constraints.ExaminedBox;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.paver.Region;
import io.separatrix.paver.RegionBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A region that a few coarse boxes have measured. The fine boxes, which only pictures need, are
 * made on first use.
 */
final class MeasuredRegion implements CoveredRegion {
  private final ConstraintSystem system;
  private final Box frame;
  private final List<ExaminedBox> boxes;
  private final boolean holdsFit;
  private final double eps;
  private final List<Box> cover = new ArrayList<>();
  private final Box hull;
  private final double[] centroid;

  /** All that fits is this near the centroid, and the fine boxes are within the larger radius. */
  private final double fitRadius;

  private final double radius;
  private volatile @Nullable Region local;

  MeasuredRegion(
      ConstraintSystem system, Box frame, List<ExaminedBox> boxes, boolean holdsFit, double eps) {
    this.system = system;
    this.frame = frame;
    this.boxes = boxes;
    this.holdsFit = holdsFit;
    this.eps = eps;
    centroid = centroidOf(boxes);
    Box around = Box.empty(frame.dimension());
    double farthest = 0;
    for (ExaminedBox box : boxes) {
      cover.add(Box.ofBounds(box.bounds()));
      around = around.hull(cover.get(cover.size() - 1));
      farthest = Math.max(farthest, Boxes.distances(centroid, box.bounds(), centroid.length).hi());
    }
    hull = around;
    fitRadius = radiusAround(new double[3]);
    // A box at the rim gets within this room after a few more halvings.
    double room = Math.max(eps / (centroid.length == 2 ? 4 : 2), 64 * Boxes.spacing(hull));
    radius = Math.min(farthest, fitRadius + room);
  }

  static double[] centroidOf(List<ExaminedBox> boxes) {
    ExaminedBox first = boxes.get(0);
    double[] centroid = new double[first.bounds().length / 2];
    for (int axis = 0; axis < centroid.length; axis++) {
      double weights = 0;
      for (ExaminedBox box : boxes) {
        double weight = box.inner() + box.outer();
        weights += weight;
        centroid[axis] += weight * (box.centroid(axis) - first.centroid(axis));
      }
      centroid[axis] = first.centroid(axis) + centroid[axis] / weights;
    }
    return centroid;
  }

  @Override
  public List<Box> cover() {
    return cover;
  }

  @Override
  public Box hull() {
    return hull;
  }

  /** A sum of n terms that are not negative is off by under n roundings of 2⁻⁵³. */
  @Override
  public Interval volume() {
    for (int axis = 0; axis < frame.dimension(); axis++) {
      if (frame.get(axis).isPoint()) {
        return Interval.of(0);
      }
    }
    double lo = 0;
    double hi = 0;
    for (ExaminedBox box : boxes) {
      lo += box.inner();
      hi += box.outer();
    }
    double error = (boxes.size() + 1) * 0x1p-52;
    return Interval.of(lo * (1 - error), hi * (1 + error));
  }

  @Override
  public double[] centroid() {
    return centroid.clone();
  }

  @Override
  public double radius() {
    return radius;
  }

  @Override
  public double radiusAround(double[] line) {
    double reach = 0;
    for (ExaminedBox box : boxes) {
      reach = Math.max(reach, Boxes.reach(centroid, line, box.vertices()));
    }
    return reach;
  }

  @Override
  public Region local() {
    Region result = local;
    if (result == null) {
      List<ExaminedBox> fine = refined(hull);
      RegionBuilder builder = new RegionBuilder(frame);
      for (ExaminedBox box : fine.isEmpty() ? boxes : fine) {
        builder.add(box.isInside(), box.bounds());
      }
      result = builder.region(holdsFit);
      local = result;
    }
    return result;
  }

  @Override
  public boolean meets(Box box) {
    return hull.intersects(box) && !refined(box).isEmpty();
  }

  /** Returns the fine boxes that meet a window. */
  private List<ExaminedBox> refined(Box window) {
    BoxExaminer examiner = system.examiner(Cancellation.NEVER);
    List<ExaminedBox> fine = new ArrayList<>();
    for (ExaminedBox box : boxes) {
      refine(box, window, examiner, fine);
    }
    return fine;
  }

  private void refine(
      @Nullable ExaminedBox box, Box window, BoxExaminer examiner, List<ExaminedBox> fine) {
    if (box == null || !window.intersects(Box.ofBounds(box.bounds()))) {
      return;
    }
    Interval distances = Boxes.distances(centroid, box.bounds(), centroid.length);
    if (distances.lo() > fitRadius) {
      return;
    }
    if (box.isInside() || (box.width() <= eps && distances.hi() <= radius) || !box.canBeHalved()) {
      fine.add(box);
    } else {
      refine(examiner.examineHalf(box, false, false), window, examiner, fine);
      refine(examiner.examineHalf(box, true, false), window, examiner, fine);
    }
  }
}

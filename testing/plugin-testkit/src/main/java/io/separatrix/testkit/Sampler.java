package io.separatrix.testkit;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Draws the points and boxes on which separators tend to fail. */
final class Sampler {
  /** A point with its true membership. */
  static final class Landmark {
    final double[] point;
    final boolean inside;

    Landmark(double[] point, boolean inside) {
      this.point = point;
      this.inside = inside;
    }
  }

  private static final int SCATTERED = 300;
  private static final int BOUNDARY_PAIRS = 40;
  private static final int GRID = 8;

  /** Enough to reach neighbouring doubles, except where they crowd around zero. */
  private static final int BISECTIONS = 64;

  private final Specimen specimen;
  private final Box frame;
  private final SplittableRandom random;
  private final List<Landmark> landmarks = new ArrayList<>();
  private final List<double[]> onBoundary = new ArrayList<>();

  Sampler(Specimen specimen, long seed) {
    this.specimen = specimen;
    this.frame = specimen.frame();
    this.random = new SplittableRandom(seed);
    List<double[]> members = new ArrayList<>();
    List<double[]> others = new ArrayList<>();
    for (int i = 0; i < SCATTERED; i++) {
      double[] point = framePoint();
      boolean inside = specimen.contains(point);
      landmarks.add(new Landmark(point, inside));
      (inside ? members : others).add(point);
    }
    // Chance misses a thin set, so let the separator lead the way to it.
    boolean rareKind = members.size() < others.size();
    List<double[]> rare = rareKind ? members : others;
    for (int i = 0; i < 10 && rare.size() < 10; i++) {
      Box region = i == 0 ? frame : span(framePoint(), framePoint());
      Witnesses.find(specimen, region, rareKind, 100).ifPresent(rare::add);
    }
    for (int i = 0; i < BOUNDARY_PAIRS && !rare.isEmpty(); i++) {
      bisect(pick(members), pick(others));
    }
  }

  private void bisect(double[] member, double[] other) {
    double[] in = member;
    double[] out = other;
    for (int i = 0; i < BISECTIONS; i++) {
      double[] middle = span(in, out).mid();
      if (Arrays.equals(middle, in) || Arrays.equals(middle, out)) {
        break;
      }
      if (specimen.contains(middle)) {
        in = middle;
      } else {
        out = middle;
      }
    }
    landmarks.add(new Landmark(in, true));
    landmarks.add(new Landmark(out, false));
    onBoundary.add(in);
    onBoundary.add(out);
  }

  List<Landmark> landmarks() {
    return landmarks;
  }

  /** Returns the frame, then boxes of all sizes: anywhere, across the boundary, or ending on it. */
  List<Box> boxes(int count) {
    List<Box> boxes = new ArrayList<>(List.of(frame));
    while (boxes.size() < count) {
      double[] anchor = boundaryPoint();
      double size = Math.scalb(1.0, -random.nextInt(random.nextBoolean() ? 6 : 45));
      boxes.add(
          switch (random.nextInt(3)) {
            case 0 -> span(framePoint(), framePoint());
            case 1 -> span(anchor, near(anchor, size));
            default -> span(anchor, near(anchor, size)).hull(span(anchor, near(anchor, size)));
          });
    }
    return boxes;
  }

  /** Returns the empty box, the whole space, and points and flat, unbounded and huge boxes. */
  List<Box> degenerateBoxes() {
    int dimension = frame.dimension();
    List<Box> boxes = new ArrayList<>(List.of(Box.empty(dimension), Box.entire(dimension)));
    for (double[] point : onBoundary) {
      boxes.add(Box.point(point));
    }
    for (Box box : boxes(80)) {
      Box changed = box;
      do {
        int axis = random.nextInt(dimension);
        changed = changed.with(axis, degenerate(box.get(axis)));
      } while (random.nextBoolean());
      boxes.add(changed);
    }
    return boxes;
  }

  private Interval degenerate(Interval side) {
    return switch (random.nextInt(8)) {
      case 0 -> Interval.atLeast(side.lo());
      case 1 -> Interval.atMost(side.hi());
      case 2 -> Interval.entire();
      case 3 -> side.hull(Interval.of(random.nextBoolean() ? Double.MAX_VALUE : -1e200));
      case 4, 5 -> Interval.of(side.lo());
      default -> Interval.of(side.hi());
    };
  }

  /** Returns a smaller box, mostly one that keeps a point of the boundary if this box has one. */
  Box subBox(Box box) {
    List<double[]> within = onBoundary.stream().filter(box::contains).toList();
    Box part = span(pointIn(box), pointIn(box));
    return within.isEmpty() || random.nextInt(8) == 0 ? part : part.hull(Box.point(pick(within)));
  }

  /** Returns a finite point of a box that is not empty, often on its faces. */
  double[] pointIn(Box box) {
    double[] point = new double[box.dimension()];
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] = valueIn(box, axis);
    }
    return point;
  }

  double valueIn(Box box, int axis) {
    double reach = Math.scalb(frame.maxWidth(), random.nextInt(20));
    double lo = Math.max(box.lo(axis), Math.min(box.hi(axis), frame.lo(axis)) - reach);
    double hi = Math.min(box.hi(axis), Math.max(box.lo(axis), frame.hi(axis)) + reach);
    double fraction = random.nextBoolean() ? random.nextInt(2) : random.nextDouble();
    return Math.max(lo, Math.min(hi, (1 - fraction) * lo + fraction * hi));
  }

  private double[] framePoint() {
    double[] point = new double[frame.dimension()];
    for (int axis = 0; axis < point.length; axis++) {
      double eighths = random.nextBoolean() ? random.nextInt(GRID + 1) : random.nextDouble(GRID);
      point[axis] = frame.lo(axis) + eighths * (frame.get(axis).width() / GRID);
    }
    return point;
  }

  private double[] boundaryPoint() {
    return onBoundary.isEmpty() ? framePoint() : pick(onBoundary);
  }

  private double[] near(double[] anchor, double size) {
    double[] point = anchor.clone();
    for (int axis = 0; axis < point.length; axis++) {
      point[axis] += random.nextDouble(-size, size) * frame.get(axis).width();
    }
    return point;
  }

  private double[] pick(List<double[]> points) {
    return points.get(random.nextInt(points.size()));
  }

  private static Box span(double[] a, double[] b) {
    return Box.point(a).hull(Box.point(b));
  }
}

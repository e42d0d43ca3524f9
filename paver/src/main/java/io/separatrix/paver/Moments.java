package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;

/**
 * The volume, centroid and radius of some boxes, by plain sums with a bound on their error.
 *
 * <p>Each axis is scaled by a power of two that brings the hull's side just below 1, so nothing
 * overflows, and what underflows is negligible.
 */
final class Moments {
  /** Twice the relative error of one rounding. */
  private static final double ROUNDING = 0x1p-52;

  final Interval volume;
  final double[] centroid;
  final double radius;

  Moments(BoxList boxes, int[] indices, Box hull) {
    Sums sums = new Sums(hull);
    for (int index : indices) {
      sums.add(boxes.bounds(), index * boxes.stride, boxes.verdict(index) == Verdict.INSIDE);
    }
    volume = sums.volume(indices.length);
    centroid = sums.centroid();

    double scale = scaleFor(hull.maxWidth());
    double farthest = 0;
    for (int index : indices) {
      double square = squaredReach(boxes.bounds(), index * boxes.stride, centroid, scale);
      farthest = square > farthest ? square : farthest;
    }
    // In n dimensions a square carries n + 2 roundings, which the root halves. With the root's
    // own and the product's that is n/2 + 3, where the slack allows for 2n + 8.
    double slack = 1 + (hull.dimension() + 4) * ROUNDING;
    radius = Rounding.divUp(Math.sqrt(farthest) * slack, scale);
  }

  private static double scaleFor(double width) {
    return Math.scalb(1.0, -Math.getExponent(width) - 1);
  }

  private static double squaredReach(double[] bounds, int at, double[] centre, double scale) {
    double sum = 0;
    for (int axis = 0; axis < centre.length; axis++) {
      double down = centre[axis] - bounds[at + 2 * axis];
      double up = bounds[at + 2 * axis + 1] - centre[axis];
      double reach = (down > up ? down : up) * scale;
      sum += reach * reach;
    }
    return sum;
  }

  /** Leaves out the axes on which the hull is flat, so that a segment too has a centroid. */
  private static final class Sums {
    private final Box hull;
    private final double[] middle;
    private final double[] scales;
    private final double[] moments;
    private double inside;
    private double all;

    Sums(Box hull) {
      this.hull = hull;
      middle = hull.mid();
      scales = new double[middle.length];
      moments = new double[middle.length];
      for (int axis = 0; axis < scales.length; axis++) {
        double width = hull.get(axis).width();
        scales[axis] = width == 0 ? 0 : scaleFor(width);
      }
    }

    void add(double[] bounds, int at, boolean isInside) {
      double size = 1;
      for (int axis = 0; axis < scales.length; axis++) {
        double scale = scales[axis];
        if (scale != 0) {
          size *= bounds[at + 2 * axis + 1] * scale - bounds[at + 2 * axis] * scale;
        }
      }
      all += size;
      inside += isInside ? size : 0;
      double weight = isInside ? 2 * size : size;
      for (int axis = 0; axis < scales.length; axis++) {
        double centre = 0.5 * bounds[at + 2 * axis] + 0.5 * bounds[at + 2 * axis + 1];
        moments[axis] += weight * ((centre - middle[axis]) * scales[axis]);
      }
    }

    /**
     * In n dimensions a size carries n differences and n − 1 products, the sum of positive terms
     * count − 1 roundings more, and the widening three. Allowing twice their number covers the
     * products of errors too. No factor exceeds 1, so an underflow costs at most 2⁻¹⁰⁷⁴.
     */
    Interval volume(int count) {
      double relative = (count + 2.0 * scales.length + 2) * ROUNDING;
      double underflow = (double) count * scales.length * Double.MIN_NORMAL;
      double lo = Math.max(inside * (1 - relative) - underflow, 0);
      double hi = all * (1 + relative) + underflow;
      for (double scale : scales) {
        if (scale == 0) {
          return Interval.of(0);
        }
        lo = Rounding.divDown(lo, scale);
        hi = Rounding.divUp(hi, scale);
      }
      return Interval.of(lo, hi);
    }

    double[] centroid() {
      double[] centroid = middle.clone();
      for (int axis = 0; axis < scales.length && all > 0; axis++) {
        if (scales[axis] != 0) {
          double mean = middle[axis] + moments[axis] / (all + inside) / scales[axis];
          centroid[axis] = Math.max(hull.lo(axis), Math.min(mean, hull.hi(axis)));
        }
      }
      return centroid;
    }
  }
}

package io.separatrix.localization.constraints;

import io.separatrix.localization.geometry.Boxes;

/** A box with what is known of the positions in it that fit. It is not changed once returned. */
public final class ExaminedBox {
  static final Hypothesis[] INSIDE = {};

  final double[] bounds;
  final Hypothesis[] hypotheses;
  final double width;
  double inner;
  double outer;
  double[] centroid = {};
  double[] vertices = {};
  boolean holdsFit;

  ExaminedBox(double[] bounds, Hypothesis[] hypotheses) {
    this.bounds = bounds;
    this.hypotheses = hypotheses;
    double widest = 0;
    for (int k = 0; k < bounds.length; k += 2) {
      widest = LinearRows.max(widest, bounds[k + 1] - bounds[k]);
    }
    width = widest;
  }

  /** Returns the box's own array of low x, high x, low y, and so on. */
  public double[] bounds() {
    return bounds;
  }

  /** Returns the widest side. */
  public double width() {
    return width;
  }

  /**
   * Returns x, y and z of points whose convex hull holds all that fits, but for an error of two
   * roundings in each coordinate.
   */
  public double[] vertices() {
    return vertices.length > 0 ? vertices : Boxes.corners(bounds);
  }

  /** Tells whether the box is wider than a few of the gaps between doubles in it. */
  public boolean canBeHalved() {
    double size = LinearRows.TINY;
    for (double bound : bounds) {
      size = LinearRows.max(size, Math.abs(bound));
    }
    return width > 0x1p-49 * size;
  }

  /** Tells whether every position fits. */
  public boolean isInside() {
    return hypotheses.length == 0;
  }

  /** Tells whether its volume was measured, and is not merely bounded by the box's own. */
  public boolean isMeasured() {
    return isInside() || vertices.length > 0;
  }

  /** Tells whether some position is proved to fit. */
  public boolean holdsFit() {
    return holdsFit;
  }

  /** Bounds from below the volume that fits, leaving out the axes on which the box is flat. */
  public double inner() {
    return inner;
  }

  /** Bounds it from above. */
  public double outer() {
    return outer;
  }

  /** Returns an estimate of a coordinate of its centroid. */
  public double centroid(int axis) {
    return centroid[axis];
  }
}

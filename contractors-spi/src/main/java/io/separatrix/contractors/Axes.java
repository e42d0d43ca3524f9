package io.separatrix.contractors;

import io.separatrix.interval.Box;
import java.util.Arrays;

/** Some axes of a larger space, in a chosen order. */
final class Axes {
  private final int[] axes;

  private Axes(int[] axes) {
    this.axes = axes;
  }

  static Axes of(int dimension, int... chosen) {
    int[] axes = chosen.clone();
    boolean[] taken = new boolean[Dimensions.requirePositive(dimension)];
    for (int axis : axes) {
      if (axis < 0 || axis >= dimension || taken[axis]) {
        throw new IllegalArgumentException(
            "axes must differ and lie in 0.."
                + (dimension - 1)
                + ", but got "
                + Arrays.toString(axes));
      }
      taken[axis] = true;
    }
    return new Axes(axes);
  }

  /** The axes from..to-1. */
  static Axes range(int from, int to) {
    int[] axes = new int[to - from];
    for (int i = 0; i < axes.length; i++) {
      axes[i] = from + i;
    }
    return new Axes(axes);
  }

  int count() {
    return axes.length;
  }

  /** The sides of {@code whole} on these axes. */
  Box select(Box whole) {
    if (whole.isEmpty()) {
      return Box.empty(axes.length);
    }
    double[] bounds = new double[2 * axes.length];
    for (int i = 0; i < axes.length; i++) {
      bounds[2 * i] = whole.lo(axes[i]);
      bounds[2 * i + 1] = whole.hi(axes[i]);
    }
    return Box.ofBounds(bounds);
  }

  /** {@code whole} with the sides of {@code part} on these axes; empty if either is. */
  Box replace(Box whole, Box part) {
    if (whole.isEmpty() || part.isEmpty()) {
      return Box.empty(whole.dimension());
    }
    double[] bounds = whole.bounds();
    for (int i = 0; i < axes.length; i++) {
      bounds[2 * axes[i]] = part.lo(i);
      bounds[2 * axes[i] + 1] = part.hi(i);
    }
    return Box.ofBounds(bounds);
  }
}

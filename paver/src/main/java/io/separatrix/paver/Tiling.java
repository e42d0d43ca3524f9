package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a paving from stored boxes. They tile their hull if no two overlap and their volumes add
 * up to its volume exactly. Axes on which the hull is flat are left out of both tests.
 */
final class Tiling {
  private final BoxList boxes;
  private final Box frame;

  private Tiling(BoxList boxes) {
    this.boxes = boxes;
    frame = boxes.hull(boxes.indices());
  }

  static Paving rebuild(Consumer<BoxSink> source) {
    Collector collector = new Collector();
    source.accept(collector);
    Output output = collector.output;
    BoxList boxes = output == null ? null : output.boxes;
    if (output == null || boxes == null) {
      throw new IllegalArgumentException("a paving needs at least one box");
    }
    collector.output = null;
    Tiling tiling = new Tiling(boxes);
    int[] order = SpatialOrder.of(boxes);
    tiling.refuseOverlaps(new BoxTree(boxes, order));
    tiling.refuseGaps();
    return new Paving(tiling.frame, new Summary(true, output.tally), boxes, order, true, null);
  }

  private void refuseOverlaps(BoxTree tree) {
    for (int index : tree.order) {
      double[] box = boxes.box(index).bounds();
      tree.search(
          box,
          new BoxTree.Visitor() {
            @Override
            public void visit(int other) {
              if (other > index && overlap(box, boxes.bounds(), other)) {
                throw new IllegalArgumentException(
                    "the boxes " + boxes.box(index) + " and " + boxes.box(other) + " overlap");
              }
            }

            @Override
            public boolean skips(double[] hulls, int node) {
              return !overlap(box, hulls, node);
            }
          });
    }
  }

  private boolean overlap(double[] box, double[] others, int index) {
    int at = index * box.length;
    for (int k = 0; k < box.length; k += 2) {
      if (frame.lo(k / 2) < frame.hi(k / 2)
          && Math.max(box[k], others[at + k]) >= Math.min(box[k + 1], others[at + k + 1])) {
        return false;
      }
    }
    return true;
  }

  private void refuseGaps() {
    double[] bounds = boxes.bounds();
    int unit = Double.MAX_EXPONENT;
    for (int i = 0; i < boxes.size() * boxes.stride; i++) {
      unit = bounds[i] == 0 ? unit : Math.min(unit, lastPlace(bounds[i]));
    }
    BigInteger missing = volume(frame.bounds(), 0, unit);
    for (int index = 0; index < boxes.size(); index++) {
      missing = missing.subtract(volume(bounds, index * boxes.stride, unit));
    }
    if (missing.signum() != 0) {
      throw new IllegalArgumentException(
          "the " + boxes.size() + " boxes leave a gap in their hull " + frame);
    }
  }

  /** Returns a volume exactly, with lengths counted in 2^unit. */
  private BigInteger volume(double[] bounds, int at, int unit) {
    BigInteger volume = BigInteger.ONE;
    for (int axis = 0; axis < frame.dimension(); axis++) {
      if (frame.lo(axis) < frame.hi(axis)) {
        BigInteger lo = exactly(bounds[at + 2 * axis], unit);
        volume = volume.multiply(exactly(bounds[at + 2 * axis + 1], unit).subtract(lo));
      }
    }
    return volume;
  }

  private static BigInteger exactly(double value, int unit) {
    int place = lastPlace(value);
    return BigInteger.valueOf((long) Math.scalb(value, -place)).shiftLeft(place - unit);
  }

  private static int lastPlace(double value) {
    return Math.getExponent(value) - 52;
  }

  private static final class Collector implements BoxSink {
    private @Nullable Output output;
    private int dimension;

    @Override
    public void accept(Verdict verdict, Box box) {
      if (output == null) {
        dimension = box.dimension();
        output = new Output(new BoxList(dimension), true);
      }
      if (box.dimension() != dimension || box.isEmpty() || !box.isBounded()) {
        throw new IllegalArgumentException(
            "expected a bounded, non-empty box of dimension " + dimension + ", but got " + box);
      }
      output.add(verdict, box.bounds());
    }
  }
}

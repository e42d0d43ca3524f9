package io.separatrix.expression;

import io.separatrix.contractors.SmoothFunction;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;

/** A compiled expression as a function with a gradient. */
record TapeFunction(Tape tape) implements SmoothFunction {
  @Override
  public int dimension() {
    return tape.dimension;
  }

  @Override
  public Interval value(Box box) {
    Values values = tape.load(box);
    return !box.isEmpty() && Forward.run(tape, values) ? values.get(tape.root) : Interval.empty();
  }

  @Override
  public Box gradient(Box box) {
    Values values = tape.load(box);
    boolean defined = Forward.run(tape, values) && !values.hasMarks();
    Values slopes = defined ? Slopes.of(tape, values, values) : null;
    if (slopes == null) {
      return Box.entire(tape.dimension);
    }
    double[] bounds = new double[2 * tape.dimension];
    for (int i = 0; i < tape.axes.length; i++) {
      bounds[2 * tape.axes[i]] = slopes.lo(i);
      bounds[2 * tape.axes[i] + 1] = slopes.hi(i);
    }
    return Box.ofBounds(bounds);
  }

  @Override
  public Sampler sampler(Box box) {
    Values ranges = tape.load(box);
    Forward.run(tape, ranges);
    double error = TapeSampler.errorBound(tape, ranges);
    return error < Double.POSITIVE_INFINITY
        ? new TapeSampler(tape, ranges, error)
        : SmoothFunction.super.sampler(box);
  }
}

package io.separatrix.kindtestkit;

import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.HalfSpace;
import io.separatrix.localization.spi.MeasurementKind;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The parts of a kind's contract. A broken one raises an {@link AssertionError}. */
enum KindClause {
  DESCRIPTION,
  SOUNDNESS,
  DECISIVENESS,
  MISPLACED_SENSORS,
  FAR_SOURCES,
  HALF_SPACES,
  THREAD_SAFETY;

  private static final int TRIALS = 36;
  private static final int POINTS = 12;
  private static final int DEPTH = 8;

  void check(MeasurementKind kind, double distance) {
    Shapes shapes = Shapes.load();
    for (int seed = 0; seed < TRIALS; seed++) {
      Trial trial = new Trial(kind, shapes, distance, seed, this == MISPLACED_SENSORS);
      try {
        switch (this) {
          case DESCRIPTION -> description(trial);
          case SOUNDNESS -> soundness(trial, List.of(Verdict.INSIDE, Verdict.OUTSIDE));
          case DECISIVENESS -> decisiveness(trial);
          // What does not fit the sensors' real places may fit others that they could have.
          case MISPLACED_SENSORS -> soundness(trial, List.of(Verdict.INSIDE));
          case FAR_SOURCES -> farSources(trial, distance * (1 + seed));
          case HALF_SPACES -> {
            halfSpaces(trial, false);
            halfSpaces(new Trial(kind, shapes, distance, seed, true), true);
          }
          case THREAD_SAFETY -> threadSafety(trial);
        }
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError(
            kind.name() + ", " + this + ": " + failure.getMessage() + ", with " + trial, failure);
      }
    }
  }

  private static void description(Trial trial) {
    MeasurementKind kind = trial.kind;
    MeasurementKinds.of(List.of(kind));
    List<Integer> signs = kind.distanceSigns();
    double[] point = trial.anyPoint();
    double sum = 0;
    double size = 0;
    for (int i = 0; i < signs.size(); i++) {
      sum += signs.get(i) * trial.geometry.sensor(i).distanceTo(point);
      size += trial.geometry.sensor(i).distanceTo(point);
    }
    if (!signs.isEmpty() && !(Math.abs(trial.valueAt(point) - sum) <= 1e-9 * size)) {
      throw new AssertionError(
          "distanceSigns gives " + sum + ", but predict gives " + trial.valueAt(point));
    }
  }

  /** Descends from the whole space as a paver does, to the boundary and to other points. */
  private static void soundness(Trial trial, List<Verdict> kept) {
    Separator set = separator(trial);
    if (set.separate(Box.empty(trial.dimension)).verdict() != Verdict.OUTSIDE) {
      throw new AssertionError("the empty box is not outside");
    }
    for (double[] target : List.of(trial.onBoundary, trial.anyPoint())) {
      Separator separator = set;
      Box box = Box.entire(trial.dimension);
      for (int level = 0; level < DEPTH; level++) {
        Separation separation = separator.separate(box);
        if (!box.encloses(separation.mayBeInside().hull(separation.mayBeOutside()))) {
          throw new AssertionError("the box " + box + " grew to " + separation);
        }
        Box near = box.intersect(trial.around(target, Math.scalb(16.0, -2 * level)));
        for (int i = 0; i < POINTS; i++) {
          double[] point = trial.pointIn(box.isBounded() ? box : near);
          Verdict truth = trial.truthAt(point);
          Box result =
              truth == Verdict.INSIDE ? separation.mayBeInside() : separation.mayBeOutside();
          if (kept.contains(truth) && !result.contains(point)) {
            throw contradiction(trial, point, "the box " + box + " gave " + separation);
          }
        }
        separator = separation.specializedOr(separator);
        box = level == 0 ? near.with(0, Interval.atLeast(near.lo(0))) : near;
      }
    }
  }

  /** A separator that never decides is sound, but a search with it never ends. */
  private static void decisiveness(Trial trial) {
    Separator set = separator(trial);
    for (int i = 0; i < POINTS; i++) {
      double[] point = trial.anyPoint();
      Verdict truth = trial.truthAt(point);
      Box near = trial.around(point, 1e-3);
      boolean clear =
          Stream.generate(() -> trial.truthAt(trial.pointIn(near)))
              .limit(POINTS)
              .allMatch(truth::equals);
      if (clear
          && truth != Verdict.UNDECIDED
          && set.separate(trial.around(point, 1e-9)).verdict() == Verdict.UNDECIDED) {
        throw contradiction(trial, point, "a tiny box there stays undecided");
      }
    }
  }

  private static void farSources(Trial trial, double distance) {
    double[] origin = trial.anyPoint();
    Function<Box, Verdict> far =
        trial.kind.farVerdicts(trial.geometry, trial.band, origin.clone(), distance);
    for (int i = 0; i < 4 * POINTS; i++) {
      double[] direction = trial.direction();
      Verdict claimed = far.apply(Box.point(direction));
      for (double factor : new double[] {1, 3, 1000}) {
        double[] point = Trial.along(origin, direction, factor * distance);
        Verdict truth = trial.truthAt(point);
        if (claimed != Verdict.UNDECIDED && truth != Verdict.UNDECIDED && claimed != truth) {
          throw contradiction(trial, point, "farVerdicts gives " + claimed);
        }
      }
    }
  }

  private static void halfSpaces(Trial trial, boolean misplaced) {
    List<HalfSpace> halves = trial.kind.halfSpaces(trial.geometry, trial.band);
    Separator set = separator(trial);
    for (int i = 0; !halves.isEmpty() && i < 8 * POINTS; i++) {
      double[] target = i % 2 == 0 ? trial.onBoundary : trial.geometry.sensor(0).stated().mid();
      double[] point = trial.pointIn(trial.around(target, Math.scalb(2.0, -(i % 13))));
      Verdict claimed = verdict(halves, point);
      Verdict truth = trial.truthAt(point);
      // Only the separator can tell that a point fits no place that the sensors may have.
      if (misplaced && truth != Verdict.INSIDE) {
        truth = set.separate(Box.point(point)).verdict();
      }
      if (claimed != Verdict.UNDECIDED && truth != Verdict.UNDECIDED && claimed != truth) {
        throw contradiction(trial, point, "halfSpaces gives " + claimed);
      }
    }
  }

  private static Verdict verdict(List<HalfSpace> halves, double[] point) {
    Verdict verdict = Verdict.INSIDE;
    for (HalfSpace half : halves) {
      if (half.normal().dimension() != point.length) {
        throw new AssertionError("a half-space has the dimension " + half.normal().dimension());
      }
      Interval excess = half.limit().neg();
      for (int axis = 0; axis < point.length; axis++) {
        Interval offset = Interval.of(point[axis]).sub(half.origin().get(axis));
        excess = excess.add(half.normal().get(axis).mul(offset));
      }
      if (excess.lo() > 0) {
        return Verdict.OUTSIDE;
      }
      verdict = excess.hi() > 0 ? Verdict.UNDECIDED : verdict;
    }
    return verdict;
  }

  private static void threadSafety(Trial trial) {
    Separator set = separator(trial);
    List<Box> boxes =
        Stream.generate(() -> trial.around(trial.onBoundary, 1)).limit(POINTS).toList();
    Function<Box, List<Object>> answer =
        box -> {
          Separation separation = set.separate(box);
          return List.of(
              separation.mayBeInside(), separation.mayBeOutside(), trial.valueAt(box.mid()));
        };
    if (!boxes.parallelStream().map(answer).toList().equals(boxes.stream().map(answer).toList())) {
      throw new AssertionError("the same boxes gave other results on several threads than on one");
    }
  }

  private static Separator separator(Trial trial) {
    Separator set = trial.kind.separator(trial.geometry, trial.band);
    if (set.dimension() != trial.dimension) {
      throw new AssertionError("the separator has the dimension " + set.dimension());
    }
    return set;
  }

  private static AssertionError contradiction(Trial trial, double[] point, String but) {
    return new AssertionError(
        "predict gives " + trial.valueAt(point) + " at " + Arrays.toString(point) + ", but " + but);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

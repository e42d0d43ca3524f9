package io.separatrix.localization.constraints;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.TangentAxes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The positions that meet one of some hypotheses, as a separator of bounded boxes. Once a single
 * condition is left in a box, its minimal separator takes over.
 */
final class FitSeparator implements Separator {
  private static final Box FLAT_DOMAIN = Boxes.grown(Box.point(0, 0), TangentAxes.FLAT_REACH);

  /** What a separator shares with its specializations. */
  private record Shared(
      ConstraintSystem system,
      Shapes shapes,
      AtomicReference<@Nullable BoxExaminer> idle,
      Map<List<Constraint>, Separator> conics) {}

  private final Shared shared;
  private final Hypothesis[] hypotheses;

  /** Whether it has all the constraints, and so is worth a first step by their squares. */
  private final boolean isWhole;

  private FitSeparator(Shared shared, Hypothesis[] hypotheses, boolean isWhole) {
    this.isWhole = isWhole;
    this.shared = shared;
    this.hypotheses = hypotheses;
  }

  static Separator of(ConstraintSystem system, Hypothesis[] hypotheses, Shapes shapes) {
    return new FitSeparator(
        new Shared(system, shapes, new AtomicReference<>(), new ConcurrentHashMap<>()),
        hypotheses,
        true);
  }

  @Override
  public int dimension() {
    return shared.system.dimension;
  }

  @Override
  public Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public Separation separate(Box box, Cancellation cancellation) {
    if (box.isEmpty()) {
      return Separation.of(box, Verdict.OUTSIDE);
    }
    if (shared.system.surface() != null && !FLAT_DOMAIN.encloses(box)) {
      return Separation.of(separate(box.intersect(FLAT_DOMAIN), cancellation).mayBeInside(), box);
    }
    Box shrunk = isWhole ? SquaredArrivals.contract(shared.system, hypotheses[0], box) : box;
    if (shrunk.isEmpty() || 2 * shrunk.maxWidth() < box.maxWidth()) {
      return Separation.of(shrunk, box).specializedTo(new FitSeparator(shared, hypotheses, false));
    }
    BoxExaminer examiner = shared.idle.getAndSet(null);
    examiner = examiner == null ? shared.system.examiner(cancellation) : examiner;
    examiner.cancelWith(cancellation);
    ExaminedBox part = examiner.examine(box.bounds(), hypotheses, BoxExaminer.Detail.FAILURES);
    double[] mayFail = part == null || part.isInside() ? null : examiner.mayFail();
    shared.idle.lazySet(examiner);
    if (part == null || mayFail == null) {
      return Separation.of(box, part == null ? Verdict.OUTSIDE : Verdict.INSIDE);
    }
    Separator last = lastCondition(part.hypotheses);
    if (last != null) {
      Separation separation = last.separate(box, cancellation);
      return separation.specializedTo(separation.specializedOr(last));
    }
    return Separation.of(Box.ofBounds(part.bounds), Box.ofBounds(mayFail))
        .specializedTo(new FitSeparator(shared, part.hypotheses, false));
  }

  private @Nullable Separator lastCondition(Hypothesis[] left) {
    Constraint[] constraints = left[0].constraints();
    ConstraintSystem system = shared.system;
    if (left.length > 1
        || left[0].total() > 0
        || constraints.length > 2
        || !system.knowsSpeed
        || system.surface() != null) {
      return null;
    }
    Constraint first = constraints[0];
    Constraint last = constraints[constraints.length - 1];
    if (constraints.length == 1 && first.set != null) {
      return first.set.separator();
    }
    boolean isConic =
        constraints.length == 1
            ? first.shift == 0 && !first.isOnHeight() && Math.abs(first.weightA) == 1
            : first.shift * last.shift < 0 && system.hasOneSpeed;
    if (!isConic) {
      return null;
    }
    List<Constraint> key = List.of(first, last);
    Separator conic = shared.conics.get(key);
    if (conic == null) {
      conic =
          constraints.length == 1
              ? conic(first.a, first.weightA, first.b, first.weightB, first.limit)
              : conic(first.a, first.weightA, last.a, last.weightA, first.limit.plus(last.limit));
      shared.conics.put(key, conic);
    }
    return conic;
  }

  /** Returns signA·|p − a| + signB·|p − b| ≤ limit. */
  private Separator conic(int a, double signA, int b, double signB, TravelLength limit) {
    ConstraintSystem system = shared.system;
    double value = limit.at(system.speed.lo());
    double doubt = limit.error() + system.placeErrors[a] + system.placeErrors[b];
    Interval end = Interval.of(value - doubt, value + doubt);
    Argument d = Argument.of(signA > 0 ? Band.atMost(end) : Band.atLeast(end.neg()));
    return signB == 0
        ? shared.shapes.create("range", Map.of("a", focus(a), "d", d))
        : shared.shapes.create(
            signA == signB ? "rangeSum" : "rangeDifference",
            Map.of("a", focus(a), "b", focus(b), "d", d));
  }

  private Argument focus(int sensor) {
    return Argument.of(Box.point(Arrays.copyOf(shared.system.places[sensor], dimension())));
  }
}

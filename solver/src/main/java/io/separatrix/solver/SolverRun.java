package io.separatrix.solver;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.ConstraintSystem;
import io.separatrix.expression.spi.SystemEvaluator;
import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One call of the solver: its searches, and the way from their boxes to the result. */
final class SolverRun {
  /** A search that ends within this many boxes needs neither symmetries nor threads. */
  private static final int SHORT_SEARCH = 64;

  /** Limits the factor on eps after a search that gave too many boxes. */
  private static final int MOST_WIDENING = 1 << 14;

  /** Once a search was stopped, its boxes are carried by the symmetries only up to this number. */
  private static final int MAX_IMAGES_IN_HASTE = 5_000;

  private static final Comparator<Box> BY_BOUNDS = (a, b) -> Arrays.compare(a.bounds(), b.bounds());

  private final ConstraintSystem system;
  private final double wantedEps;
  private final int threads;
  private final long maxBoxes;
  private final RunLimits limits;
  private final SystemEvaluator evaluator;
  private SymmetryReduction symmetry = SymmetryReduction.NONE;
  private double eps;
  private long visited;

  SolverRun(ConstraintSystem system, double eps, int threads, long maxBoxes, RunLimits limits) {
    this.system = system;
    this.wantedEps = eps;
    this.eps = eps;
    this.threads = threads;
    this.maxBoxes = maxBoxes;
    this.limits = limits;
    this.evaluator = system.newEvaluator(Cancellation.NEVER);
  }

  Solutions solve(boolean useSymmetry) {
    BranchAndPrune search = newSearch();
    search.run(1, SHORT_SEARCH);
    if (useSymmetry && !search.isFinished() && !limits.isRequested()) {
      symmetry = SymmetryReduction.of(system, limits);
      if (!symmetry.cuts().isEmpty()) {
        visited += search.visited();
        search = newSearch();
      }
    }
    while (true) {
      search.run(threads, Long.MAX_VALUE);
      visited += search.visited();
      // A wider eps leaves fewer unknown boxes, until the frame is one; roots stay as many.
      boolean widen = search.hasTooManyBoxes() && search.roots().size() <= maxBoxes / 2;
      Solutions solutions = widen && !limits.isRequested() ? null : gather(search);
      if (solutions != null) {
        return solutions;
      }
      if (limits.isRequested() || eps > Math.min(system.frame().box().maxWidth(), 1e30)) {
        return result(List.of(), List.of(system.frame().box()), /* finished= */ false);
      }
      if (widen) {
        // On a curve the boxes grow as 1/eps, and the part that is done tells how many there are.
        eps *= Math.min(MOST_WIDENING, 4 / search.fractionDone());
      } else {
        symmetry = SymmetryReduction.NONE;
      }
      search = newSearch();
    }
  }

  private BranchAndPrune newSearch() {
    ConstraintSystem part = symmetry.cuts().isEmpty() ? system : system.and(symmetry.cuts());
    return new BranchAndPrune(part, eps, maxBoxes, limits);
  }

  /** Carries what a search found to its images. Returns null if those are too many. */
  private @Nullable Solutions gather(BranchAndPrune search) {
    DistinctRoots roots = new DistinctRoots(evaluator);
    long limit = limits.isRequested() ? Math.min(maxBoxes, MAX_IMAGES_IN_HASTE) : maxBoxes;
    if (!addImages(search.roots(), roots::add, limit)) {
      return null;
    }
    List<Box> unproved = search.unproved();
    unproved.addAll(roots.doubtful());
    Set<Box> unknown = new HashSet<>();
    if (addImages(unproved, unknown::add, limit - roots.size())) {
      return result(roots.boxes(), List.copyOf(unknown), search.isFinished());
    }
    return !limits.isRequested()
        ? null
        : result(roots.boxes(), List.of(system.frame().box()), /* finished= */ false);
  }

  /** Offers boxes, and the images of each that is new. Returns false once too many were new. */
  private boolean addImages(List<Box> boxes, Predicate<Box> addIfNew, long limit) {
    List<Box> added = new ArrayList<>();
    for (Box box : boxes.stream().sorted(BY_BOUNDS).toList()) {
      if (addIfNew.test(box)) {
        added.add(box);
      }
    }
    for (int i = 0; i < added.size(); i++) {
      for (SignedPermutation generator : symmetry.generators()) {
        Box image = generator.apply(added.get(i));
        if (addIfNew.test(image)) {
          added.add(image);
        }
        if (added.size() > limit || (added.size() > MAX_IMAGES_IN_HASTE && limits.isRequested())) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tests the boxes against the inequalities and the frame, which the roots have not met yet. */
  private Solutions result(List<Box> roots, List<Box> unproved, boolean finished) {
    List<Box> unique = new ArrayList<>();
    List<Box> unknown = new ArrayList<>();
    for (Box root : roots) {
      Verdict verdict = evaluator.conditions(root);
      if (verdict == Verdict.INSIDE) {
        unique.add(root);
      } else if (verdict == Verdict.UNDECIDED) {
        unknown.add(root.intersect(system.frame().box()));
      }
    }
    for (Box box : unproved) {
      if (!finished || evaluator.conditions(box) != Verdict.OUTSIDE) {
        unknown.add(box);
      }
    }
    unknown = new ArrayList<>(BoxClusters.join(unknown, wantedEps, unique));
    unique.sort(BY_BOUNDS);
    unknown.sort(BY_BOUNDS);
    boolean complete = finished && eps == wantedEps;
    if (complete) {
      limits.report(1);
    }
    return new Solutions(unique, unknown, complete, eps, symmetry.order(), visited);
  }
}

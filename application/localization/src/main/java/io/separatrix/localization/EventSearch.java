package io.separatrix.localization;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.BoxExaminer;
import io.separatrix.localization.constraints.ConstraintSystem;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.search.AdaptiveCover;
import io.separatrix.localization.search.CoveredRegion;
import io.separatrix.localization.search.FitProbe;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Paving;
import io.separatrix.paver.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The search for one event with a given number of outliers, from its constraints to its fix. */
final class EventSearch {
  /** Probes for outliers look this much closer than the paving. */
  private static final double CLOSER = 0x1p-6;

  final PlacedEvent placed;
  final SearchArea area;
  final Allowance allowance;
  final ConstraintSystem system;

  EventSearch(PlacedEvent placed, int outliers) {
    this.placed = placed;
    area = new SearchArea(placed, outliers);
    allowance = new Allowance(outliers, placed.options.lateOutliers);
    system = EventConstraints.of(area, placed.readings, allowance);
  }

  static Fix run(Options options, Event event, int threads, Deadline deadline) {
    PlacedEvent placed = PlacedEvent.of(options, event);
    boolean searched = !deadline.isRequested();
    boolean automatic = options.outliers == Options.AUTOMATIC;
    int most = automatic ? mostAutoOutliers(placed) : options.outliers;
    for (int outliers = automatic ? 0 : most; ; outliers++) {
      EventSearch search = new EventSearch(placed, outliers);
      Fix fix = search.locate(threads, deadline, searched);
      if (fix.status() != Status.INCONSISTENT) {
        return fix;
      } else if (outliers == most) {
        return fix.explainedBy(Diagnosis.of(search, fix.searchBox(), deadline));
      }
    }
  }

  /**
   * Leaves a measurement for each unknown, and at least half of them: among many wrong ones, a few
   * always agree by chance.
   */
  static int mostAutoOutliers(PlacedEvent placed) {
    Options options = placed.options;
    boolean knowsHeight =
        placed.event.height().isPresent() || (options.height != null && options.height.isBounded());
    int unknowns = knowsHeight ? 2 : placed.axes.dimension();
    for (DistanceReading reading : placed.distanceReadings()) {
      if (reading.isArrival()) {
        unknowns++;
        break;
      }
    }
    int spare = Math.min(placed.suspects - unknowns, placed.suspects / 2);
    return Math.max(0, Math.max(0, spare) - options.lateOutliers);
  }

  /** Returns the size of box that shows the shape of a region well. */
  double fineSize() {
    Box guess = area.guess();
    double usual = placed.narrowestError() / (guess.dimension() == 2 ? 8 : 2);
    return Math.max(usual, Math.max(guess.maxWidth() * 0x1p-30, 16 * Boxes.spacing(guess)));
  }

  private Fix locate(int threads, Deadline deadline, boolean searched) {
    Options options = placed.options;
    SearchArea.Frame frame = area.frame(system, allowance, deadline);
    BoxExaminer examiner = system.examiner(deadline);
    Double eps = options.eps;
    if (eps == null) {
      AdaptiveCover cover =
          new AdaptiveCover(examiner, frame.box(), fineSize(), options.maxBoxes, deadline);
      List<CoveredRegion> regions = cover.regions(allowance);
      Outcome outcome =
          new Outcome(cover.eps(), cover.isComplete(), isOpen(frame, regions), searched);
      return conclude(regions, frame, outcome, examiner, deadline);
    }
    double spacing = Boxes.spacing(frame.box());
    if (eps < spacing) {
      throw placed.event.refusal(
          "eps must be at least "
              + spacing
              + ", the spacing of doubles in its frame, but is "
              + eps);
    }
    Paving paving =
        Paver.withEps(eps)
            .threads(threads)
            .maxBoxes(options.maxBoxes)
            .cancelWhen(deadline)
            .withoutOutside()
            .pave(system.separator(allowance, options.shapes), frame.box());
    List<CoveredRegion> regions = regionsOf(paving);
    Outcome outcome =
        new Outcome(eps, paving.summary().isComplete(), isOpen(frame, regions), searched);
    return conclude(regions, frame, outcome, examiner, deadline);
  }

  private boolean isOpen(SearchArea.Frame frame, List<CoveredRegion> regions) {
    boolean open = !frame.holdsAll();
    for (CoveredRegion region : regions) {
      open = open || area.isFarOutsideTheArray(region);
    }
    return open;
  }

  static List<CoveredRegion> regionsOf(Paving paving) {
    List<CoveredRegion> regions = new ArrayList<>();
    for (Region region : paving.regions()) {
      regions.add(CoveredRegion.of(region));
    }
    return regions;
  }

  /**
   * How a search ended.
   *
   * @param open whether positions beyond the frame may fit, or some are far outside the array
   * @param searched whether there was time to start it
   */
  record Outcome(double eps, boolean complete, boolean open, boolean searched) {}

  Fix conclude(
      List<CoveredRegion> found,
      SearchArea.Frame frame,
      Outcome outcome,
      BoxExaminer examiner,
      Cancellation cancellation) {
    boolean open = outcome.open();
    List<FixRegion> regions = new ArrayList<>();
    for (CoveredRegion covered : found) {
      FixRegion region = new FixRegion(area, allowance, covered, frame);
      open |= region.isOpen();
      regions.add(region);
    }
    // Where the source may be elsewhere, what is wrong in these regions proves nothing.
    boolean blames =
        outcome.complete() && !open && (allowance.outliers() > 0 || allowance.late() > 0);
    for (int i = 0; blames && i < regions.size(); i++) {
      regions.set(
          i,
          new FixRegion(
              regions.get(i), provedWrong(found, i, outcome.eps(), examiner, cancellation)));
    }
    Status status;
    if (!outcome.complete()
        || !outcome.searched()
        || ((blames || outcome.open()) && cancellation.isRequested())) {
      status = Status.INCOMPLETE;
    } else if (open) {
      status = Status.OPEN;
    } else if (regions.isEmpty()) {
      status = Status.INCONSISTENT;
    } else {
      status = regions.size() == 1 ? Status.LOCATED : Status.AMBIGUOUS;
    }
    return new Fix(area, frame.box(), status, allowance, outcome, regions, Diagnosis.NONE);
  }

  /** A suspect is proved wrong if no position in the region fits with it among the right ones. */
  private List<Measurement> provedWrong(
      List<CoveredRegion> regions,
      int index,
      double eps,
      BoxExaminer examiner,
      Cancellation cancellation) {
    CoveredRegion region = regions.get(index);
    Box hull = region.hull();
    boolean isApart = true;
    for (int i = 0; i < regions.size(); i++) {
      isApart &= i == index || !regions.get(i).hull().intersects(hull);
    }
    List<Box> boxes = isApart ? List.of(hull) : region.cover();
    Box centroid = Box.point(region.centroid());
    double resolution = CLOSER * Math.min(eps, hull.maxWidth());
    FitProbe probe = new FitProbe(examiner, resolution, cancellation);
    boolean[] wrong = new boolean[placed.suspects];
    Arrays.fill(wrong, true);
    if (isApart) {
      acquit(probe, centroid, 0, wrong.length, wrong);
    }
    for (int suspect = 0; suspect < wrong.length; suspect++) {
      Allowance trusting = allowance.trusting(suspect, suspect + 1);
      wrong[suspect] &= !cancellation.isRequested();
      for (int i = 0; i < boxes.size() && wrong[suspect]; i++) {
        wrong[suspect] = probe.search(boxes.get(i), trusting) == Verdict.OUTSIDE;
      }
    }
    List<Measurement> measurements = new ArrayList<>();
    for (Reading reading : placed.readings) {
      if (wrong[reading.suspect()]) {
        measurements.add(placed.measurement(reading));
      }
    }
    return measurements;
  }

  /** Clears a group of suspects if a point fits with them all, and else those of it that it can. */
  private boolean acquit(FitProbe probe, Box point, int from, int to, boolean[] wrong) {
    boolean fits = probe.search(point, allowance.trusting(from, to)) == Verdict.INSIDE;
    if (fits) {
      Arrays.fill(wrong, from, to, false);
    }
    // Where one half is cleared, the culprit is likely in the other, which needs no trial whole.
    for (int first = from; !fits && to - first > 1; first = (first + to) / 2) {
      if (!acquit(probe, point, first, (first + to) / 2, wrong)) {
        acquit(probe, point, (first + to) / 2, to, wrong);
        break;
      }
    }
    return fits;
  }
}

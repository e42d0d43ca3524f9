package io.separatrix.localization;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Paving;
import io.separatrix.paver.Region;
import java.util.ArrayList;
import java.util.List;

/** The search for one event, from its model to its fix. */
final class Search {
  /** The default eps grows until the paving has no more boxes than this. */
  private static final long BOXES_AT_DEFAULT_EPS = 60_000;

  /** Probes look this much closer than the paving. */
  private static final double CLOSER = 0x1p-6;

  private final Options options;
  private final Model model;
  private final int threads;
  private final Deadline deadline;
  private double eps;

  private Search(Options options, Event event, int threads, Deadline deadline) {
    this.options = options;
    this.model = new Model(options, event);
    this.threads = threads;
    this.deadline = deadline;
  }

  static Fix run(Options options, Event event, int threads, Deadline deadline) {
    Search search = new Search(options, event, threads, deadline);
    if (options.outliers != Options.AUTOMATIC) {
      return search.allowing(options.outliers, true);
    }
    for (int outliers = 0; ; outliers++) {
      boolean last = outliers == search.model.units;
      Fix fix = search.allowing(outliers, last);
      if (last || fix.status() != Status.INCONSISTENT) {
        return fix;
      }
    }
  }

  private Fix allowing(int allowed, boolean diagnose) {
    int outliers = Math.min(allowed, model.units);
    Separator set = model.set(model.readings, outliers);
    Paving paving = pave(set);
    boolean complete = paving.summary().isComplete();
    boolean open = false;
    List<FixRegion> regions = new ArrayList<>();
    for (Region local : paving.regions()) {
      List<Measurement> wrong = outliers > 0 && complete ? provedWrong(local, outliers) : List.of();
      FixRegion region = new FixRegion(local, model.site.axes, model.frame, wrong);
      open |= region.isOpen();
      regions.add(region);
    }
    boolean defaultFrame = options.frame == null && options.margin == null;
    open = open || (complete && defaultFrame && fitsBeyondFrame(set));
    Status status;
    if (!complete || ((defaultFrame || outliers > 0) && deadline.getAsBoolean())) {
      status = Status.INCOMPLETE;
    } else if (open) {
      status = Status.OPEN;
    } else if (regions.isEmpty()) {
      status = Status.INCONSISTENT;
    } else {
      status = regions.size() == 1 ? Status.LOCATED : Status.AMBIGUOUS;
    }
    Diagnosis diagnosis =
        status == Status.INCONSISTENT && diagnose
            ? Diagnosis.of(model, outliers, deadline)
            : Diagnosis.NONE;
    return new Fix(model, status, allowed, eps, regions, diagnosis);
  }

  private Paving pave(Separator set) {
    Box frame = model.frame.box();
    double spacing = 0;
    for (double bound : frame.bounds()) {
      spacing = Math.max(spacing, Math.ulp(bound));
    }
    if (options.eps != null) {
      eps = options.eps;
      if (eps < spacing) {
        throw model.site.event.refusal(
            "eps must be at least "
                + spacing
                + ", the spacing of doubles in its frame, but is "
                + eps);
      }
      return pave(set, options.maxBoxes);
    }
    boolean planar = frame.dimension() == 2;
    double error = model.narrowestError();
    eps = Math.max(error / (planar ? 8 : 2), Math.max(frame.maxWidth() * 0x1p-24, 16 * spacing));
    if (options.maxBoxes <= BOXES_AT_DEFAULT_EPS) {
      return pave(set, options.maxBoxes);
    }
    while (true) {
      Paving paving = pave(set, BOXES_AT_DEFAULT_EPS);
      if (paving.summary().isComplete() || deadline.getAsBoolean()) {
        return paving;
      }
      eps *= planar ? 4 : 2;
    }
  }

  private Paving pave(Separator set, long maxBoxes) {
    Paver paver = Paver.withEps(eps).threads(threads).maxBoxes(maxBoxes).cancelWhen(deadline);
    return paver.withoutOutside().pave(set, model.frame.box());
  }

  /**
   * The default frame is only a guess, and must not pass a distant source off as something else.
   */
  private boolean fitsBeyondFrame(Separator set) {
    List<Box> beyond = model.frame.surroundings().minus(model.frame.box());
    for (Box box : beyond) {
      if (Probe.meets(set, List.of(box), CLOSER * eps, deadline) != Verdict.OUTSIDE) {
        return true;
      }
    }
    return false;
  }

  /**
   * A unit is proved wrong if no position in the region fits with that unit among the right ones.
   */
  private List<Measurement> provedWrong(Region region, int outliers) {
    List<Condition> conditions = Conditions.of(model.site, model.readings, true);
    Box centroid = Box.point(region.centroid());
    List<Box> boxes = List.copyOf(region.boxes());
    boolean holdsCentroid = false;
    for (Box box : boxes) {
      holdsCentroid |= box.encloses(centroid);
    }
    boolean[] wrong = new boolean[model.units];
    for (int unit = 0; unit < wrong.length && !deadline.getAsBoolean(); unit++) {
      Separator set = model.trusting(unit, conditions, outliers);
      wrong[unit] =
          !(holdsCentroid && set.separate(centroid).verdict() == Verdict.INSIDE)
              && Probe.meets(set, boxes, CLOSER * eps, deadline) == Verdict.OUTSIDE;
    }
    List<Measurement> measurements = new ArrayList<>();
    for (Reading reading : model.readings) {
      if (wrong[reading.unit()]) {
        measurements.add(reading.measurement());
      }
    }
    return measurements;
  }
}

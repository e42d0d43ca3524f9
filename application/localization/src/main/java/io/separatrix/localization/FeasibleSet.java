package io.separatrix.localization;

import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paving;
import java.util.List;
import java.util.Optional;

/**
 * The positions that fit one event, for a search of your own such as a tracker's.
 *
 * @since 0.2
 */
public final class FeasibleSet {
  private final Model model;

  FeasibleSet(Model model) {
    this.model = model;
  }

  /** Returns the positions that fit all but so many measurements. Boxes must be bounded. */
  public Separator separator(int outliers) {
    return model.set(model.readings, Math.min(outliers, model.units));
  }

  /** Returns the number of measurements that can be outliers. */
  public int mostOutliers() {
    return model.units;
  }

  /** Returns the most outliers that leave enough measurements to locate with. */
  public int mostAutoOutliers() {
    return Math.max(0, model.units - model.site.axes.dimension() - 1);
  }

  /** Returns the locator's eps, or the one that suits the narrowest error bound. */
  public double eps() {
    Double given = model.options.eps;
    double usual = model.narrowestError() / (model.site.axes.dimension() == 2 ? 8 : 2);
    return given != null ? given : Math.max(usual, model.frame.box().maxWidth() * 0x1p-24);
  }

  /** Returns what the frame, the margin and the heights allow. Sides may be infinite. */
  public Box allowed() {
    return model.options.frame == null && model.options.margin == null
        ? Box.entire(model.site.axes.dimension())
        : model.frame.box();
  }

  /** Returns a bounded box, which holds every fit if the set {@link #isBounded}. */
  public Box frame(int outliers) {
    return model.frame.box();
  }

  /** Returns the box in which a search starts, at no cost. */
  public Box defaultFrame() {
    return model.frame.box();
  }

  /** Tells whether all that fits, and is not ruled out, is proved to be in the {@link #frame}. */
  public boolean isBounded(int outliers) {
    return allowed().isBounded();
  }

  /** Bounds the emission time for a source in some boxes, if the arrivals do. */
  public Optional<EmissionTime> emissionTime(List<Box> boxes, int outliers) {
    return Optional.empty();
  }

  /** Returns the fix whose regions are those of a paving. */
  public Fix fix(Paving paving, int outliers, double eps, boolean open) {
    List<FixRegion> regions =
        paving.regions().stream()
            .map(local -> new FixRegion(local, model.site.axes, model.frame, List.of()))
            .toList();
    Status closed = regions.size() == 1 ? Status.LOCATED : Status.AMBIGUOUS;
    Status found = open ? Status.OPEN : regions.isEmpty() ? Status.INCONSISTENT : closed;
    Status status = paving.summary().isComplete() ? found : Status.INCOMPLETE;
    return new Fix(model, status, outliers, eps, regions, Diagnosis.NONE);
  }
}

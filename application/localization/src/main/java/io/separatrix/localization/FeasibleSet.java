package io.separatrix.localization;

import io.separatrix.contractors.Cancellation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.paver.Paving;
import java.util.List;
import java.util.Optional;

/**
 * The positions that fit one event, for a search of your own such as a tracker's. It is immutable.
 * Each number of outliers is in addition to the locator's late ones.
 *
 * @since 0.2
 */
public final class FeasibleSet {
  private final PlacedEvent placed;
  private final EventSearch usual;

  FeasibleSet(PlacedEvent placed) {
    this.placed = placed;
    usual = new EventSearch(placed, Math.max(0, placed.options.outliers));
  }

  private EventSearch allowing(int outliers) {
    if (outliers < 0) {
      throw new IllegalArgumentException(
          "the number of outliers cannot be negative, but is " + outliers);
    }
    return outliers == usual.allowance.outliers() ? usual : new EventSearch(placed, outliers);
  }

  /**
   * Returns the positions that fit all but so many measurements, and keep to the heights and the
   * greatest range. Boxes must be bounded.
   */
  public Separator separator(int outliers) {
    EventSearch search = allowing(outliers);
    return search.area.keptToHeights(
        search.system.separator(search.allowance, placed.options.shapes));
  }

  /** Returns the number of measurements that can be outliers. */
  public int mostOutliers() {
    return placed.suspects;
  }

  /** Returns the most outliers that {@link Locator#autoOutliers} would allow. */
  public int mostAutoOutliers() {
    return EventSearch.mostAutoOutliers(placed);
  }

  /**
   * Returns the locator's eps, or the one that suits the narrowest error bound. Where no bound is a
   * length or a time, that is a thousandth of the {@link #defaultFrame}.
   */
  public double eps() {
    Double given = placed.options.eps;
    double coarsest = placed.distanceReadings().isEmpty() ? defaultFrame().maxWidth() / 1000 : 0;
    return given != null ? given : Math.max(usual.fineSize(), coarsest);
  }

  /**
   * Returns a box around what the frame, the margin, the heights, the greatest range and the reach
   * on the globe allow. For Cartesian sensors, sides may be infinite.
   */
  public Box allowed() {
    return usual.area.allowed;
  }

  /** Returns a bounded box, which holds every fit if the set {@link #isBounded}. */
  public Box frame(int outliers) {
    return search(outliers).box();
  }

  /** Returns the box in which a search starts, at no cost. */
  public Box defaultFrame() {
    return usual.area.guess();
  }

  /**
   * Tells whether all that fits, and is {@link #allowed}, is proved to be in the {@link #frame}.
   */
  public boolean isBounded(int outliers) {
    return search(outliers).holdsAll();
  }

  private SearchArea.Frame search(int outliers) {
    EventSearch search = allowing(outliers);
    return search.area.frame(search.system, search.allowance, Cancellation.NEVER);
  }

  /**
   * Bounds the emission time for a source in some bounded boxes, if there are arrivals. One of them
   * at least is taken to be right.
   */
  public Optional<EmissionTime> emissionTime(List<Box> boxes, int outliers) {
    Allowance allowance = new Allowance(outliers, placed.options.lateOutliers);
    return new EmissionBounds(placed).over(boxes, allowance, Double.NaN);
  }

  /**
   * Returns the fix whose regions are those of a paving. One that touches the paving's frame is
   * open, unless it does so at the bounds on height.
   *
   * @param open whether the fix is open in any case
   */
  public Fix fix(Paving paving, int outliers, double eps, boolean open) {
    EventSearch search = allowing(outliers);
    return search.conclude(
        EventSearch.regionsOf(paving),
        new SearchArea.Frame(paving.frame(), false),
        new EventSearch.Outcome(eps, paving.summary().isComplete(), open, true),
        search.system.examiner(Cancellation.NEVER),
        Cancellation.NEVER);
  }
}

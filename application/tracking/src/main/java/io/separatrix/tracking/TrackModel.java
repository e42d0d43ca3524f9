package io.separatrix.tracking;

import io.separatrix.contractors.Cancellation;
import io.separatrix.interval.Box;
import io.separatrix.localization.Event;
import io.separatrix.localization.FeasibleSet;
import io.separatrix.localization.Fix;
import io.separatrix.localization.LocalAxes;
import io.separatrix.localization.Locator;
import io.separatrix.paver.CoverDetail;
import io.separatrix.paver.ReachableSet;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the instants of one track share: the options, the axes and the origin of time. */
final class TrackModel {
  /**
   * The default eps grows until this many boxes suffice in the plane, and twice as many in space.
   */
  private static final long PLANAR_BOXES = 4096;

  final double maxSpeed;

  /** Tells when the present call is to stop. */
  Cancellation cancellation = Cancellation.NEVER;

  private final Locator locator;
  private @Nullable LocalAxes axes;
  private BigDecimal epoch = BigDecimal.ZERO;

  TrackModel(Locator locator, double maxSpeed) {
    this.locator = locator;
    this.maxSpeed = maxSpeed;
  }

  /** Makes an instant, or refuses the event. The first one fixes the axes and the epoch. */
  TrackInstant instant(Event event, EventTimes times, long place) {
    LocalAxes shared = axes == null ? axesFor(event) : axes;
    FeasibleSet feasible = locator.feasibleSet(event, shared);
    if (axes == null) {
      axes = shared;
      epoch = times.median();
    }
    return new TrackInstant(this, event, times, place, feasible);
  }

  private LocalAxes axesFor(Event event) {
    try {
      return locator.axesFor(event.sensors());
    } catch (IllegalArgumentException unsuitable) {
      throw EventTimes.refusal(event, String.valueOf(unsuitable.getMessage()));
    }
  }

  BigDecimal epoch() {
    return epoch;
  }

  int dimension() {
    return Objects.requireNonNull(axes).dimension();
  }

  ReachableSet anywhere() {
    return ReachableSet.anywhere(dimension(), maxSpeed);
  }

  /** Returns the outliers that every instant is allowed from the start. */
  int allowedOutliers() {
    return locator.allowedOutliers().orElse(0);
  }

  boolean findsOutliers() {
    return locator.allowedOutliers().isEmpty();
  }

  CoverDetail detail(double eps) {
    CoverDetail detail = CoverDetail.withEps(eps).maxBoxes(boxLimit()).cancelWhen(cancellation);
    return locator.chosenEps().isPresent()
        ? detail
        : detail.finerWithin(dimension() == 2 ? 128 : 768);
  }

  /** The default in the plane is twice that of a single event, since small sets get finer boxes. */
  double eps(Event event, FeasibleSet feasible, Box focus) {
    if (locator.chosenEps().isPresent()) {
      return feasible.eps();
    }
    // An angle or a level has no length to go by, and a single sensor no spread.
    boolean hasLength =
        event.measurements().stream()
            .anyMatch(measurement -> !measurement.measurementKind().distanceSigns().isEmpty());
    double eps = hasLength ? feasible.eps() : focus.maxWidth() / (dimension() == 2 ? 1000 : 100);
    return dimension() == 2 ? 2 * eps : eps;
  }

  /** Tells whether a cover that is coarser than its eps has run into the user's own limit. */
  boolean isLimitedByUser() {
    return boxLimit() == locator.boxLimit();
  }

  private long boxLimit() {
    return locator.chosenEps().isPresent()
        ? locator.boxLimit()
        : Math.min(locator.boxLimit(), PLANAR_BOXES * (dimension() - 1));
  }

  /** Returns the fix of an event by itself, which says why nothing fits, or that time ran out. */
  Fix locate(Event event) {
    return locator.threads(1).cancelWhen(cancellation::isRequested).locate(event);
  }
}

package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.geometry.Boxes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The result for one event. If the error bounds hold for all but {@link #outliers} measurements,
 * and the source is neither ruled out by the locator nor beyond the {@link #reach}, then it is in
 * one of the {@link #regions}, or else the fix is open or incomplete.
 */
public final class Fix {
  private final SearchArea area;
  private final Box frame;
  private final Status status;
  private final Allowance allowance;
  private final EventSearch.Outcome outcome;
  private final List<FixRegion> regions;
  private final Diagnosis diagnosis;

  Fix(
      SearchArea area,
      Box frame,
      Status status,
      Allowance allowance,
      EventSearch.Outcome outcome,
      List<FixRegion> regions,
      Diagnosis diagnosis) {
    this.area = area;
    this.frame = frame;
    this.status = status;
    this.allowance = allowance;
    this.outcome = outcome;
    this.regions = List.copyOf(regions);
    this.diagnosis = diagnosis;
  }

  Fix explainedBy(Diagnosis found) {
    return new Fix(area, frame, status, allowance, outcome, regions, found);
  }

  /** Returns the event. */
  public Event event() {
    return area.placed.event;
  }

  /** Returns what the search found. */
  public Status status() {
    return status;
  }

  /** Returns the regions, largest first. There are none if nothing in the search box fits. */
  public List<FixRegion> regions() {
    return regions;
  }

  /** Returns the number of outliers allowed: the locator's, or the one chosen automatically. */
  public int outliers() {
    return allowance.outliers();
  }

  /**
   * Returns the number of further outliers allowed that are late.
   *
   * @since 0.2
   */
  public int lateOutliers() {
    return allowance.late();
  }

  /**
   * Returns false if the search was stopped before it came to this event, whose regions then say
   * next to nothing.
   *
   * @since 0.2
   */
  public boolean wasSearched() {
    return outcome.searched();
  }

  /**
   * Returns how many metres from the sensors' centre the search looked, if that limit is the
   * default one on the globe. The status then speaks of positions within it.
   *
   * @since 0.2
   */
  public OptionalDouble reach() {
    return area.reach();
  }

  /**
   * Returns bounds on the emission time that hold for all regions, with the estimate of the
   * largest. There are none without arrivals, or if the fix is open.
   *
   * @since 0.2
   */
  public Optional<EmissionTime> emissionTime() {
    EmissionTime hull = null;
    for (FixRegion region : regions) {
      EmissionTime own = region.emissionTime().orElse(null);
      hull =
          hull == null || own == null
              ? own
              : new EmissionTime(
                  hull.estimate(),
                  hull.earliest().min(own.earliest()),
                  hull.latest().max(own.latest()));
    }
    return status == Status.OPEN ? Optional.empty() : Optional.ofNullable(hull);
  }

  /** Returns the size in metres at which boxes were no longer split. */
  public double eps() {
    return outcome.eps();
  }

  /** Returns the axes on which all boxes lie. */
  public LocalAxes localAxes() {
    return area.placed.axes;
  }

  /** Returns the box that was paved, on the local axes. If it is open, more may fit beyond. */
  public Box searchBox() {
    return frame;
  }

  /** Returns bounds around the search frame in the sensors' own coordinates. */
  public Box searchBounds() {
    Box box = searchBox();
    if (!localAxes().isGeodetic()) {
      return box;
    }
    // Geodetic bounds are tight only on boxes that are small beside the Earth.
    return area.clip(boundsInPieces(box, 8));
  }

  private Box boundsInPieces(Box box, int halvings) {
    if (halvings == 0) {
      return localAxes().boundsOf(box);
    }
    return boundsInPieces(Box.ofBounds(Boxes.half(box.bounds(), false)), halvings - 1)
        .hull(boundsInPieces(Box.ofBounds(Boxes.half(box.bounds(), true)), halvings - 1));
  }

  /**
   * Returns the most metres that were added to the error of a distance for converting geodetic
   * coordinates. It is 0 for Cartesian sensors.
   */
  public double geodeticError() {
    return area.placed.geodeticError;
  }

  /**
   * Returns the sensors that are suspects in every region; none if the fix is open or has no
   * region.
   */
  public List<Sensor> suspects() {
    if (regions.isEmpty()) {
      return List.of();
    }
    List<Sensor> everywhere = new ArrayList<>(regions.get(0).suspects());
    for (FixRegion region : regions) {
      everywhere.retainAll(region.suspects());
    }
    return List.copyOf(everywhere);
  }

  /**
   * Tells whether a position is in an inside or undecided box. A flat search ignores its height; in
   * space, a position without one counts if it is above or below such a box.
   *
   * @throws IllegalArgumentException if only one of the sensors and the position is geodetic
   */
  public boolean encloses(Position position) {
    LocalAxes axes = localAxes();
    Box point = Box.point(axes.toLocal(position));
    point = Boxes.grown(point, axes.conversionError(point));
    boolean lacksHeight = position.dimension() < axes.dimension();
    for (FixRegion region : regions) {
      if (axes.isGeodetic() && !axes.isOver(region.bounds(), position)) {
        continue;
      }
      if (!lacksHeight && region.covered().meets(point)) {
        return true;
      }
      for (Box box : lacksHeight ? region.local().boxes() : List.<Box>of()) {
        if (axes.isOver(axes.boundsOf(box), position)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the straight distance in metres from a position to the nearest centroid, if there is a
   * region. It is horizontal if the search is flat or the position has no height.
   *
   * @throws IllegalArgumentException if only one of the sensors and the position is geodetic
   */
  public OptionalDouble distanceTo(Position position) {
    double[] from = localAxes().inSpace(position);
    double nearest = Double.POSITIVE_INFINITY;
    for (FixRegion region : regions) {
      Position centroid = region.centroid();
      if (position.dimension() == 2) {
        centroid =
            new Position(centroid.isGeodetic(), new double[] {centroid.get(0), centroid.get(1)});
      }
      nearest = Math.min(nearest, Boxes.distance(from, localAxes().inSpace(centroid)));
    }
    return regions.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(nearest);
  }

  /**
   * Returns, for an inconsistent event, the metres to add at both ends of every error bound so that
   * some position is proved to fit. It is within about 1% of the widened bound from the least such.
   */
  public OptionalDouble shortfall() {
    return diagnosis.shortfall();
  }

  /**
   * Returns, for an inconsistent event whose measurements all have one bound, that bound widened by
   * the {@link #shortfall}.
   */
  public Optional<ErrorBound> smallestError() {
    return diagnosis.smallestError();
  }

  /**
   * Returns, for an inconsistent event, two measurements that cannot both be right, or one that
   * cannot be, such as a difference above its baseline. It is empty if no such conflict was found.
   */
  public List<Measurement> conflict() {
    return diagnosis.conflict();
  }

  /**
   * Returns a curve for each difference, range and sum, and for each arrival but one its difference
   * from the earliest that is not a suspect's.
   */
  public List<Curve> curves() {
    return EventCurves.curves(area.placed, suspects());
  }

  /**
   * Returns a contour for each measurement that has no {@linkplain #curves curve}.
   *
   * @since 0.2
   */
  public List<Contour> contours() {
    return EventCurves.contours(area.placed);
  }

  @Override
  public String toString() {
    return event().id() + ": " + status + (regions.isEmpty() ? "" : " " + regions);
  }
}

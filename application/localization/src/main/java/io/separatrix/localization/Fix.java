package io.separatrix.localization;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The result for one event. If the error bounds hold for all but {@link #outliers} measurements,
 * and the source is in the {@link #searchBox}, then it is in one of the {@link #regions}.
 */
public final class Fix {
  private final Model model;
  private final Status status;
  private final int outliers;
  private final double eps;
  private final List<FixRegion> regions;
  private final Diagnosis diagnosis;

  Fix(
      Model model,
      Status status,
      int outliers,
      double eps,
      List<FixRegion> regions,
      Diagnosis diagnosis) {
    this.model = model;
    this.status = status;
    this.outliers = outliers;
    this.eps = eps;
    this.regions = List.copyOf(regions);
    this.diagnosis = diagnosis;
  }

  /** Returns the event. */
  public Event event() {
    return model.site.event;
  }

  /** Returns what the search found. */
  public Status status() {
    return status;
  }

  /** Returns the regions, largest first. There are none if nothing in the frame fits. */
  public List<FixRegion> regions() {
    return regions;
  }

  /** Returns the number of outliers allowed: the locator's, or the one chosen automatically. */
  public int outliers() {
    return outliers;
  }

  /**
   * Returns the number of further outliers allowed that are late.
   *
   * @since 0.2
   */
  public int lateOutliers() {
    return model.options.lateOutliers;
  }

  /**
   * Returns false if the search was stopped before it came to this event, whose one region is then
   * its whole frame.
   *
   * @since 0.2
   */
  public boolean wasSearched() {
    return true;
  }

  /**
   * Returns how many metres from the sensors' centre the search looked, if that limit is the
   * default one on the globe. The status then speaks of positions within it.
   *
   * @since 0.2
   */
  public OptionalDouble reach() {
    return OptionalDouble.empty();
  }

  /**
   * Returns bounds on the emission time that hold for all regions, if the arrivals give any.
   *
   * @since 0.2
   */
  public Optional<EmissionTime> emissionTime() {
    return Optional.empty();
  }

  /** Returns the size in metres at which boxes were no longer split. */
  public double eps() {
    return eps;
  }

  /** Returns the axes on which all boxes lie. */
  public LocalAxes localAxes() {
    return model.site.axes;
  }

  /** Returns the search frame, on the local axes. The guarantee holds within it. */
  public Box searchBox() {
    return model.frame.box();
  }

  /** Returns bounds around the search frame in the sensors' own coordinates. */
  public Box searchBounds() {
    Box box = searchBox();
    if (!localAxes().isGeodetic()) {
      return box;
    }
    // Geodetic bounds are tight only on boxes that are small beside the Earth.
    return model.frame.clip(boundsInPieces(box, 8));
  }

  private Box boundsInPieces(Box box, int halvings) {
    if (halvings == 0) {
      return localAxes().boundsOf(box);
    }
    Box[] halves = Probe.halves(box);
    return boundsInPieces(halves[0], halvings - 1).hull(boundsInPieces(halves[1], halvings - 1));
  }

  /**
   * Returns the most metres that were added to the error of a distance for geodesy: for converting
   * coordinates and, in a flat search, for flattening the frame. It is 0 for Cartesian sensors.
   */
  public double geodeticError() {
    return model.geodeticError;
  }

  /** Returns the sensors that are suspects in every region; none if there is no region. */
  public List<Sensor> suspects() {
    if (regions.isEmpty() || outliers == 0) {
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
    point = SearchFrame.grown(point, axes.conversionError(point));
    boolean lacksHeight = position.dimension() < axes.dimension();
    for (FixRegion region : regions) {
      if (axes.isGeodetic() && !axes.isOver(region.bounds(), position)) {
        continue;
      }
      for (Box box : region.local().boxes()) {
        if (lacksHeight ? axes.isOver(axes.boundsOf(box), position) : box.intersects(point)) {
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
      nearest = Math.min(nearest, Site.distance(from, localAxes().inSpace(centroid)));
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
    OptionalDouble shortfall = shortfall();
    return shortfall.isPresent()
        ? model.sharedErrorWidenedBy(shortfall.getAsDouble())
        : Optional.empty();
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
    return model.curves(suspects());
  }

  /**
   * Returns a contour for each measurement that has no {@linkplain #curves curve}.
   *
   * @since 0.2
   */
  public List<Contour> contours() {
    return List.of();
  }

  @Override
  public String toString() {
    return event().id() + ": " + status + (regions.isEmpty() ? "" : " " + regions);
  }
}

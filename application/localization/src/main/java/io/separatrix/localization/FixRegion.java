package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.geometry.TangentAxes;
import io.separatrix.localization.search.CoveredRegion;
import io.separatrix.paver.Region;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** One connected region in which the source may be, in the sensors' own coordinates. */
public final class FixRegion {
  private final PlacedEvent placed;
  private final Allowance allowance;
  private final CoveredRegion covered;
  private final Position centroid;
  private final Box bounds;
  private final boolean open;
  private final List<Measurement> outliers;

  FixRegion(SearchArea area, Allowance allowance, CoveredRegion covered, SearchArea.Frame frame) {
    this.placed = area.placed;
    this.allowance = allowance;
    this.covered = covered;
    LocalAxes axes = placed.axes;
    centroid = axes.toPosition(covered.centroid());
    bounds =
        axes.isGeodetic()
            ? area.clip(geodeticBounds(covered.cover(), axes, centroid.get(1)))
            : covered.hull();
    open = area.isLeftBy(covered.hull(), bounds, frame) || area.isOnlyADirection(covered, frame);
    outliers = List.of();
  }

  /** Copies a region, with the measurements that are proved wrong in it. */
  FixRegion(FixRegion region, List<Measurement> outliers) {
    placed = region.placed;
    allowance = region.allowance;
    covered = region.covered;
    centroid = region.centroid;
    bounds = region.bounds;
    open = region.open;
    this.outliers = List.copyOf(outliers);
  }

  private static Box geodeticBounds(List<Box> boxes, LocalAxes axes, double longitude) {
    Box hull = Box.empty(axes.dimension());
    for (Box box : boxes) {
      Box bounds = axes.boundsOf(box);
      double turns = Math.rint((longitude - bounds.get(1).mid()) / 360);
      hull = hull.hull(bounds.with(1, bounds.get(1).add(Interval.of(360 * turns))));
    }
    return hull.get(1).width() < 360 ? hull : hull.with(1, Interval.of(-180, 180));
  }

  /** Returns an estimate of the centre of mass. A curved region need not hold it. */
  public Position centroid() {
    return centroid;
  }

  /**
   * Returns ranges of x, y and z, or of latitude, longitude and height, that hold the region.
   * Across the 180th meridian the longitudes run on past ±180, around the centroid's.
   */
  public Box bounds() {
    return bounds;
  }

  /** Returns the radius in metres of a disc or ball around the centroid that holds the region. */
  public double radius() {
    return onEarth(covered.radius());
  }

  /** Turns a length on the local axes into a bound on the true one. */
  private double onEarth(double metres) {
    LocalAxes axes = placed.axes;
    Box hull = covered.hull();
    return axes.isGeodetic()
        ? Rounding.mulUp(metres, axes.stretch(hull)) + 2 * axes.conversionError(hull)
        : metres;
  }

  /**
   * Returns the radius in metres of an upright cylinder around the centroid that holds every
   * position of the region that fits.
   *
   * @since 0.2
   */
  public double horizontalRadius() {
    double[] centre = covered.centroid();
    if (centre.length == 2) {
      return radius();
    }
    TangentAxes earth = placed.axes.tangent();
    double[] up = earth == null ? new double[] {0, 0, 1} : earth.heightAround(centre, 0);
    return Math.min(radius(), onEarth(covered.radiusAround(up)));
  }

  /**
   * Returns bounds on the emission time of a source in this region, if the arrivals give any.
   *
   * @since 0.2
   */
  public Optional<EmissionTime> emissionTime() {
    EmissionBounds times = new EmissionBounds(placed);
    return times.holdFor(allowance)
        ? times.over(
            EmissionBounds.finer(covered.cover()),
            allowance,
            PointFit.at(placed, centroid, outliers).emission())
        : Optional.empty();
  }

  /**
   * Returns the root mean square of the residuals at the centroid, without the {@link #outliers}.
   * It is that of the lengths and times, in metres, or else in the unit of the first measurement.
   *
   * @since 0.2
   */
  public OptionalDouble residual() {
    return PointFit.at(placed, centroid, outliers).residual();
  }

  /** Encloses the area in m², or in space the volume in m³, of the positions that fit. */
  public Interval volume() {
    return covered.volume().mul(Interval.of(1, placed.axes.stretch(covered.hull())));
  }

  /**
   * Tells whether the region reaches the side of the search frame, and so may go on beyond it, or
   * is far outside the sensors and so long that it gives only a direction.
   */
  public boolean isOpen() {
    return open;
  }

  /**
   * Returns the measurements that are proved wrong wherever in this region the source is. If a
   * sensor has several arrivals of one phase, all are listed when one at least is wrong. An open
   * fix has none.
   */
  public List<Measurement> outliers() {
    return outliers;
  }

  /** Returns the sensors of the {@link #outliers}, each once: both for a difference or a sum. */
  public List<Sensor> suspects() {
    Set<Sensor> suspects = new LinkedHashSet<>();
    for (Measurement outlier : outliers) {
      suspects.addAll(outlier.sensors());
    }
    return List.copyOf(suspects);
  }

  CoveredRegion covered() {
    return covered;
  }

  /**
   * Returns the inside and undecided boxes, on the axes of {@link Fix#localAxes}. At the default
   * eps they are made on first use, and their own volume is far coarser than {@link #volume}.
   */
  public Region local() {
    return covered.local();
  }

  @Override
  public String toString() {
    return "within " + radius() + " m of " + centroid;
  }
}

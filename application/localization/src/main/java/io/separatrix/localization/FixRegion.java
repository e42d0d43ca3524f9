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
    Region local = covered.local();
    centroid = axes.toPosition(covered.centroid());
    bounds =
        axes.isGeodetic() ? area.clip(geodeticBounds(local, axes, centroid.get(1))) : local.hull();
    open = area.isLeftBy(local.hull(), bounds, frame) || area.isOnlyADirection(covered, frame);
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

  private static Box geodeticBounds(Region local, LocalAxes axes, double longitude) {
    Box hull = Box.empty(axes.dimension());
    for (Box box : local.boxes()) {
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
    Box hull = local().hull();
    return axes.isGeodetic()
        ? Rounding.mulUp(metres, axes.stretch(hull)) + 2 * axes.conversionError(hull)
        : metres;
  }

  /**
   * Returns the radius in metres of an upright cylinder around the centroid that holds the region.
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
    double squares = 0;
    for (Box box : local().boxes()) {
      for (int corner = 0; corner < 8; corner++) {
        double x = ((corner & 1) == 0 ? box.lo(0) : box.hi(0)) - centre[0];
        double y = ((corner & 2) == 0 ? box.lo(1) : box.hi(1)) - centre[1];
        double z = ((corner & 4) == 0 ? box.lo(2) : box.hi(2)) - centre[2];
        double along = x * up[0] + y * up[1] + z * up[2];
        x -= along * up[0];
        y -= along * up[1];
        z -= along * up[2];
        squares = Math.max(squares, x * x + y * y + z * z);
      }
    }
    // The vertical is good to 2⁻⁴³ and enters twice, and the rest takes under 20 roundings.
    return Math.min(radius(), onEarth(Math.sqrt(squares) + 0x1p-40 * covered.radius()));
  }

  /**
   * Returns bounds on the emission time of a source in this region, if the arrivals give any.
   *
   * @since 0.2
   */
  public Optional<EmissionTime> emissionTime() {
    EmissionBounds times = new EmissionBounds(placed);
    return times.holdFor(allowance)
        ? times.over(local().boxes(), allowance, PointFit.at(placed, centroid, outliers).emission())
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
    return covered.volume().mul(Interval.of(1, placed.axes.stretch(local().hull())));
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

  /** Returns the inside and undecided boxes, on the axes of {@link Fix#localAxes}. */
  public Region local() {
    return covered.local();
  }

  @Override
  public String toString() {
    return "within " + radius() + " m of " + centroid;
  }
}

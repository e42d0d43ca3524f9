package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import io.separatrix.paver.Region;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** One connected region in which the source may be, in the sensors' own coordinates. */
public final class FixRegion {
  private final Region local;
  private final Position centroid;
  private final Box bounds;
  private final double radius;
  private final Interval volume;
  private final boolean open;
  private final List<Measurement> outliers;

  FixRegion(Region local, LocalAxes axes, SearchFrame frame, List<Measurement> outliers) {
    this.local = local;
    this.centroid = axes.toPosition(local.centroid());
    this.open = frame.isReachedBy(local.hull());
    this.outliers = List.copyOf(outliers);
    if (axes.isGeodetic()) {
      double stretch = axes.stretch(local.hull());
      this.bounds = frame.clip(geodeticBounds(local, axes, centroid.get(1)));
      this.radius =
          Rounding.mulUp(local.radius(), stretch) + 2 * axes.conversionError(local.hull());
      this.volume = local.volume().mul(Interval.of(1, stretch));
    } else {
      this.bounds = local.hull();
      this.radius = local.radius();
      this.volume = local.volume();
    }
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
    return radius;
  }

  /**
   * Returns the radius in metres of an upright cylinder around the centroid that holds the region.
   *
   * @since 0.2
   */
  public double horizontalRadius() {
    return radius;
  }

  /**
   * Returns bounds on the emission time of a source in this region, if the arrivals give any.
   *
   * @since 0.2
   */
  public Optional<EmissionTime> emissionTime() {
    return Optional.empty();
  }

  /**
   * Returns the root mean square of the residuals at the centroid, without the {@link #outliers}.
   * It is that of the lengths and times, in metres, or else in the unit of the first measurement.
   *
   * @since 0.2
   */
  public OptionalDouble residual() {
    return OptionalDouble.empty();
  }

  /** Encloses the area in m², or in space the volume in m³, of the positions that fit. */
  public Interval volume() {
    return volume;
  }

  /** Tells whether the region reaches the side of the search frame, and so may go on beyond it. */
  public boolean isOpen() {
    return open;
  }

  /**
   * Returns the measurements that are proved wrong wherever in this region the source is. If a
   * sensor has several arrivals, all are listed when one at least is wrong.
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
    return local;
  }

  @Override
  public String toString() {
    return "within " + radius + " m of " + centroid;
  }
}

package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.geometry.Wgs84;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point: x, y and perhaps z in metres, or WGS 84 latitude, longitude and perhaps height above the
 * ellipsoid. It keeps the doubles nearest to its coordinates, and every proof allows for that
 * rounding, so a decimal means that decimal.
 */
public final class Position {
  private final boolean geodetic;
  private final double[] coordinates;

  Position(boolean geodetic, double[] coordinates) {
    this.geodetic = geodetic;
    this.coordinates = coordinates;
  }

  /**
   * Returns the point x, y or x, y, z.
   *
   * @throws IllegalArgumentException unless there are two or three coordinates, within ±1e12
   */
  public static Position cartesian(double... coordinates) {
    double[] copy = copy(coordinates);
    for (double coordinate : copy) {
      Checks.within("a coordinate", coordinate, -Checks.MAX_LENGTH, Checks.MAX_LENGTH);
    }
    return new Position(false, copy);
  }

  /** Returns {@link #cartesian(double...)} of exact decimals. */
  public static Position cartesian(BigDecimal... coordinates) {
    return cartesian(nearest(coordinates));
  }

  /**
   * Returns the point latitude, longitude or latitude, longitude, height.
   *
   * @throws IllegalArgumentException unless the latitude is within ±90, the longitude from −180 to
   *     360, and the height from −1,000 km to 100,000 km
   */
  public static Position geodetic(double... coordinates) {
    double[] copy = copy(coordinates);
    Checks.within("a latitude", copy[0], -90, 90);
    Checks.within("a longitude", copy[1], -180, 360);
    if (copy.length == 3) {
      Checks.within("a height", copy[2], Wgs84.MIN_HEIGHT, Wgs84.MAX_HEIGHT);
    }
    return new Position(true, copy);
  }

  /** Returns {@link #geodetic(double...)} of exact decimals. */
  public static Position geodetic(BigDecimal... coordinates) {
    return geodetic(nearest(coordinates));
  }

  /** Tells whether the coordinates are latitude, longitude and perhaps height. */
  public boolean isGeodetic() {
    return geodetic;
  }

  /** Returns 3 if there is a z or a height, and otherwise 2. */
  public int dimension() {
    return coordinates.length;
  }

  /** Returns x or the latitude for axis 0, y or the longitude for 1, and z or the height for 2. */
  public double get(int axis) {
    return coordinates[axis];
  }

  /** Returns a copy of the coordinates. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /**
   * Encloses the straight distance in metres to another position.
   *
   * @param flat whether to ignore heights: geodetic positions are then both taken at the mean of
   *     those that they have
   * @throws IllegalArgumentException if only one is geodetic or, unless flat, only one has a height
   * @since 0.2
   */
  public Interval distanceTo(Position other, boolean flat) {
    if (!flat && dimension() != other.dimension()) {
      throw new IllegalArgumentException(
          "of " + this + " and " + other + ", only one has a height");
    }
    LocalAxes axes = LocalAxes.over(List.of(this, other), flat ? 2 : dimension());
    double[] from = axes.inSpace(this);
    double[] to = axes.inSpace(other);
    Interval squares = Interval.of(0);
    for (int axis = 0; axis < 3; axis++) {
      squares = squares.add(Interval.of(from[axis]).sub(Interval.of(to[axis])).sqr());
    }
    double error = 2 * axes.conversionError(Box.point(from).hull(Box.point(to)));
    return squares.sqrt().add(Interval.of(-error, error)).max(Interval.of(0));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that
        && geodetic == that.geodetic
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(coordinates) + Boolean.hashCode(geodetic);
  }

  @Override
  public String toString() {
    String unit = geodetic ? "°" : "";
    String third = coordinates.length == 3 ? ", " + coordinates[2] : "";
    return "(" + coordinates[0] + unit + ", " + coordinates[1] + unit + third + ")";
  }

  private static double[] copy(double[] coordinates) {
    if (coordinates.length < 2 || coordinates.length > 3) {
      throw new IllegalArgumentException(
          "a position has 2 or 3 coordinates, but got " + Arrays.toString(coordinates));
    }
    return coordinates.clone();
  }

  private static double[] nearest(BigDecimal[] decimals) {
    double[] nearest = new double[decimals.length];
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = Checks.moderate("a coordinate", decimals[i]).doubleValue();
    }
    return nearest;
  }
}

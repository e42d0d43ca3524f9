package io.separatrix.localization.constraints;

/**
 * The length {@code metres + seconds · speed}, for a speed that is not yet fixed.
 *
 * @param metres the part that does not depend on the speed
 * @param seconds the part that does
 * @param size the sum of the magnitudes of all its terms at the greatest speed, which bounds what
 *     rounding has done to it; see {@link LinearRows#ROUNDING}
 */
public record TravelLength(double metres, double seconds, double size) {
  /** Returns a length that does not depend on the speed. */
  public static TravelLength of(double metres) {
    return new TravelLength(metres, 0, Math.abs(metres));
  }

  /** Returns the sum. */
  public TravelLength plus(TravelLength other) {
    return new TravelLength(metres + other.metres, seconds + other.seconds, size + other.size);
  }

  /** Returns the difference. */
  public TravelLength minus(TravelLength other) {
    return plus(other.times(-1));
  }

  /** Returns a multiple. */
  public TravelLength times(double factor) {
    return new TravelLength(metres * factor, seconds * factor, size * Math.abs(factor));
  }

  /** Returns the length at one speed, to nearest. */
  public double at(double speed) {
    return metres + seconds * speed;
  }

  /** Bounds the error of {@link #at}. */
  public double error() {
    return LinearRows.ROUNDING * size;
  }
}

package io.separatrix.tracking.clocks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What became of one receiver's detections of beacons.
 *
 * @param sensor the receiver's id
 * @param detections how many there are in the log
 * @param echoes how many closely follow another of the same beacon
 * @param residuals one for each that was matched with another receiver's
 * @param resets about when the clock jumped or was lost, on the reference's clock
 * @param failure why the receiver has no clock, if it has none
 * @param misplacement why its position looks wrong, if it does
 * @since 0.2
 */
public record ReceiverReport(
    String sensor,
    int detections,
    int echoes,
    List<Residual> residuals,
    List<BigDecimal> resets,
    Optional<String> failure,
    Optional<String> misplacement) {
  /**
   * How a detection differs from the fit.
   *
   * @param beacon the transmitter that it is of
   * @param time about when it was, in seconds on the reference's clock
   * @param seconds how much later it was than the fit expects
   * @param used whether the bounds rest on it
   */
  public record Residual(String beacon, double time, double seconds, boolean used) {}

  /** Copies the lists. */
  public ReceiverReport {
    residuals = List.copyOf(residuals);
    resets = List.copyOf(resets);
  }

  /** Returns how many detections the bounds rest on. */
  public int used() {
    return (int) residuals.stream().filter(Residual::used).count();
  }

  /** Returns how many were matched, but set aside as wrong. */
  public int setAside() {
    return residuals.size() - used();
  }

  /** Returns how many fit no other receiver's, or are of a beacon that was left out. */
  public int unmatched() {
    return detections - echoes - residuals.size();
  }

  /** Returns the root mean square of the residuals of those used, in seconds. */
  public OptionalDouble rms() {
    return residuals.stream()
        .filter(Residual::used)
        .mapToDouble(residual -> residual.seconds() * residual.seconds())
        .average()
        .stream()
        .map(Math::sqrt)
        .findFirst();
  }
}

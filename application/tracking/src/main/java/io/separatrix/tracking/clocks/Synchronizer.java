package io.separatrix.tracking.clocks;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Bounds the clocks of receivers from what they heard of beacons. It is immutable and safe to
 * share: each option returns another synchronizer, or raises {@link IllegalArgumentException} for a
 * value out of range.
 *
 * <pre>{@code
 * Clocks clocks =
 *     Synchronizer.withError(ErrorBound.parse("4ms")).speed(1531).synchronize(beacons, log).clocks();
 * }</pre>
 *
 * @since 0.2
 */
public final class Synchronizer {
  private static final int REFERENCES_TO_TRY = 3;

  /** Travel is timed by the reference's clock, whose seconds may be 100 ppm off, and rounding. */
  private static final double REFERENCE_RATE = 1.000001e-4;

  private final Settings settings;

  private Synchronizer(Settings settings) {
    this.settings = settings;
  }

  /**
   * Returns a synchronizer with this bound for each detection that has none, nor has its sensor.
   */
  public static Synchronizer withError(ErrorBound error) {
    return new Synchronizer(new Settings(List.of(error)));
  }

  /** Returns a synchronizer for detections or sensors with their own bounds. */
  public static Synchronizer withOwnErrors() {
    return new Synchronizer(new Settings(List.of()));
  }

  /** Sets the signal's speed in m/s, which is required. */
  public Synchronizer speed(double speed) {
    return speed(Interval.of(speed));
  }

  /** Sets a range that holds the speed, which is the same on all the paths of one ping. */
  public Synchronizer speed(Interval speed) {
    if (speed.isEmpty() || !speed.isBounded() || speed.lo() < 1e-9) {
      throw new IllegalArgumentException("the speed must be finite and above 0, but is " + speed);
    }
    Settings changed = settings.copy();
    changed.slowness = Interval.of(1 - REFERENCE_RATE, 1 + REFERENCE_RATE).div(speed);
    return new Synchronizer(changed);
  }

  /** Lets each sensor and each beacon be up to this many metres from its stated position. */
  public Synchronizer sensorError(double metres) {
    if (!(metres >= 0 && Double.isFinite(metres))) {
      throw new IllegalArgumentException(
          "the sensor error must be finite and not negative, but is " + metres);
    }
    Settings changed = settings.copy();
    changed.sensorError = metres;
    return new Synchronizer(changed);
  }

  /** Ignores the heights of sensors and beacons. */
  public Synchronizer flat() {
    Settings changed = settings.copy();
    changed.flat = true;
    return new Synchronizer(changed);
  }

  /**
   * Sets the most by which any clock's rate changes, the reference's included, in ppm an hour. The
   * default is {@value Clocks#DEFAULT_WANDER}.
   */
  public Synchronizer wander(double ppmAnHour) {
    Envelope.curvature(ppmAnHour);
    Settings changed = settings.copy();
    changed.wander = ppmAnHour;
    return new Synchronizer(changed);
  }

  /**
   * States that no two clocks differ by more than this many seconds. Beacons that ping at regular
   * intervals can be matched if it is under half of the interval.
   */
  public Synchronizer maxOffset(double seconds) {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("the greatest offset must be above 0, but is " + seconds);
    }
    Settings changed = settings.copy();
    changed.maxOffset = seconds;
    return new Synchronizer(changed);
  }

  /**
   * Names the sensor whose clock the others count from. The default is one that hears well all the
   * time, lies in the middle of the array, and whose clock agrees best with others.
   */
  public Synchronizer reference(String sensor) {
    Settings changed = settings.copy();
    changed.reference = Objects.requireNonNull(sensor);
    return new Synchronizer(changed);
  }

  /** Stops with a {@link CancellationException} once the condition holds, as on an interrupt. */
  public Synchronizer cancelWhen(BooleanSupplier condition) {
    Settings changed = settings.copy();
    changed.cancelled = Objects.requireNonNull(condition);
    return new Synchronizer(changed);
  }

  /**
   * Matches the beacons' pings across receivers, and bounds every clock that they link to the
   * reference.
   *
   * @throws IllegalArgumentException with the reason, if no two clocks can be linked or most
   *     detections contradict the options
   */
  public Synchronization synchronize(List<Beacon> beacons, DetectionLog log) {
    if (settings.slowness.isEmpty()) {
      throw new IllegalArgumentException("synchronising needs the signal's speed");
    }
    BeaconSurvey survey = new BeaconSurvey(settings, beacons, log);
    PingMatcher first = firstMatching(survey);
    List<Receiver> candidates =
        settings.reference != null
            ? List.of(first.reference)
            : ReferenceChoice.best(survey, first, REFERENCES_TO_TRY);
    Adjustment fallback = null;
    IllegalArgumentException refusal = null;
    for (Receiver reference : candidates) {
      try {
        Adjustment adjustment =
            new Adjustment(
                survey, reference == first.reference ? first : new PingMatcher(survey, reference));
        if (!adjustment.referenceSeemsReset() && !adjustment.biases.containsKey(reference)) {
          return Findings.of(adjustment);
        }
        fallback = fallback == null ? adjustment : fallback;
      } catch (IllegalArgumentException e) {
        refusal = refusal == null ? e : refusal;
      }
    }
    if (fallback == null) {
      throw Objects.requireNonNull(refusal);
    }
    return Findings.of(fallback);
  }

  /** Starts from the stated reference, or else from one that most receivers can be linked to. */
  private PingMatcher firstMatching(BeaconSurvey survey) {
    List<Receiver> left = new ArrayList<>(survey.receivers);
    left.removeIf(receiver -> receiver.size() == 0);
    if (left.size() < 2) {
      throw new IllegalArgumentException(
          "synchronising needs two receivers that heard a beacon, but %s did; check the beacons' names"
              .formatted(left.isEmpty() ? "none" : "only '" + left.get(0).sensor + "'"));
    }
    List<Receiver> hearing = List.copyOf(left);
    if (settings.reference != null) {
      left.removeIf(receiver -> !receiver.sensor.id().equals(settings.reference));
      if (left.isEmpty()) {
        throw new IllegalArgumentException(
            "the reference '"
                + settings.reference
                + "' is not among the sensors that heard a beacon");
      }
    }
    left.sort(Comparator.comparingInt(receiver -> -receiver.size()));
    PingMatcher best = null;
    for (int tried = 0; tried < REFERENCES_TO_TRY && !left.isEmpty(); tried++) {
      PingMatcher matching = new PingMatcher(survey, left.get(0));
      best = best == null || linked(matching) > linked(best) ? matching : best;
      matching.periods.forEach(period -> left.remove(period.receiver));
      if (left.size() <= linked(best) || !matching.ambiguities.isEmpty()) {
        break;
      }
    }
    PingMatcher matching = Objects.requireNonNull(best);
    if (linked(matching) == 1) {
      Receiver other =
          hearing.stream()
              .filter(receiver -> receiver != matching.reference)
              .max(Comparator.comparing(matching.ambiguities::containsKey))
              .orElseThrow();
      throw new IllegalArgumentException(
          "no receiver can be synchronised with '%s'. For '%s', %s"
              .formatted(
                  matching.reference.sensor, other.sensor, Findings.unmatched(matching, other)));
    }
    return matching;
  }

  private static long linked(PingMatcher matching) {
    return matching.periods.stream().map(period -> period.receiver).distinct().count();
  }
}

package io.separatrix.localization;

import com.google.common.math.Quantiles;
import io.separatrix.localization.fitting.Corrections;
import io.separatrix.localization.fitting.KnownEvent;
import io.separatrix.localization.fitting.NeededBounds;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * How far measurements were off, in events whose true positions are known: the evidence for an
 * error bound. It speaks of these events only, and promises nothing about others.
 *
 * <p>All measurements are treated alike, whatever bounds they carry. A range of speeds is taken at
 * its middle, and frames and heights play no part.
 *
 * <p>Residuals and bounds are in one {@linkplain #quantity quantity}. That of sums of distances is
 * length, or time if they have phases or speeds of their own. For a mix, see {@link #in}.
 */
public final class Calibration {
  private static final double[] SHARES = {0.95, 0.99, 1};
  private static final int USUAL_OUTLIERS = 2;

  /**
   * The residuals, measured minus true, of one sensor. Those of arrivals count from their event's
   * median, and that of a difference or a sum counts for both of its sensors.
   *
   * @param sensor the sensor's id
   * @param count the number of residuals, at least 1
   * @param min the least
   * @param median the middle one, which shows a bias
   * @param max the greatest
   * @param rms their root mean square
   */
  public record Residuals(
      String sensor, int count, double min, double median, double max, double rms) {}

  /**
   * Options under which the true position would have fitted in a share of the events.
   *
   * @param share the share asked for, above 0 and at most 1
   * @param outliers the number of outliers allowed
   * @param error the least two-sided bound, rounded up
   * @param offCentreError a bound that may be narrower, for biased measurements other than
   *     arrivals; it equals {@code error} where it would gain nothing
   */
  public record Setting(double share, int outliers, ErrorBound error, ErrorBound offCentreError) {}

  /**
   * A sensor's delay or bias, for {@link Sensor#withDelay}. It stands for all of the delay, what
   * the sensor had included. Those of arrivals and differences count from their median.
   *
   * @param sensor the sensor's id
   * @param amount in the base unit of the quantity; a stated length is converted to a time, or the
   *     reverse, at the greatest speed
   * @param quantity time if all the distances were measured as times
   * @since 0.2
   */
  public record Delay(String sensor, BigDecimal amount, PhysicalQuantity quantity) {}

  /**
   * What would make the measurements more exact. It is found by least squares that ignore outliers,
   * and holds only what stands out from the noise.
   *
   * @param scale for {@link Locator#scale(BigDecimal)}
   * @param delays none, or one for each sensor with three or more measurements, up to 300 sensors
   * @param corrected the calibration of the same events with both applied
   * @since 0.2
   */
  public record Correction(Optional<BigDecimal> scale, List<Delay> delays, Calibration corrected) {}

  /** Collects events. It keeps a few numbers for each measurement, and is not safe to share. */
  public static final class Builder {
    private final Options options;
    private final List<KnownEvent> events = new ArrayList<>();
    private final Map<String, Sensor> sensors = new HashMap<>();

    Builder(Options options) {
      this.options = options;
    }

    /**
     * Adds an event and returns this builder.
     *
     * @throws IllegalArgumentException if the event lacks a speed that it needs, or the truth lacks
     *     a height or is not in the sensors' kind of coordinates; nothing is added then
     */
    public Builder add(Event event, Position truth) {
      events.add(Observations.at(truth, options, event));
      event.sensors().forEach(sensor -> sensors.putIfAbsent(sensor.id(), sensor));
      return this;
    }

    /**
     * Returns the calibration of the events so far.
     *
     * @throws IllegalArgumentException if there are none
     */
    public Calibration build() {
      if (events.isEmpty()) {
        throw new IllegalArgumentException(
            "calibration needs an event with a true position, and there is none");
      }
      return of(new Survey(options, List.copyOf(events), Map.copyOf(sensors)));
    }
  }

  private record Survey(Options options, List<KnownEvent> events, Map<String, Sensor> sensors) {}

  private final Survey survey;
  private final NeededBounds needed;
  private final PhysicalQuantity quantity;

  private Calibration(Survey survey, NeededBounds needed, PhysicalQuantity quantity) {
    this.survey = survey;
    this.needed = needed;
    this.quantity = quantity;
  }

  private static Calibration of(Survey survey) {
    NeededBounds needed = new NeededBounds(survey.events(), survey.options().lateOutliers);
    return new Calibration(survey, needed, needed.quantities().get(0));
  }

  /** Returns the number of events. */
  public int events() {
    return survey.events().size();
  }

  /**
   * Returns the quantity of the residuals and the bounds.
   *
   * @since 0.2
   */
  public PhysicalQuantity quantity() {
    return quantity;
  }

  /**
   * Returns each quantity that needs a bound.
   *
   * @since 0.2
   */
  public List<PhysicalQuantity> quantities() {
    return needed.quantities();
  }

  /**
   * Returns this calibration in another of its {@link #quantities}. Their settings for one share
   * and one number of outliers hold together.
   *
   * @throws IllegalArgumentException if nothing was measured in that quantity
   * @since 0.2
   */
  public Calibration in(PhysicalQuantity other) {
    if (!quantities().contains(other)) {
      throw new IllegalArgumentException(
          "the residuals are in " + quantities() + ", not in " + other);
    }
    return new Calibration(survey, needed, other);
  }

  /** Returns the residuals of each sensor, in order of id. */
  public List<Residuals> residuals() {
    List<Residuals> all = new ArrayList<>();
    needed.bySensor(quantity).asMap().forEach((id, values) -> all.add(summarize(id, values)));
    return List.copyOf(all);
  }

  /**
   * Fits a scale and the sensors' delays, and returns them if any stands out from the noise.
   *
   * @since 0.2
   */
  public Optional<Correction> correction() {
    List<KnownEvent> events = survey.events();
    Optional<BigDecimal> scale = Optional.empty();
    List<Delay> delays = new ArrayList<>();
    for (PhysicalQuantity each :
        events.stream().flatMap(KnownEvent::quantities).distinct().toList()) {
      Corrections found = new Corrections(events, each);
      events = found.events();
      scale = scale.or(found::scale);
      found.delays().forEach((id, left) -> delays.add(whole(id, left, found)));
    }
    if (scale.isEmpty() && delays.isEmpty()) {
      return Optional.empty();
    }
    Survey corrected = new Survey(survey.options(), events, survey.sensors());
    return Optional.of(new Correction(scale, List.copyOf(delays), of(corrected)));
  }

  /** Adds to the delay that was left in the residuals the one that had been taken off. */
  private Delay whole(String id, double left, Corrections found) {
    Sensor sensor = Objects.requireNonNull(survey.sensors().get(id));
    PhysicalQuantity unit = found.delayQuantity();
    double converted =
        unit.equals(PhysicalQuantity.TIME)
            ? sensor.delay(PhysicalQuantity.LENGTH).doubleValue() / found.speed()
            : sensor.delay(PhysicalQuantity.TIME).doubleValue() * found.speed();
    boolean converts = unit.equals(PhysicalQuantity.TIME) || unit.equals(PhysicalQuantity.LENGTH);
    BigDecimal amount =
        sensor.delay(unit).add(BigDecimal.valueOf(left + (converts ? converted : 0)));
    return new Delay(id, amount.stripTrailingZeros(), unit);
  }

  /**
   * Returns the settings for 95%, 99% and all, with 0, 1, 2 and the locator's number of outliers.
   */
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (double share : SHARES) {
      for (int outliers = 0; outliers <= USUAL_OUTLIERS; outliers++) {
        settings.add(setting(share, outliers));
      }
      if (survey.options().outliers > USUAL_OUTLIERS) {
        settings.add(setting(share, survey.options().outliers));
      }
    }
    return List.copyOf(settings);
  }

  /**
   * Returns the error bound that would have enclosed at least a share of the true positions.
   *
   * @throws IllegalArgumentException unless 0 &lt; share ≤ 1 and outliers ≥ 0
   */
  public Setting setting(double share, int outliers) {
    if (!(share > 0 && share <= 1) || outliers < 0) {
      throw new IllegalArgumentException(
          "the share must be above 0 and at most 1, and the outliers not negative, but they are "
              + share
              + " and "
              + outliers);
    }
    return new Setting(
        share, outliers, bound(share, outliers, false), bound(share, outliers, true));
  }

  private ErrorBound bound(double share, int outliers, boolean offCentre) {
    NeededBounds.Bound bound =
        needed.bounds(share, outliers, offCentre).get(quantities().indexOf(quantity));
    BigDecimal bias = Checks.decimal("a bias", bound.bias());
    ErrorBound point = ErrorBound.of(bias, bias, quantity);
    return bound.halfWidth() > 0 ? point.widened(bound.halfWidth()) : point;
  }

  private static Residuals summarize(String sensor, Collection<Double> values) {
    double squares = values.stream().mapToDouble(value -> value * value).sum();
    return new Residuals(
        sensor,
        values.size(),
        Collections.min(values),
        Quantiles.median().compute(values),
        Collections.max(values),
        Math.sqrt(squares / values.size()));
  }
}

package io.separatrix.localization;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How far measurements were off, in events whose true positions are known: the evidence for an
 * error bound. It speaks of these events only, and promises nothing about others.
 *
 * <p>All measurements are treated alike, whatever bounds they carry. A range of speeds is taken at
 * its middle, and frames and heights play no part.
 */
public final class Calibration {
  private static final double[] SHARES = {0.95, 0.99, 1};
  private static final int USUAL_OUTLIERS = 2;

  /**
   * An off-centre bound is tried around the middle of the residuals without such a share at each
   * end.
   */
  private static final double[] TAILS = {0, 0.001, 0.01, 0.05, 0.25};

  /**
   * The residuals, measured minus true in metres, of one sensor. Those of arrivals count from their
   * event's median, and that of a difference or a sum counts for both of its sensors.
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
   * @param error the least two-sided bound in metres, rounded up
   * @param offCentreError a bound that may be narrower, for biased differences, ranges or sums; it
   *     equals {@code error} where it would gain nothing
   */
  public record Setting(double share, int outliers, ErrorBound error, ErrorBound offCentreError) {}

  /** Collects events. It keeps two numbers for each measurement, and is not safe to share. */
  public static final class Builder {
    private final Options options;
    private final List<Misfit> events = new ArrayList<>();
    private final Map<String, Samples> bySensor = new TreeMap<>();
    private final Samples direct = new Samples();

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
      Site site = new Site(options, event);
      double[] residuals = Misfit.residuals(site, truth);
      events.add(new Misfit(site, residuals));
      for (int i = 0; i < residuals.length; i++) {
        Measurement measurement = event.measurements().get(i);
        for (Sensor sensor : measurement.sensors()) {
          bySensor.computeIfAbsent(sensor.id(), id -> new Samples()).add(residuals[i]);
        }
        if (measurement.kind() != Measurement.Kind.ARRIVAL) {
          direct.add(residuals[i]);
        }
      }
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
      return new Calibration(this);
    }
  }

  private final List<Misfit> events;
  private final List<Residuals> residuals;
  private final double[] biases;
  private final int mostOutliers;

  private Calibration(Builder builder) {
    events = List.copyOf(builder.events);
    List<Residuals> all = new ArrayList<>();
    builder.bySensor.forEach((id, samples) -> all.add(summarize(id, samples.sorted())));
    residuals = List.copyOf(all);
    double[] direct = builder.direct.sorted();
    biases = new double[direct.length == 0 ? 0 : TAILS.length];
    for (int i = 0; i < biases.length; i++) {
      int cut = (int) (TAILS[i] * direct.length);
      biases[i] = 0.5 * (direct[cut] + direct[direct.length - 1 - cut]);
    }
    mostOutliers = builder.options.outliers;
  }

  /** Returns the number of events. */
  public int events() {
    return events.size();
  }

  /** Returns the residuals of each sensor, in order of id. */
  public List<Residuals> residuals() {
    return residuals;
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
      if (mostOutliers > USUAL_OUTLIERS) {
        settings.add(setting(share, mostOutliers));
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
    double centred = halfWidth(share, outliers, 0);
    double narrowest = centred;
    double bestBias = 0;
    for (double bias : biases) {
      double halfWidth = halfWidth(share, outliers, bias);
      if (halfWidth < narrowest) {
        narrowest = halfWidth;
        bestBias = bias;
      }
    }
    return new Setting(share, outliers, bound(0, centred), bound(bestBias, narrowest));
  }

  private double halfWidth(double share, int outliers, double bias) {
    double[] needed = new double[events.size()];
    for (int i = 0; i < needed.length; i++) {
      needed[i] = events.get(i).halfWidth(outliers, bias);
    }
    Arrays.sort(needed);
    BigDecimal count = BigDecimal.valueOf(share).multiply(BigDecimal.valueOf(needed.length));
    return needed[count.setScale(0, RoundingMode.CEILING).intValue() - 1];
  }

  private static ErrorBound bound(double bias, double halfWidth) {
    ErrorBound point = ErrorBound.metres(bias, bias);
    return halfWidth > 0 ? point.widened(halfWidth) : point;
  }

  private static Residuals summarize(String sensor, double[] sorted) {
    double squares = 0;
    for (double residual : sorted) {
      squares += residual * residual;
    }
    int count = sorted.length;
    return new Residuals(
        sensor,
        count,
        sorted[0],
        Samples.median(sorted),
        sorted[count - 1],
        Math.sqrt(squares / count));
  }
}

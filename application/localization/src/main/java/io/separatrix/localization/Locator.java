package io.separatrix.localization;

import io.separatrix.contractors.shape.Shapes;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Finds every position that fits an event. It is immutable and safe to share: each option returns
 * another locator, or raises {@link IllegalArgumentException} for a value out of range.
 *
 * <pre>{@code
 * Fix fix = Locator.withError(ErrorBound.metres(15)).speed(330).locate(event);
 * }</pre>
 */
public final class Locator {
  private static final int MAX_THREADS = 1024;

  private final Options options;

  private Locator(Options options) {
    if (options.flat && options.height != null) {
      throw new IllegalArgumentException(
          "a flat search has no height, so it cannot keep to the heights " + options.height);
    }
    this.options = options;
  }

  /** Returns a locator with this bound for each measurement that has none, nor has its sensor. */
  public static Locator withError(ErrorBound error) {
    return new Locator(new Options(Shapes.load(), Objects.requireNonNull(error)));
  }

  /** Returns a locator for calibration, or for measurements or sensors with their own bounds. */
  public static Locator withOwnErrors() {
    return new Locator(new Options(Shapes.load(), null));
  }

  /**
   * Adds a bound for the measurements of its quantity, in place of an earlier one in the same unit.
   * Where there is one in metres and one in seconds, a measurement takes that in its own unit.
   *
   * @since 0.2
   */
  public Locator error(ErrorBound error) {
    List<ErrorBound> errors = new ArrayList<>(List.of(error));
    for (ErrorBound earlier : options.errors) {
      if (!earlier.quantity().equals(error.quantity())) {
        errors.add(earlier);
      }
    }
    Options changed = options.copy();
    changed.errors = List.copyOf(errors);
    return new Locator(changed);
  }

  /** Sets the signal's speed in m/s. Times need one, here or in their event. */
  public Locator speed(double speed) {
    return speed(Interval.of(speed));
  }

  /** Sets a range that holds the speed, which is the same on all the paths of one event. */
  public Locator speed(Interval speed) {
    Options changed = options.copy();
    changed.speed = Checks.speed(speed);
    return new Locator(changed);
  }

  /**
   * Sets the speed in m/s of the measurements with this phase, such as "P" or "S".
   *
   * @since 0.2
   */
  public Locator speed(String phase, double speed) {
    return speed(phase, Interval.of(speed));
  }

  /**
   * Sets a range that holds the speed of a phase.
   *
   * @since 0.2
   */
  public Locator speed(String phase, Interval speed) {
    Map<String, Interval> speeds = new HashMap<>(options.phaseSpeeds);
    speeds.put(phase, Checks.speed(speed));
    Options changed = options.copy();
    changed.phaseSpeeds = Map.copyOf(speeds);
    return new Locator(changed);
  }

  /** Sets the speed to that of sound in still, dry air: 331.3 √(1 + T / 273.15) m/s at T °C. */
  public Locator temperature(double celsius) {
    return temperature(Interval.of(celsius));
  }

  /** Sets a range that holds the air's {@link #temperature(double)}. */
  public Locator temperature(Interval celsius) {
    return speed(Checks.speedInAir(celsius));
  }

  /**
   * Lets up to this many measurements of an event be wrong by any amount; none by default. All the
   * arrivals at one sensor count as one measurement.
   */
  public Locator outliers(int count) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "the number of outliers cannot be negative, but is " + count);
    }
    Options changed = options.copy();
    changed.outliers = count;
    return new Locator(changed);
  }

  /**
   * Allows each event the fewest outliers that leave it a solution; see {@link Fix#outliers}. It
   * keeps a measurement for each unknown, and at least half of them.
   */
  public Locator autoOutliers() {
    Options changed = options.copy();
    changed.outliers = Options.AUTOMATIC;
    return new Locator(changed);
  }

  /**
   * Lets up to this many further measurements be too late or too long by any amount, as echoes are,
   * but never early. An echo can move a difference or a bearing either way.
   *
   * @since 0.2
   */
  public Locator lateOutliers(int count) {
    Options changed = options.copy();
    changed.lateOutliers =
        (int) Checks.within("the number of late outliers", count, 0, Integer.MAX_VALUE);
    return new Locator(changed);
  }

  /**
   * Takes a measured range, difference or sum as scale × true + error.
   *
   * @since 0.2
   */
  public Locator scale(BigDecimal scale) {
    if (!(scale.doubleValue() >= 1e-6 && scale.doubleValue() <= 1e6)) {
      throw new IllegalArgumentException("the scale must be from 1e-6 to 1e6, but is " + scale);
    }
    Options changed = options.copy();
    changed.scale = scale;
    return new Locator(changed);
  }

  /**
   * Sets the {@link #scale(BigDecimal)} to the decimal that a double prints as.
   *
   * @since 0.2
   */
  public Locator scale(double scale) {
    return scale(Checks.decimal("the scale", scale));
  }

  /**
   * Corrects a compass: a true bearing is the measured one plus this many degrees.
   *
   * @since 0.2
   */
  public Locator declination(double degreesEast) {
    Options changed = options.copy();
    changed.declination =
        BigDecimal.valueOf(Checks.within("the declination", degreesEast, -180, 180));
    return new Locator(changed);
  }

  /**
   * Keeps the source within this many metres of every sensor of its event, outliers included.
   *
   * @since 0.2
   */
  public Locator maxRange(double metres) {
    Options changed = options.copy();
    changed.maxRange = Checks.length("the greatest range", metres);
    return new Locator(changed);
  }

  /**
   * Lets the source be up to this many metres above or below its event's own height.
   *
   * @since 0.2
   */
  public Locator heightError(double metres) {
    Options changed = options.copy();
    changed.heightError = Checks.length("the height error", metres);
    return new Locator(changed);
  }

  /** Lets each sensor be up to this many metres from its stated position. */
  public Locator sensorError(double metres) {
    Options changed = options.copy();
    changed.sensorError = Checks.length("the sensor error", metres);
    return new Locator(changed);
  }

  /** Ignores the sensors' heights and searches a plane, or for geodetic ones a level surface. */
  public Locator flat() {
    Options changed = options.copy();
    changed.flat = true;
    return new Locator(changed);
  }

  /**
   * Bounds the source's z, or its height above the ellipsoid. One end may be infinite. A region
   * that reaches these bounds is not {@linkplain Status#OPEN open} for that.
   */
  public Locator height(Interval metres) {
    Options changed = options.copy();
    changed.height = Checks.heights(metres);
    return new Locator(changed);
  }

  /**
   * Searches only this box, in the sensors' own coordinates, in place of a margin. Without a third
   * side it leaves the height free, and a flat search ignores a third side.
   */
  public Locator frame(Box frame) {
    if (frame.isEmpty() || frame.dimension() < 2 || frame.dimension() > 3) {
      throw new IllegalArgumentException("the frame needs 2 or 3 sides, but is " + frame);
    }
    for (double bound : frame.bounds()) {
      Checks.within("a bound of the frame", bound, -Checks.MAX_LENGTH, Checks.MAX_LENGTH);
    }
    Options changed = options.copy();
    changed.frame = frame;
    changed.margin = null;
    return new Locator(changed);
  }

  /**
   * Searches only the box around each event's sensors, grown by this many metres, in place of a
   * frame. With neither, a search looks everywhere, or on the globe within its {@link Fix#reach}.
   */
  public Locator margin(double metres) {
    Options changed = options.copy();
    changed.margin = Checks.length("the margin", metres);
    changed.frame = null;
    return new Locator(changed);
  }

  /**
   * Sets the size in metres at which boxes are no longer split. By default each event finds its
   * own, with a few hundred boxes and a narrow bracket on its area or volume.
   */
  public Locator eps(double metres) {
    if (!(metres > 0 && metres < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("eps must be finite and above 0, but is " + metres);
    }
    Options changed = options.copy();
    changed.eps = metres;
    return new Locator(changed);
  }

  /** Computes on 1 (the default) to 1024 threads. Results do not depend on their number. */
  public Locator threads(int count) {
    Options changed = options.copy();
    changed.threads = (int) Checks.within("the number of threads", count, 1, MAX_THREADS);
    return new Locator(changed);
  }

  /**
   * Limits the time for one call, be it for one event or a batch. Events that are cut short or not
   * reached are {@linkplain Status#INCOMPLETE incomplete}, as they are after an interrupt.
   */
  public Locator timeout(Duration timeout) {
    if (timeout.isNegative()) {
      throw new IllegalArgumentException("the timeout must not be negative, but is " + timeout);
    }
    Options changed = options.copy();
    changed.timeoutNanos = TimeUnit.NANOSECONDS.convert(timeout);
    return new Locator(changed);
  }

  /**
   * Stops as on a timeout once the condition holds. Every thread asks it often, so keep it cheap.
   */
  public Locator cancelWhen(BooleanSupplier condition) {
    Options changed = options.copy();
    changed.cancelled = Objects.requireNonNull(condition);
    return new Locator(changed);
  }

  /** Limits the boxes for one event, past which it is incomplete. The default is four million. */
  public Locator maxBoxes(long count) {
    if (count < 1) {
      throw new IllegalArgumentException("the limit on boxes must be at least 1, but is " + count);
    }
    Options changed = options.copy();
    changed.maxBoxes = count;
    return new Locator(changed);
  }

  /**
   * Locates one event.
   *
   * @throws IllegalArgumentException naming the event, if it lacks a speed or an error bound that
   *     it needs, or its sensors do not suit the options
   */
  public Fix locate(Event event) {
    return EventSearch.run(options, event, options.threads, new Deadline(options));
  }

  /** Locates a batch, and stops with the exception of the first event that is refused. */
  public Totals locateAll(Iterable<Event> events, Consumer<? super Fix> sink) {
    return new Batch(options, sink, null).run(events.iterator());
  }

  /**
   * Locates a batch in parallel, in memory that does not grow with its length. The iterator and
   * both consumers are used on the calling thread only, in input order. What they throw ends the
   * batch, and no thread outlives the call.
   *
   * @param refused takes each event that {@link #locate} would refuse, with the reason
   */
  public Totals locateAll(
      Iterator<Event> events,
      Consumer<? super Fix> sink,
      BiConsumer<? super Event, ? super IllegalArgumentException> refused) {
    return new Batch(options, sink, Objects.requireNonNull(refused)).run(events);
  }

  /**
   * Returns axes that suit all events of these sensors, such as those of one track.
   *
   * @throws IllegalArgumentException if there are none
   * @since 0.2
   */
  public LocalAxes axesFor(Collection<Sensor> sensors) {
    List<Sensor> all = List.copyOf(sensors);
    if (all.isEmpty()) {
      throw new IllegalArgumentException("axes need at least one sensor");
    }
    return LocalAxes.around(all, options.flat ? 2 : all.get(0).position().dimension());
  }

  /**
   * Returns the positions that fit an event, on axes from {@link #axesFor}.
   *
   * @throws IllegalArgumentException as {@link #locate} does, or if the sensors do not suit the
   *     axes
   * @since 0.2
   */
  public FeasibleSet feasibleSet(Event event, LocalAxes axes) {
    return new FeasibleSet(new PlacedEvent(options, event, axes));
  }

  /**
   * Returns the number of {@link #outliers}, or nothing if they are {@linkplain #autoOutliers
   * automatic}.
   *
   * @since 0.2
   */
  public OptionalInt allowedOutliers() {
    return options.outliers < 0 ? OptionalInt.empty() : OptionalInt.of(options.outliers);
  }

  /**
   * Returns the bounds for measurements that have none, one at most for each quantity.
   *
   * @since 0.2
   */
  public List<ErrorBound> errors() {
    return options.errors;
  }

  /**
   * Returns the speed that was set directly or by a temperature, if any.
   *
   * @since 0.2
   */
  public Optional<Interval> chosenSpeed() {
    return Optional.ofNullable(options.speed);
  }

  /**
   * Returns the least speed that was set, those of the phases included.
   *
   * @since 0.2
   */
  public OptionalDouble slowestSpeed() {
    double slowest = options.speed == null ? Double.POSITIVE_INFINITY : options.speed.lo();
    for (Interval speed : options.phaseSpeeds.values()) {
      slowest = Math.min(slowest, speed.lo());
    }
    return Double.isFinite(slowest) ? OptionalDouble.of(slowest) : OptionalDouble.empty();
  }

  /**
   * Tells whether the search is {@link #flat}.
   *
   * @since 0.2
   */
  public boolean isFlat() {
    return options.flat;
  }

  /**
   * Returns the {@link #eps}, if one was set.
   *
   * @since 0.2
   */
  public OptionalDouble chosenEps() {
    return options.eps == null ? OptionalDouble.empty() : OptionalDouble.of(options.eps);
  }

  /**
   * Returns the number of {@link #threads}.
   *
   * @since 0.2
   */
  public int threadCount() {
    return options.threads;
  }

  /**
   * Returns the limit of {@link #maxBoxes}.
   *
   * @since 0.2
   */
  public long boxLimit() {
    return options.maxBoxes;
  }

  /**
   * Starts the {@link #timeout}, and returns a condition that holds once it has passed, the search
   * is {@linkplain #cancelWhen cancelled}, or this thread is interrupted.
   *
   * @since 0.2
   */
  public BooleanSupplier startClock() {
    return new Deadline(options);
  }

  Options options() {
    return options;
  }

  /** Starts a calibration with this locator's speed, sensor error and flatness. */
  public Calibration.Builder calibration() {
    return new Calibration.Builder(options);
  }

  /**
   * Returns a sentence for each likely mistake in an event: several phases that travel at one
   * speed.
   *
   * @since 0.2
   */
  public List<String> warnings(Event event) {
    Set<String> phases = new TreeSet<>();
    for (Measurement measurement : event.measurements()) {
      String phase = measurement.phase().orElse(null);
      if (phase != null
          && measurement.speed().isEmpty()
          && !options.phaseSpeeds.containsKey(phase)) {
        phases.add(phase);
      }
    }
    return phases.size() < 2
        ? List.of()
        : List.of(
            "the phases "
                + String.join(" and ", phases)
                + " are taken to travel at one speed; give each its own, as in P=6000");
  }

  /** Returns a sentence for each likely mistake in the sensors, such as degrees given as x, y. */
  public List<String> warnings(Collection<Sensor> sensors) {
    return Warnings.about(sensors, options);
  }
}

package io.separatrix.localization.fitting;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.google.common.math.Quantiles;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Tries the usual mistakes on a few events, and names those whose correction makes them fit. The
 * simple ones come first, since a delay for each sensor can imitate any of them in part.
 */
public final class LikelyCauses {
  /** A correction must cut the misfit to this share, and to {@link #NEAR_FIT} error bounds. */
  private static final double GAIN = 1 / 3.0;

  private static final double NEAR_FIT = 1.5;

  /** About the misfit of errors that fill their bound evenly. */
  private static final double GOOD_FIT = 0.6;

  /** A correction needs this many observations that could have contradicted it. */
  private static final int FEWEST_SPARE = 2;

  /**
   * Beyond this factor the unit is wrong rather than the speed, and so was the size of the errors.
   */
  private static final double SPEED_FACTOR = 8;

  private static final int DELAY_ROUNDS = 8;

  private final List<ObservedEvent> events;
  private final List<Observation> all;
  private final double stated;
  private final List<String> causes = new ArrayList<>();

  private LikelyCauses(List<ObservedEvent> events) {
    this.events = events;
    this.all = events.stream().flatMap(event -> event.observations().stream()).toList();
    this.stated = misfit(events);
  }

  /** Returns at least one sentence on why most of these events are inconsistent. */
  public static List<String> of(List<ObservedEvent> events) {
    return new LikelyCauses(events).find();
  }

  private List<String> find() {
    if (stated < GOOD_FIT) {
      return List.of(withoutOneCause());
    }
    if (spare(events) > FEWEST_SPARE) {
      tryFactor(Observation::isTimed);
      tryFactor(o -> !o.isTimed() && o.quantity().equals(PhysicalQuantity.LENGTH));
      tryBearings();
      if (explains(o -> o.kind().distanceSigns().contains(-1), value -> -value)) {
        causes.add(
            "the differences fit with the other sign: each is the distance to a minus "
                + "that to b");
      }
    }
    tryWithoutOneSensor();
    if (causes.isEmpty()) {
      tryDelays(all.get(0).quantity());
    }
    return causes.isEmpty() ? List.of(withoutOneCause()) : List.copyOf(causes);
  }

  /** Compares values with true ones divided by a factor, since all equal values would often fit. */
  private void tryFactor(Predicate<Observation> chosen) {
    double size =
        median(events.stream().mapToDouble(event -> size(event, chosen)).filter(s -> s > 0));
    if (!(size > 0)) {
      return;
    }
    DoubleUnaryOperator misfitAt =
        log -> misfit(changed(chosen, o -> o.with(o.value(), o.scale() / Math.exp(log))));
    double guess =
        Math.log(median(events.stream().mapToDouble(e -> new BestPosition(e).spread)) / size);
    double log = least(misfitAt, guess - 3, guess + 2, 0.25);
    double factor = Math.exp(log);
    double left = misfitAt.applyAsDouble(log);
    boolean isUnit = factor > SPEED_FACTOR || factor < 1 / SPEED_FACTOR;
    double halfWidth = median(all.stream().filter(chosen).mapToDouble(o -> o.error().width() / 2));
    if (isFit(isUnit ? left * Math.min(1, factor) : left) && left * halfWidth < size / 5) {
      causes.add(factorSentence(all.stream().filter(chosen).toList(), factor, isUnit));
    }
  }

  /** Returns the typical size of the chosen values, where arrivals count from one of their own. */
  private static double size(ObservedEvent event, Predicate<Observation> chosen) {
    return median(
        event.observations().stream()
            .filter(chosen)
            .mapToDouble(o -> Math.abs(o.value()))
            .filter(v -> v > 0));
  }

  private static String factorSentence(List<Observation> chosen, double factor, boolean isUnit) {
    boolean timed = chosen.get(0).isTimed();
    String values = timed ? "times" : "lengths";
    String text = "the " + values + " fit when multiplied by about " + digits(factor, 3) + ": ";
    for (Unit unit : (timed ? PhysicalQuantity.TIME : PhysicalQuantity.LENGTH).units()) {
      double size = unit.toBase(BigDecimal.ONE).doubleValue();
      if (Math.abs(Math.log(size)) > 1
          && Math.abs(Math.log(factor / size)) < (isUnit ? 0.1 : 0.02)) {
        return text
            + "they may be in "
            + unit
            + ", which --unit or the column's title can say; or else check the unit of "
            + (timed ? "--speed and of " : "")
            + "the sensors' positions";
      }
    }
    double speed = factor * median(chosen.stream().mapToDouble(Observation::speed));
    boolean oneSpeed = chosen.stream().allMatch(o -> o.timing() == Observation.Timing.EVENT_SPEED);
    if (timed && oneSpeed && speed >= 30) {
      return "the times fit a speed of about "
          + digits(speed, 4)
          + " m/s: try --speed "
          + digits(speed, 4)
          + ", or check the unit of the times and of the sensors' positions";
    }
    if (!timed && !isUnit) {
      return text
          + "try --scale "
          + digits(chosen.get(0).scale() / factor, 4)
          + ", or check their unit and that of the sensors' positions";
    }
    return text
        + "check their unit (--unit"
        + (timed ? ", --sample-rate), that of the speed" : ")")
        + " and that of the sensors' positions";
  }

  private void tryBearings() {
    Predicate<Observation> bearings = o -> o.kind().isCompassBearing();
    if (all.stream().noneMatch(bearings)) {
      return;
    }
    double turn = least(by -> misfit(revalued(bearings, value -> value + by)), -180, 180, 20);
    if (explains(bearings, value -> value + turn)) {
      causes.add(
          Math.abs(turn) > 150
              ? "the bearings fit when reversed: each must point from the sensor to the source"
              : "the bearings fit when turned by about "
                  + digits(turn, 2)
                  + " degrees: add that to --declination");
    } else if (explains(bearings, value -> 90 - value)) {
      causes.add(
          "the bearings fit if they run anticlockwise from east, or if x and y are "
              + "swapped: they must run clockwise from north, which is +y");
    } else if (explains(bearings, Math::toDegrees)) {
      causes.add("the bearings fit as radians: give --unit bearing=rad");
    }
  }

  private void tryWithoutOneSensor() {
    List<String> culprits = new ArrayList<>();
    Multiset<String> counts = TreeMultiset.create();
    all.forEach(observation -> counts.addAll(observation.sensors()));
    for (String sensor : counts.elementSet()) {
      // One that took part in few events cannot have spoiled most.
      if (2 * counts.count(sensor) >= events.size()) {
        List<ObservedEvent> without =
            events.stream()
                .map(e -> e.keeping(o -> !o.sensors().contains(sensor)))
                .filter(e -> e.spare() > 0)
                .toList();
        if (spare(without) >= FEWEST_SPARE && isFit(misfit(without))) {
          culprits.add(sensor);
        }
      }
    }
    if (!culprits.isEmpty() && culprits.size() <= 2) {
      causes.add(
          "the events fit without the sensor '"
              + String.join("', or without '", culprits)
              + "': check its position, id and clock, or try --outliers 1");
    }
  }

  private void tryDelays(PhysicalQuantity quantity) {
    DelayColumns columns =
        new DelayColumns(
            quantity, all.stream().filter(o -> o.quantity().equals(quantity)).toList());
    if (columns.size() == 0 || spare(events) < columns.size() + FEWEST_SPARE) {
      return;
    }
    double[] delays = new double[columns.size() + 1];
    for (int round = 0; round < DELAY_ROUNDS; round++) {
      LinearFit fit = new LinearFit(delays.length);
      for (ObservedEvent event : changed(o -> true, o -> columns.corrected(o, delays))) {
        new BestPosition(event).addTo(fit, columns);
      }
      LinearFit.addTo(delays, 1, fit.solve());
    }
    if (isFit(misfit(changed(o -> true, o -> columns.corrected(o, delays))))) {
      Map.Entry<String, Double> worst =
          Collections.max(
              columns.bySensor(columns.centred(delays)).entrySet(),
              Comparator.comparing(entry -> Math.abs(entry.getValue())));
      causes.add(
          "the events fit if each sensor has an offset of its own, of up to about "
              + digits(worst.getValue(), 2)
              + " "
              + columns.unit().base()
              + " at '"
              + worst.getKey()
              + "': "
              + (columns.unit().equals(PhysicalQuantity.TIME)
                  ? "the clocks may differ, which 'separatrix sync' corrects, or "
                  : "")
              + "'separatrix calibrate' can find a delay column for the sensors");
    }
  }

  private String withoutOneCause() {
    double excess = median(events.stream().mapToDouble(LikelyCauses::arrivalExcess));
    if (excess > 3 && stated > 3) {
      return "the arrivals of an event are about "
          + digits(excess, 2)
          + " times further apart than the signal needs to cross the sensors: the "
          + "clocks may differ, which 'separatrix sync' corrects; or else check the "
          + "unit of the times, and --speed";
    }
    if (spare(events) <= FEWEST_SPARE) {
      return "there are too few measurements to tell why: check the units, the speed, "
          + "the sensors' positions and --error";
    }
    return stated < 1
        ? "the measurements nearly agree: --error may be a little too small, or "
            + "--frame, --margin, --height or --max-range may rule the sources out"
        : "no one cause explains them, and the residuals are about "
            + digits(stated, 2)
            + " times the error bound: "
            + (stated > 10
                ? "check the speeds, the units and the sensors' ids and positions, "
                : "")
            + "widen --error or try --outliers auto; 'separatrix calibrate' helps to choose";
  }

  /** Returns the span of an event's arrivals, as a multiple of about the most that it can be. */
  private static double arrivalExcess(ObservedEvent event) {
    double[] lengths =
        event.observations().stream()
            .filter(o -> o.isArrival() && o.timing() == Observation.Timing.EVENT_SPEED)
            .mapToDouble(Observation::value)
            .sorted()
            .toArray();
    return lengths.length == 0
        ? 0
        : (lengths[lengths.length - 1] - lengths[0]) / new BestPosition(event).spread;
  }

  private boolean explains(Predicate<Observation> chosen, DoubleUnaryOperator correction) {
    return all.stream().anyMatch(chosen) && isFit(misfit(revalued(chosen, correction)));
  }

  private boolean isFit(double misfit) {
    return misfit <= NEAR_FIT && misfit <= GAIN * stated;
  }

  private List<ObservedEvent> revalued(Predicate<Observation> chosen, DoubleUnaryOperator change) {
    return changed(chosen, o -> o.with(change.applyAsDouble(o.value())));
  }

  private List<ObservedEvent> changed(
      Predicate<Observation> chosen, UnaryOperator<Observation> change) {
    return events.stream().map(e -> e.changed(o -> chosen.test(o) ? change.apply(o) : o)).toList();
  }

  /** Returns the misfit that two thirds of the events stay within. */
  private static double misfit(List<ObservedEvent> events) {
    boolean anySpare = spare(events) > 0;
    double[] misfits =
        events.stream()
            .filter(e -> e.spare() > 0 || !anySpare)
            .mapToDouble(e -> new BestPosition(e).misfit())
            .toArray();
    return Quantiles.scale(3).index(2).computeInPlace(misfits);
  }

  private static int spare(List<ObservedEvent> events) {
    return events.stream().mapToInt(event -> Math.max(0, event.spare())).sum();
  }

  /** Returns where a function is least: on a grid, and then in ever finer steps from there. */
  private static double least(DoubleUnaryOperator function, double from, double to, double step) {
    double best = from;
    double lowest = Double.POSITIVE_INFINITY;
    double[] tried = DoubleStream.iterate(from, x -> x <= to, x -> x + step).toArray();
    for (int halving = 1; halving <= 12; halving++) {
      for (double x : tried) {
        double value = function.applyAsDouble(x);
        best = value < lowest ? x : best;
        lowest = Math.min(lowest, value);
      }
      tried = new double[] {best - Math.scalb(step, -halving), best + Math.scalb(step, -halving)};
    }
    return best;
  }

  /** Returns NaN if there are no values. */
  private static double median(DoubleStream stream) {
    double[] values = stream.toArray();
    return values.length == 0 ? Double.NaN : Quantiles.median().computeInPlace(values);
  }

  private static String digits(double value, int count) {
    return new BigDecimal(value, new MathContext(count)).stripTrailingZeros().toPlainString();
  }
}

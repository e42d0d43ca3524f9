package io.separatrix.localization.fitting;

import com.google.common.math.Quantiles;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The scale and the sensors' delays that best explain the residuals of one quantity. Each is kept
 * only if it stands out from the noise. Rows get Cauchy's weights, so that outliers barely count.
 */
public final class Corrections {
  private static final int ROUNDS = 12;
  private static final double STANDARD_ERRORS = 4;
  private static final int FEWEST_SPARE_ROWS = 3;

  /** Turns the median size of normal errors into their standard deviation. */
  private static final double MEDIAN_TO_DEVIATION = 1.4826;

  /** In standard deviations; it loses 5% of the efficiency on normal errors. */
  private static final double CAUCHY_WIDTH = 2.385;

  /** The outcome of one fit. The unknown after the delays is the change of scale. */
  private static final class Estimate {
    double[] unknowns = {};
    double noise = Double.POSITIVE_INFINITY;
    double scaleError = Double.POSITIVE_INFINITY;

    /** The sizes of the residuals that are left. */
    double[] sizes = {};

    /** Twice the negative log-likelihood, up to a constant. */
    double cost(double deviation) {
      double width = CAUCHY_WIDTH * deviation;
      return CAUCHY_WIDTH
          * CAUCHY_WIDTH
          * Arrays.stream(sizes).map(size -> Math.log1p(size / width * (size / width))).sum();
    }

    /** Schwarz's criterion with a margin: each further unknown must earn its place. */
    boolean beats(Estimate simpler) {
      double price = (unknowns.length - simpler.unknowns.length) * Math.log(sizes.length);
      return sizes.length > 0
          && simpler.cost(noise) - cost(noise) > price + STANDARD_ERRORS * STANDARD_ERRORS;
    }
  }

  private final PhysicalQuantity quantity;
  private final DelayColumns columns;
  private final DelayColumns none;
  private final double speed;
  private List<KnownEvent> events;
  private @Nullable BigDecimal scale;
  private double[] delays = {};

  /** Fits the observations of a quantity. */
  public Corrections(List<KnownEvent> given, PhysicalQuantity quantity) {
    this.quantity = quantity;
    this.events = given;
    List<Observation> used =
        given.stream().flatMap(event -> rowsOf(event).mapToObj(event.observations::get)).toList();
    this.columns = new DelayColumns(quantity, used);
    this.none = new DelayColumns(quantity, List.of());
    this.speed = used.stream().mapToDouble(Observation::speed).max().orElse(1);
    used.stream().filter(o -> o.kind().isScaled()).findFirst().ifPresent(o -> fitScale(o.scale()));
    Estimate estimate = fit(columns, false);
    if (columns.size() > 0 && estimate.beats(fit(none, false))) {
      boolean timed = !columns.unit().equals(quantity);
      int decimals = decimalsFor(estimate.noise / 10 / (timed ? speed : 1));
      delays =
          DoubleStream.of(columns.centred(estimate.unknowns))
              .map(delay -> rounded(delay, decimals).doubleValue())
              .toArray();
      events = events.stream().map(e -> e.changed(o -> columns.corrected(o, delays))).toList();
    }
  }

  /** Delays can pass for a scale, so it is judged beside them unless there are none. */
  private void fitScale(double stated) {
    Estimate joint = fit(columns, true);
    Estimate alone = fit(none, true);
    Estimate chosen = joint.beats(alone) ? joint : alone;
    double change = chosen.unknowns[chosen.unknowns.length - 1];
    if (Math.abs(change) > STANDARD_ERRORS * chosen.scaleError && stated + change > 0) {
      scale = rounded(stated + change, decimalsFor(chosen.scaleError));
      double found = scale.doubleValue();
      events =
          events.stream()
              .map(e -> e.changed(o -> o.kind().isScaled() ? o.with(o.value(), found) : o))
              .toList();
    }
  }

  /** Returns the scale, if it differs from the one that the observations had. */
  public Optional<BigDecimal> scale() {
    return Optional.ofNullable(scale);
  }

  /** Returns the delays that are left in the observations, if any stands out. */
  public SortedMap<String, Double> delays() {
    return delays.length == 0 ? new TreeMap<>() : columns.bySensor(delays);
  }

  /** Returns the greatest speed, at which delays in metres and in seconds are added. */
  public double speed() {
    return speed;
  }

  /** Returns what the delays measure. */
  public PhysicalQuantity delayQuantity() {
    return columns.unit();
  }

  /** Returns the events with the scale and the delays applied. */
  public List<KnownEvent> events() {
    return events;
  }

  /** A lone arrival says nothing. */
  private IntStream rowsOf(KnownEvent event) {
    List<Observation> all = event.observations;
    boolean lone = all.stream().filter(Observation::isArrival).count() == 1;
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).quantity().equals(quantity) && !(lone && all.get(i).isArrival()));
  }

  private Estimate fit(DelayColumns free, boolean scaled) {
    Estimate estimate = new Estimate();
    double[] unknowns = new double[free.size() + 1];
    estimate.unknowns = unknowns;
    List<int[]> rows = events.stream().map(event -> rowsOf(event).toArray()).toList();
    double count = rows.stream().mapToInt(indices -> indices.length).sum();
    double spare = count - unknowns.length - events.stream().filter(this::hasEmission).count();
    double floor = 1000 * events.stream().mapToDouble(event -> event.rounding).max().orElse(0);
    for (int round = 0; round < ROUNDS && spare >= FEWEST_SPARE_ROWS; round++) {
      List<double[]> residuals =
          events.stream().map(e -> e.changed(o -> moved(o, free, unknowns)).residuals()).toList();
      estimate.sizes = sizes(residuals, rows);
      double deviation = MEDIAN_TO_DEVIATION * Quantiles.median().compute(estimate.sizes);
      estimate.noise = Math.max(floor, deviation * Math.sqrt(count / spare));
      LinearFit fit = new LinearFit(unknowns.length);
      for (int e = 0; e < events.size(); e++) {
        List<LinearFit.Row> block = new ArrayList<>();
        double[] emission = new double[rows.get(e).length];
        for (int i : rows.get(e)) {
          Observation observation = events.get(e).observations.get(i);
          double residual = residuals.get(e)[i];
          double weight =
              (free.omits(observation) ? 0 : 1)
                  / Math.hypot(estimate.noise, residual / CAUCHY_WIDTH);
          double length = scaled && observation.kind().isScaled() ? events.get(e).trueValues[i] : 0;
          emission[block.size()] = observation.isArrival() ? weight * observation.speed() : 0;
          block.add(free.row(observation, length, residual, weight));
        }
        fit.add(block, List.of(emission));
      }
      LinearFit.addTo(unknowns, 1, fit.solve());
      estimate.scaleError = fit.lastError();
    }
    return estimate;
  }

  private boolean hasEmission(KnownEvent event) {
    return rowsOf(event).anyMatch(i -> event.observations.get(i).isArrival());
  }

  private static Observation moved(Observation given, DelayColumns free, double[] unknowns) {
    double change = given.kind().isScaled() ? unknowns[free.size()] : 0;
    return given.with(free.corrected(given, unknowns).value(), given.scale() + change);
  }

  private static double[] sizes(List<double[]> residuals, List<int[]> rows) {
    return IntStream.range(0, rows.size())
        .boxed()
        .flatMapToDouble(
            e -> Arrays.stream(rows.get(e)).mapToDouble(i -> Math.abs(residuals.get(e)[i])))
        .toArray();
  }

  private static int decimalsFor(double precision) {
    return (int) Math.min(18, Math.ceil(-Math.log10(precision)));
  }

  private static BigDecimal rounded(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
  }
}

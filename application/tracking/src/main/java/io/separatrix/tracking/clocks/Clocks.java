package io.separatrix.tracking.clocks;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Measurement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The offsets of some clocks at all times, from rows that bound them at some. Between and beyond
 * its rows, a clock may do whatever the wander allows. A sensor whose rows are all exactly zero
 * keeps the reference's time. Immutable.
 *
 * @since 0.2
 */
public final class Clocks {
  /** The wander in ppm an hour where none is stated. */
  public static final double DEFAULT_WANDER = 1;

  private static final ClockOffset NONE =
      new ClockOffset(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

  /** The reference has no periods. An end is open unless a break closes it. */
  private record Clock(List<TabulatedPeriod> periods, boolean openBefore, boolean openAfter) {}

  private final List<ClockRow> rows;
  private final double wander;
  private final Map<String, Clock> clocks = new LinkedHashMap<>();

  private Clocks(List<ClockRow> rows, double wander) {
    this.rows = List.copyOf(rows);
    this.wander = wander;
    double curvature = Envelope.curvature(wander);
    Map<String, List<ClockRow>> bySensor = new LinkedHashMap<>();
    rows.forEach(row -> bySensor.computeIfAbsent(row.sensor(), id -> new ArrayList<>()).add(row));
    bySensor.forEach(
        (sensor, own) -> {
          if (own.stream().allMatch(row -> row.bounds().mag() == 0)) {
            clocks.put(sensor, new Clock(List.of(), true, true));
          } else if (!own.stream().allMatch(ClockRow::isBreak)) {
            boolean openAfter = !own.get(own.size() - 1).isBreak();
            clocks.put(
                sensor, new Clock(periods(own, curvature), !own.get(0).isBreak(), openAfter));
          }
        });
  }

  private static List<TabulatedPeriod> periods(List<ClockRow> rows, double curvature) {
    List<TabulatedPeriod> periods = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= rows.size(); end++) {
      if (end == rows.size() || rows.get(end).isBreak()) {
        if (end > start) {
          periods.add(new TabulatedPeriod(rows.subList(start, end), curvature));
        }
        start = end + 1;
      }
    }
    return periods;
  }

  /**
   * Returns the clocks that these rows describe.
   *
   * @param wander the most by which any clock's rate changes, in ppm an hour
   * @throws IllegalArgumentException if a sensor's times do not increase from one break to the
   *     next, or its rows contradict the wander
   */
  public static Clocks of(List<ClockRow> rows, double wander) {
    return new Clocks(rows, wander);
  }

  /** Returns the rows, in the order given. */
  public List<ClockRow> rows() {
    return rows;
  }

  /** Returns the wander in ppm an hour. */
  public double wander() {
    return wander;
  }

  /**
   * Returns a clock's offset at the moment when it showed a reading. There is none for a sensor
   * without rows, at a break, for a reading that a clock which was set back may have shown twice,
   * and where the bounds have grown to over a second and a hundred times their narrowest.
   */
  public Optional<ClockOffset> offset(String sensor, BigDecimal reading) {
    Clock clock = clocks.get(sensor);
    if (clock == null) {
      return Optional.empty();
    }
    List<TabulatedPeriod> periods = clock.periods();
    if (periods.isEmpty()) {
      return Optional.of(NONE);
    }
    int last = periods.size() - 1;
    int owner = -1;
    for (int i = 0; i <= last; i++) {
      if (mayShow(periods, i, reading)) {
        if (owner >= 0) {
          return Optional.empty();
        }
        owner = i;
      }
    }
    boolean known =
        owner >= 0
            && (!periods.get(owner).startsAfter(reading) || (owner == 0 && clock.openBefore()))
            && (!periods.get(owner).endsBefore(reading) || (owner == last && clock.openAfter()));
    return known ? periods.get(owner).offset(reading) : Optional.empty();
  }

  /**
   * A period may reach to its neighbours' rows, and outward for as long as its bounds are of use.
   */
  private static boolean mayShow(List<TabulatedPeriod> periods, int index, BigDecimal reading) {
    TabulatedPeriod period = periods.get(index);
    if (period.startsAfter(reading) && index > 0) {
      return period.mayShowAfter(periods.get(index - 1), reading);
    }
    if (period.endsBefore(reading) && index + 1 < periods.size()) {
      return period.mayShowBefore(periods.get(index + 1), reading);
    }
    return !(period.startsAfter(reading) || period.endsBefore(reading))
        || period.offset(reading).isPresent();
  }

  /**
   * Returns an arrival on the reference's clock, which adds the uncertainty of its {@link #offset}
   * to whatever error bound it is given later. It is empty where there is no offset.
   *
   * @throws IllegalArgumentException if the measurement is not an arrival
   */
  public Optional<Measurement> correct(Measurement arrival) {
    if (!arrival.measurementKind().sharesEmissionTime()) {
      throw new IllegalArgumentException("only an arrival is read from a clock, not " + arrival);
    }
    return offset(arrival.sensors().get(0).id(), arrival.value())
        .map(
            offset ->
                arrival
                    .withValue(arrival.value().subtract(offset.estimate()))
                    .withClockError(
                        ErrorBound.seconds(
                            offset.lo().subtract(offset.estimate()),
                            offset.hi().subtract(offset.estimate()))));
  }
}

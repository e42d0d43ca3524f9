package io.separatrix.formats.input;

import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.PositionColumns;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Notices arrival times that carry no delays, because their column holds the event's own time or
 * counts days. They fit the one point that is equally far from each sensor.
 */
final class DelayCheck {
  /** So many events without delays are no accident. */
  private static final int PROOF = 3;

  /** Delays below this share of the time to cross the array put a source at its very centre. */
  private static final double FAINT = 1.0 / 40;

  private final ReadOptions options;
  private final Consumer<String> warn;
  private int withFaintDelays;
  private boolean faintnessSettled;
  private String firstPlace = "";
  private int withoutDelays;
  private boolean cleared;

  DelayCheck(ReadOptions options, Consumer<String> warn) {
    this.warn = warn;
    this.options = options;
  }

  /** Takes the next event, and stops the run if the times are then proved useless. */
  void add(Entry.Accepted entry) {
    if (cleared && faintnessSettled) {
      return;
    }
    List<Measurement> arrivals = new ArrayList<>(entry.event().measurements());
    arrivals.removeIf(measurement -> !measurement.measurementKind().sharesEmissionTime());
    if (arrivals.isEmpty()) {
      // It says nothing, and must not keep the events before it waiting.
      cleared |= withoutDelays > 0;
      return;
    }
    TreeSet<BigDecimal> times = new TreeSet<>();
    arrivals.forEach(arrival -> times.add(arrival.value()));
    double spread = times.last().subtract(times.first()).doubleValue();
    cleared = cleared || spread > negligible(entry.event(), arrivals.get(0));
    if (cleared && !faintnessSettled && arrivals.size() >= 3) {
      checkFaintness(entry, spread);
    }
    if (cleared || arrivals.size() < 3) {
      return;
    }
    double first = times.first().doubleValue();
    // The years 1970 to 2100, as spreadsheets and as MATLAB count days.
    if (spread > 0
        && ((first > 25_569 && first < 73_051) || (first > 719_529 && first < 767_011))) {
      throw new UnreadableException(
          entry.place()
              + ": the times look like a spreadsheet's count of days; give --unit time=day, or format them as dates");
    }
    firstPlace = withoutDelays++ == 0 ? entry.place() : firstPlace;
    if (withoutDelays == PROOF) {
      throw new UnreadableException(doubt());
    }
  }

  /** Times in minutes, or a speed in km/s, draw every source to the centre, where it may fit. */
  private void checkFaintness(Entry.Accepted entry, double spread) {
    double speed = speedOf(entry.event());
    faintnessSettled = speed == 0 || spread > FAINT * crossing(entry.event(), speed);
    if (!faintnessSettled && ++withFaintDelays == PROOF) {
      faintnessSettled = true;
      warn.accept(
          entry.place()
              + ": so far each event's delays are tiny beside the time that the signal needs to cross its sensors;"
              + " unless the sources were equally far from all, check the unit of the times, and that --speed is in m/s");
    }
  }

  private double speedOf(Event event) {
    return event.speed().isPresent() ? event.speed().get().lo() : options.slowestSpeed;
  }

  private static double crossing(Event event, double speed) {
    List<Position> places = new ArrayList<>();
    event.sensors().forEach(sensor -> places.add(sensor.position()));
    return PositionColumns.diameter(places) / speed;
  }

  /** Delays far smaller than both their error bound and the array are as good as none. */
  private double negligible(Event event, Measurement arrival) {
    double speed = speedOf(event);
    ErrorBound bound = arrival.errorAt(0, options.errors).orElse(null);
    if (bound == null || speed == 0) {
      return 0;
    }
    return Math.min(
        ValueChecks.width(bound, PhysicalQuantity.TIME, speed) / 20,
        crossing(event, speed) / 10_000);
  }

  /** Whether no event so far has had delays, and some should have. */
  boolean isInDoubt() {
    return !cleared && withoutDelays > 0;
  }

  String doubt() {
    return firstPlace
        + ": every sensor of an event has the same time, so the times carry no delays; unless the"
        + " source was equally far from all, check their unit, or choose another column with --column time=TITLE";
  }
}

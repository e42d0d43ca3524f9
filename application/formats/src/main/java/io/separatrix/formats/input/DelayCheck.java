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

/**
 * Notices arrival times that carry no delays, because their column holds the event's own time or
 * counts days. They fit the one point that is equally far from each sensor.
 */
final class DelayCheck {
  /** So many events without delays are no accident. */
  private static final int PROOF = 3;

  private final ReadOptions options;
  private String firstPlace = "";
  private int withoutDelays;
  private boolean cleared;

  DelayCheck(ReadOptions options) {
    this.options = options;
  }

  /** Takes the next event, and stops the run if the times are then proved useless. */
  void add(Entry.Accepted entry) {
    if (cleared) {
      return;
    }
    List<Measurement> arrivals = new ArrayList<>(entry.event().measurements());
    arrivals.removeIf(measurement -> !measurement.measurementKind().sharesEmissionTime());
    if (arrivals.isEmpty()) {
      // It says nothing, and must not keep the events before it waiting.
      cleared = withoutDelays > 0;
      return;
    }
    TreeSet<BigDecimal> times = new TreeSet<>();
    arrivals.forEach(arrival -> times.add(arrival.value()));
    double spread = times.last().subtract(times.first()).doubleValue();
    cleared = spread > negligible(entry.event(), arrivals.get(0));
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

  /** Delays far smaller than both their error bound and the array are as good as none. */
  private double negligible(Event event, Measurement arrival) {
    double speed = event.speed().isPresent() ? event.speed().get().lo() : options.slowestSpeed;
    ErrorBound bound = arrival.errorAt(0, options.errors).orElse(null);
    if (bound == null || speed == 0) {
      return 0;
    }
    List<Position> places = new ArrayList<>();
    event.sensors().forEach(sensor -> places.add(sensor.position()));
    double crossing = PositionColumns.diameter(places) / speed;
    return Math.min(ValueChecks.width(bound, PhysicalQuantity.TIME, speed) / 20, crossing / 10_000);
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

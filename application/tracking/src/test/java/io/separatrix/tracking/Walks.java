package io.separatrix.tracking;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Simulated walks among four beacons, with one instant a second and exact ranges. */
final class Walks {
  static final Locator LOCATOR = Locator.withError(ErrorBound.metres(1));
  static final List<Sensor> BEACONS =
      List.of(
          Sensor.at("a", 0, 0),
          Sensor.at("b", 30, 0),
          Sensor.at("c", 30, 30),
          Sensor.at("d", 0, 30));

  private Walks() {}

  /** At half a metre a second. */
  static Position eastward(int second) {
    return Position.cartesian(8 + 0.5 * second, 12);
  }

  /** The ranges from so many beacons at each instant, in turn. */
  static List<Event> events(int instants, int ranges, IntFunction<Position> path) {
    List<Event> events = new ArrayList<>();
    for (int second = 0; second < instants; second++) {
      List<Sensor> beacons = new ArrayList<>();
      for (int k = 0; k < ranges; k++) {
        beacons.add(BEACONS.get((second + k) % BEACONS.size()));
      }
      events.add(instant(second, path.apply(second), beacons));
    }
    return events;
  }

  static Event instant(int second, Position at, List<Sensor> beacons) {
    List<Measurement> ranges = new ArrayList<>();
    for (Sensor beacon : beacons) {
      Position place = beacon.position();
      double range = Math.hypot(at.get(0) - place.get(0), at.get(1) - place.get(1));
      ranges.add(Measurement.range(beacon, range));
    }
    return Event.of(String.valueOf(second), ranges).withTime(BigDecimal.valueOf(second));
  }

  static int second(Event event) {
    return Integer.parseInt(event.id());
  }

  static List<Integer> seconds(Track track, Predicate<Fix> wanted) {
    return track.fixes().stream().filter(wanted).map(fix -> second(fix.event())).toList();
  }

  static List<Integer> missed(Track track, IntFunction<Position> path) {
    return seconds(track, fix -> !fix.encloses(path.apply(second(fix.event()))));
  }

  static double area(Fix fix) {
    return fix.regions().stream().mapToDouble(region -> region.volume().hi()).sum();
  }
}

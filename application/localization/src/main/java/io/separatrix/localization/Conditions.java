package io.separatrix.localization;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns readings into one-sided conditions: two for each pair of arrivals, and two for the rest.
 */
final class Conditions {
  private Conditions() {}

  /**
   * What binds most among the arrivals at one sensor: the least upper and the greatest lower end.
   */
  private record Arrivals(Reading earliest, Reading latest, boolean several) {
    Arrivals(Reading only) {
      this(only, only, false);
    }
  }

  static List<Condition> of(Site site, List<Reading> readings, boolean withOutliers) {
    List<Condition> conditions = new ArrayList<>();
    Map<Integer, Arrivals> byUnit = new LinkedHashMap<>();
    for (Reading reading : readings) {
      if (reading.isArrival()) {
        Arrivals known = byUnit.get(reading.unit());
        byUnit.put(
            reading.unit(), known == null ? new Arrivals(reading) : merge(known, reading, site));
      } else {
        conditions.add(Condition.of(site, reading, true));
        conditions.add(Condition.of(site, reading, false));
      }
    }
    Arrivals[] sensors = byUnit.values().toArray(new Arrivals[0]);
    for (int i = 0; i < sensors.length; i++) {
      if (sensors[i].several) {
        Condition agree = Condition.between(site, sensors[i].earliest, sensors[i].latest);
        if (withOutliers && isInDoubt(agree, site)) {
          // Counting outliers by a matching needs each unit to be proved possible or impossible.
          sensors[i] = new Arrivals(sensors[i].earliest);
        } else {
          conditions.add(agree);
        }
      }
    }
    // This order spreads the sensors, so that a box that is outside meets a broken condition soon.
    for (int shift = 1; shift < sensors.length; shift++) {
      for (int i = 0; i < sensors.length; i++) {
        conditions.add(
            Condition.between(
                site, sensors[i].earliest, sensors[(i + shift) % sensors.length].latest));
      }
    }
    return conditions;
  }

  private static Arrivals merge(Arrivals known, Reading next, Site site) {
    double speed = site.speed.mid();
    return new Arrivals(
        next.upper().at(speed) < known.earliest.upper().at(speed) ? next : known.earliest,
        next.lower().at(speed) > known.latest.lower().at(speed) ? next : known.latest,
        true);
  }

  private static boolean isInDoubt(Condition agree, Site site) {
    double slow = site.speed.lo();
    double fast = site.speed.hi();
    return agree.certain(slow, fast) < 0 && agree.possible(slow, fast) >= 0;
  }
}

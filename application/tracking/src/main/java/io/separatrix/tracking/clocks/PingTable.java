package io.separatrix.tracking.clocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The pings known so far, with rough emission times on the reference's clock. */
final class PingTable {
  /** One emission. Pings are numbered from 0, across all beacons. */
  record Ping(int number, double time) {}

  private final List<List<Ping>> byBeacon = new ArrayList<>();
  private final double[][] sortedTimes;
  private final List<Ping> all = new ArrayList<>();

  PingTable(int beacons) {
    sortedTimes = new double[beacons][0];
    for (int i = 0; i < beacons; i++) {
      byBeacon.add(new ArrayList<>());
    }
  }

  /** Adds a ping, which searches find after the next {@link #sort}, and returns its number. */
  int add(int beacon, double time) {
    Ping ping = new Ping(all.size(), time);
    all.add(ping);
    byBeacon.get(beacon).add(ping);
    return ping.number();
  }

  void sort() {
    for (int beacon = 0; beacon < sortedTimes.length; beacon++) {
      List<Ping> pings = byBeacon.get(beacon);
      if (pings.size() > sortedTimes[beacon].length) {
        pings.sort(Comparator.comparingDouble(Ping::time));
        sortedTimes[beacon] = pings.stream().mapToDouble(Ping::time).toArray();
      }
    }
  }

  int size() {
    return all.size();
  }

  int count(int beacon) {
    return sortedTimes[beacon].length;
  }

  double time(int number) {
    return all.get(number).time();
  }

  /** Returns the ping nearest to a time, of a beacon that has one. */
  Ping nearest(int beacon, double time) {
    double[] times = sortedTimes[beacon];
    int next = firstFrom(times, time);
    boolean earlier =
        next == times.length || (next > 0 && time - times[next - 1] < times[next] - time);
    return byBeacon.get(beacon).get(earlier ? next - 1 : next);
  }

  List<Ping> around(int beacon, double time, double reach) {
    double[] times = sortedTimes[beacon];
    return byBeacon
        .get(beacon)
        .subList(firstFrom(times, time - reach), firstFrom(times, time + reach));
  }

  static int firstFrom(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    return found < 0 ? -found - 1 : found;
  }
}

package io.separatrix.localization;

import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.TravelLength;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.geometry.TangentAxes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Bounds the emission time for a source in some boxes. On a box, each arrival allows a range of
 * times. With k outliers, the time is not before the start of rank k, nor after the end of rank k.
 */
final class EmissionBounds {
  private static final int DECIMALS = 18;

  /** A box blurs each distance by its size, so fewer boxes than this are halved first. */
  private static final int FEWEST_BOXES = 16;

  private final PlacedEvent placed;
  private final List<DistanceReading> arrivals = new ArrayList<>();
  private final int sensors;

  EmissionBounds(PlacedEvent placed) {
    this.placed = placed;
    boolean[] seen = new boolean[placed.suspects];
    for (DistanceReading reading : placed.distanceReadings()) {
      // One arrival of a suspect will do: if that is wrong, so is the suspect.
      if (reading.isArrival() && !seen[reading.suspect()]) {
        seen[reading.suspect()] = true;
        arrivals.add(reading);
      }
    }
    sensors = arrivals.size();
  }

  /** Tells whether some arrival is right, however many are outliers. */
  boolean holdFor(Allowance allowance) {
    return (long) allowance.outliers() + allowance.late() < sensors;
  }

  /**
   * Returns the bounds, taking one arrival at least to be right.
   *
   * @param estimate a guess in seconds from the event's epoch, or NaN for the middle
   */
  Optional<EmissionTime> over(List<Box> boxes, Allowance allowance, double estimate) {
    if (sensors == 0 || boxes.isEmpty()) {
      return Optional.empty();
    }
    int late = (int) Math.min(sensors - 1, (long) allowance.outliers() + allowance.late());
    int early = Math.min(sensors - 1, allowance.outliers());
    double earliest = Double.POSITIVE_INFINITY;
    double latest = Double.NEGATIVE_INFINITY;
    double[] starts = new double[sensors];
    double[] ends = new double[sensors];
    TangentAxes surface = placed.axes.surface();
    for (Box box : boxes) {
      double[] bounds = (surface == null ? box : surface.lifted(box)).bounds();
      for (int i = 0; i < sensors; i++) {
        DistanceReading arrival = arrivals.get(i);
        double[] place = placed.places[arrival.a()];
        Interval distance = Boxes.distances(place, bounds, bounds.length / 2);
        double slack = 0x1p-51 * (Math.abs(place[0]) + Math.abs(place[1]) + Math.abs(place[2]));
        starts[i] = time(arrival.lower(), arrival.greatestSlowness() * (distance.hi() + slack), -1);
        ends[i] = time(arrival.upper(), arrival.leastSlowness() * (distance.lo() - slack), 1);
      }
      Arrays.sort(starts);
      Arrays.sort(ends);
      earliest = Math.min(earliest, Math.min(starts[sensors - 1 - late], ends[early]));
      latest = Math.max(latest, Math.max(ends[early], starts[sensors - 1 - late]));
    }
    double best = Double.isNaN(estimate) ? 0.5 * (earliest + latest) : estimate;
    return Optional.of(
        new EmissionTime(
            absolute(Math.max(earliest, Math.min(best, latest)), RoundingMode.HALF_EVEN),
            absolute(earliest, RoundingMode.FLOOR),
            absolute(latest, RoundingMode.CEILING)));
  }

  /** Returns a cover with enough boxes to give close bounds. */
  static List<Box> finer(List<Box> boxes) {
    if (boxes.size() >= FEWEST_BOXES) {
      return boxes;
    }
    List<Box> halves = new ArrayList<>();
    for (Box box : boxes) {
      halves.add(Box.ofBounds(Boxes.half(box.bounds(), false)));
      halves.add(Box.ofBounds(Boxes.half(box.bounds(), true)));
    }
    return finer(halves);
  }

  /** Returns the latest (sign 1) or earliest (−1) time of (end − travelled) / speed. */
  private double time(TravelLength end, double travelled, int sign) {
    TravelLength tau = end.minus(TravelLength.of(travelled));
    double metres = tau.metres() + sign * tau.error();
    return tau.seconds() + metres / (sign * metres > 0 ? placed.speed.lo() : placed.speed.hi());
  }

  private BigDecimal absolute(double seconds, RoundingMode rounding) {
    return placed.epoch.add(new BigDecimal(seconds)).setScale(DECIMALS, rounding);
  }
}

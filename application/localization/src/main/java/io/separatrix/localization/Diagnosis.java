package io.separatrix.localization;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import io.separatrix.localization.constraints.Allowance;
import io.separatrix.localization.constraints.ConstraintSystem;
import io.separatrix.localization.constraints.TravelLength;
import io.separatrix.localization.geometry.Boxes;
import io.separatrix.localization.search.FitProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Why an event is inconsistent; see {@link Fix#shortfall} and the methods after it. */
record Diagnosis(
    OptionalDouble shortfall, Optional<ErrorBound> smallestError, List<Measurement> conflict) {
  static final Diagnosis NONE = new Diagnosis(OptionalDouble.empty(), Optional.empty(), List.of());

  /** The share of the widened bound to which the shortfall is found. */
  private static final double PRECISION = 0x1p-9;

  /** Pairs of measurements other than arrivals are tried only among this many. */
  private static final int MAX_PAIRED = 64;

  static Diagnosis of(EventSearch search, Box frame, Deadline deadline) {
    PlacedEvent placed = search.placed;
    boolean inMetres = !placed.distanceReadings().isEmpty();
    Optional<ErrorBound> shared = sharedError(placed);
    OptionalDouble more =
        inMetres || shared.isPresent()
            ? shortfall(search, frame, inMetres, deadline)
            : OptionalDouble.empty();
    Optional<ErrorBound> smallest = Optional.empty();
    if (more.isPresent() && shared.isPresent()) {
      smallest = Optional.of(widened(shared.get(), more.getAsDouble(), placed));
    }
    return new Diagnosis(
        inMetres ? more : OptionalDouble.empty(), smallest, conflict(search, frame, deadline));
  }

  /** Returns the bound that all the measurements have, if there is one. */
  private static Optional<ErrorBound> sharedError(PlacedEvent placed) {
    ErrorBound shared = placed.error(placed.event.measurements().get(0), 0);
    for (Measurement measurement : placed.event.measurements()) {
      for (int i = 0; i < measurement.sensors().size(); i++) {
        if (!placed.error(measurement, i).equals(shared)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(shared);
  }

  /** Widens a bound so that it gives each true value at least so much more room. */
  private static ErrorBound widened(ErrorBound bound, double more, PlacedEvent placed) {
    double factor = 0;
    for (Reading reading : placed.readings) {
      Measurement measurement = placed.measurement(reading);
      boolean scaled = measurement.measurementKind().isScaled();
      double scale = scaled ? placed.options.scale.doubleValue() : 1;
      boolean timed = bound.isInSeconds() && reading instanceof DistanceReading;
      factor = Math.max(factor, timed ? scale / placed.speedOf(reading).lo() : scale);
    }
    return bound.widened(factor == 1 ? more : Rounding.mulUp(more, Math.nextUp(factor)));
  }

  /** Widens the readings in metres or, if there are none, all in their one unit. */
  private static OptionalDouble shortfall(
      EventSearch search, Box frame, boolean inMetres, Deadline deadline) {
    double error =
        search.placed.readings.get(0) instanceof KindReading first && !inMetres
            ? first.values().possible().width() / 2
            : search.placed.narrowestError();
    double tooLittle = 0;
    // An odd start avoids the round numbers at which the set is a curve that no box fits into.
    double enough = Math.max(error / Math.PI, Math.max(frame.maxWidth(), 1e-9) * 0x1p-40);
    while (!fits(search, frame, inMetres, error, enough, deadline)) {
      if (enough > 1e18 || deadline.isRequested()) {
        return OptionalDouble.empty();
      }
      tooLittle = enough;
      enough *= 4;
    }
    for (int round = 0; round < 40 && enough - tooLittle > PRECISION * (error + enough); round++) {
      double middle = 0.5 * (tooLittle + enough);
      if (fits(search, frame, inMetres, error, middle, deadline)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return deadline.isRequested() ? OptionalDouble.empty() : OptionalDouble.of(enough);
  }

  private static boolean fits(
      EventSearch search,
      Box frame,
      boolean inMetres,
      double error,
      double more,
      Deadline deadline) {
    List<Reading> widened = new ArrayList<>();
    for (Reading reading : search.placed.readings) {
      widened.add(inMetres && reading instanceof KindReading ? reading : reading.widened(more));
    }
    // A box this small is inside if a slightly narrower bound fits anywhere in it.
    double resolution = frame.maxWidth() * 0x1p-20;
    resolution = inMetres ? Math.min(resolution, PRECISION * (error + more) / 4) : resolution;
    return probe(search, widened, search.allowance, resolution, deadline)
        .finds(frame, search.allowance);
  }

  private static FitProbe probe(
      EventSearch search,
      List<Reading> readings,
      Allowance allowance,
      double resolution,
      Deadline deadline) {
    return new FitProbe(
        EventConstraints.of(search.area, readings, allowance).examiner(deadline),
        resolution,
        deadline);
  }

  private static List<Measurement> conflict(EventSearch search, Box frame, Deadline deadline) {
    PlacedEvent placed = search.placed;
    List<Reading> direct = new ArrayList<>();
    List<DistanceReading> arrivals = new ArrayList<>();
    for (Reading reading : placed.readings) {
      if (reading instanceof DistanceReading arrival && arrival.isArrival()) {
        arrivals.add(arrival);
      } else if (isImpossible(search, List.of(reading), frame, deadline)) {
        return List.of(placed.measurement(reading));
      } else {
        direct.add(reading);
      }
    }
    List<Measurement> pair = worstPair(placed, arrivals);
    for (int j = 1; pair.isEmpty() && j < Math.min(direct.size(), MAX_PAIRED); j++) {
      for (int i = 0; i < j; i++) {
        if (isImpossible(search, List.of(direct.get(i), direct.get(j)), frame, deadline)) {
          return List.of(placed.measurement(direct.get(i)), placed.measurement(direct.get(j)));
        }
      }
    }
    return pair;
  }

  /**
   * Two arrivals conflict if they lie further apart than the signal needs between their sensors,
   * and the late one is no slower than the early one.
   */
  private static List<Measurement> worstPair(PlacedEvent placed, List<DistanceReading> arrivals) {
    List<Measurement> worst = List.of();
    double greatestExcess = 0;
    Interval speed = placed.speed;
    for (DistanceReading early : arrivals) {
      for (DistanceReading late : arrivals) {
        TravelLength gap = late.lower().minus(early.upper());
        double[] a = placed.places[early.a()];
        double[] b = placed.places[late.a()];
        double misplaced = 0x1p-48 * (Boxes.distance(a, new double[3]) + Boxes.distance(a, b));
        double needed = late.greatestSlowness() * (Boxes.distance(a, b) + misplaced);
        double excess = Math.min(gap.at(speed.lo()), gap.at(speed.hi())) - gap.error() - needed;
        if (excess > greatestExcess && late.greatestSlowness() <= early.leastSlowness()) {
          greatestExcess = excess;
          worst = List.of(placed.measurement(early), placed.measurement(late));
        }
      }
    }
    return worst;
  }

  /** A few measurements may fit where all of them do not, so they get a frame of their own. */
  private static boolean isImpossible(
      EventSearch search, List<Reading> readings, Box frame, Deadline deadline) {
    ConstraintSystem system = EventConstraints.of(search.area, readings, Allowance.NONE);
    FitProbe probe = new FitProbe(system.examiner(deadline), frame.maxWidth() * 0x1p-30, deadline);
    if (probe.search(frame, Allowance.NONE) != Verdict.OUTSIDE) {
      return false;
    }
    SearchArea.Frame own = search.area.frame(system, Allowance.NONE, deadline);
    return own.holdsAll() && probe.search(own.box(), Allowance.NONE) == Verdict.OUTSIDE;
  }
}

package io.separatrix.localization;

import io.separatrix.contractors.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Why an event is inconsistent; see {@link Fix#shortfall} and {@link Fix#conflict}. */
record Diagnosis(OptionalDouble shortfall, List<Measurement> conflict) {
  static final Diagnosis NONE = new Diagnosis(OptionalDouble.empty(), List.of());

  /** The share of the widened bound to which the shortfall is found. */
  private static final double PRECISION = 0x1p-9;

  /** Pairs of differences, ranges and sums are tried only among this many. */
  private static final int MAX_PAIRED = 64;

  static Diagnosis of(Model model, int outliers, Deadline deadline) {
    return new Diagnosis(shortfall(model, outliers, deadline), conflict(model, deadline));
  }

  private static OptionalDouble shortfall(Model model, int outliers, Deadline deadline) {
    double error = model.narrowestError();
    double tooLittle = 0;
    // An odd start avoids the round numbers at which the set is a curve that no box fits into.
    double enough = Math.max(error / Math.PI, model.frame.box().maxWidth() * 0x1p-40) + Plane.TINY;
    while (!fits(model, enough, outliers, deadline)) {
      if (enough > 1e18 || deadline.getAsBoolean()) {
        return OptionalDouble.empty();
      }
      tooLittle = enough;
      enough *= 4;
    }
    for (int round = 0; round < 40 && enough - tooLittle > PRECISION * (error + enough); round++) {
      double middle = 0.5 * (tooLittle + enough);
      if (fits(model, middle, outliers, deadline)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return deadline.getAsBoolean() ? OptionalDouble.empty() : OptionalDouble.of(enough);
  }

  private static boolean fits(Model model, double more, int outliers, Deadline deadline) {
    List<Reading> widened = new ArrayList<>();
    for (Reading reading : model.readings) {
      widened.add(reading.widened(more));
    }
    // A box this small is inside if a slightly narrower bound fits anywhere in it.
    double resolution = PRECISION * (model.narrowestError() + more) / 4;
    return Probe.provesMeeting(
        model.set(widened, outliers), model.frame.box(), resolution, deadline);
  }

  private static List<Measurement> conflict(Model model, Deadline deadline) {
    List<Reading> direct = new ArrayList<>();
    for (Reading reading : model.readings) {
      if (!reading.isArrival()) {
        if (isImpossible(model, List.of(reading), deadline)) {
          return List.of(reading.measurement());
        }
        direct.add(reading);
      }
    }
    List<Measurement> arrivals = worstPairOfArrivals(model);
    for (int j = 1; arrivals.isEmpty() && j < Math.min(direct.size(), MAX_PAIRED); j++) {
      for (int i = 0; i < j; i++) {
        if (isImpossible(model, List.of(direct.get(i), direct.get(j)), deadline)) {
          return List.of(direct.get(i).measurement(), direct.get(j).measurement());
        }
      }
    }
    return arrivals;
  }

  /**
   * Two arrivals conflict if they lie further apart than the signal needs between their sensors.
   */
  private static List<Measurement> worstPairOfArrivals(Model model) {
    List<Measurement> worst = List.of();
    double greatestExcess = Plane.TINY;
    for (Reading early : model.readings) {
      for (Reading late : model.readings) {
        if (early.isArrival() && late.isArrival()) {
          Condition condition = Condition.between(model.site, early, late);
          double excess =
              -condition.possible(model.site.speed.lo(), model.site.speed.hi())
                  - condition.baseline;
          if (excess > greatestExcess) {
            greatestExcess = excess;
            worst = List.of(early.measurement(), late.measurement());
          }
        }
      }
    }
    return worst;
  }

  private static boolean isImpossible(Model model, List<Reading> readings, Deadline deadline) {
    double resolution = model.frame.box().maxWidth() * 0x1p-30;
    return Probe.meets(model.set(readings, 0), List.of(model.frame.box()), resolution, deadline)
        == Verdict.OUTSIDE;
  }
}

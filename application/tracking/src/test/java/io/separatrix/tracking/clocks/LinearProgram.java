package io.separatrix.tracking.clocks;

import io.separatrix.tracking.clocks.SimulatedSurvey.Heard;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * The narrowest bounds that a survey of beacons allows, by the simplex method. The unknowns are the
 * corrections, in milliseconds, to the true emission times and to the true clocks at each ping.
 * Every clock wanders against true time, the reference's too.
 */
final class LinearProgram {
  /** Added to every unknown, so that none is negative. */
  private static final double SHIFT = 100;

  private final SimulatedSurvey survey;
  private final List<Heard> pings = new ArrayList<>();
  private final List<LinearConstraint> constraints = new ArrayList<>();
  private final int size;

  LinearProgram(SimulatedSurvey survey) {
    this.survey = survey;
    for (Heard one : survey.heard) {
      if (pings.stream().noneMatch(known -> known.ping() == one.ping())) {
        pings.add(one);
      }
    }
    pings.sort((a, b) -> Double.compare(a.time(), b.time()));
    size = (survey.sensors.size() + 1) * pings.size();
    for (Heard one : survey.heard) {
      int ping = pings.stream().map(Heard::ping).toList().indexOf(one.ping());
      double[] row = new double[size];
      row[ping] = 1;
      row[clock(one.sensor(), ping)] = 1;
      double error = one.reading() - survey.clocks.get(one.sensor()).reading(one.time());
      within(row, 2 * SHIFT + 1000 * error, 1000 * survey.error);
    }
    for (int sensor = 0; sensor < survey.sensors.size(); sensor++) {
      for (int ping = 1; ping + 1 < pings.size(); ping++) {
        addWander(sensor, ping);
      }
    }
  }

  private void addWander(int sensor, int ping) {
    double before = time(ping) - time(ping - 1);
    double after = time(ping + 1) - time(ping);
    double[] weights = {-after / (before + after), 1, -before / (before + after)};
    double[] row = new double[size];
    double trueSag = 0;
    for (int i = 0; i < 3; i++) {
      row[clock(sensor, ping - 1 + i)] = weights[i];
      trueSag += weights[i] * survey.clocks.get(sensor).offset(time(ping - 1 + i));
    }
    within(row, -1000 * trueSag, 1000 * survey.wander * 1e-6 / 3600 * before * after / 2);
  }

  private void within(double[] row, double middle, double radius) {
    constraints.add(new LinearConstraint(row, Relationship.LEQ, middle + radius));
    constraints.add(new LinearConstraint(row, Relationship.GEQ, middle - radius));
  }

  private int clock(int sensor, int ping) {
    return (sensor + 1) * pings.size() + ping;
  }

  int pings() {
    return pings.size();
  }

  double time(int ping) {
    return pings.get(ping).time();
  }

  /** Returns the least or greatest offset, in seconds, of a clock from the first one at a ping. */
  double extreme(int sensor, int ping, GoalType goal) {
    double[] objective = new double[size];
    objective[clock(sensor, ping)] = 1;
    objective[clock(0, ping)] = -1;
    double correction =
        new SimplexSolver()
            .optimize(
                new MaxIter(100_000),
                new LinearObjectiveFunction(objective, 0),
                new LinearConstraintSet(constraints),
                goal,
                new NonNegativeConstraint(true))
            .getValue();
    double time = time(ping);
    return survey.clocks.get(sensor).offset(time)
        - survey.clocks.get(0).offset(time)
        + correction / 1000;
  }
}

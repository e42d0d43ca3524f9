package io.separatrix.localization;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.constraints.Constraint;
import io.separatrix.localization.spi.HalfSpace;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.SensorGeometry;
import java.util.List;
import java.util.function.Function;

/**
 * The reading of a measurement that is no sum of distances, whose set only its kind knows.
 *
 * @param measured the value without its error
 */
record KindReading(
    int index,
    int suspect,
    MeasurementKind kind,
    SensorGeometry geometry,
    double measured,
    Band values)
    implements Reading {

  @Override
  public KindReading widened(double more) {
    Interval room = Interval.of(more);
    Band wider = Band.between(values.lower().sub(room), values.upper().add(room));
    return new KindReading(index, suspect, kind, geometry, measured, wider);
  }

  /** An echo may change such a value either way. */
  @Override
  public List<Constraint> constraints() {
    Separator set = kind.separator(geometry, values);
    return List.of(
        Constraint.within(
            owner(Constraint.Breach.ECHO),
            new Constraint.OpaqueSet() {
              @Override
              public Separator separator() {
                return set;
              }

              @Override
              public List<HalfSpace> halfSpaces() {
                return kind.halfSpaces(geometry, values);
              }

              @Override
              public Function<Box, Verdict> farVerdicts(double[] origin, double distance) {
                return kind.farVerdicts(geometry, values, origin, distance);
              }
            }));
  }
}

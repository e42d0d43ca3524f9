package io.separatrix.kindtestkit;

import static io.separatrix.localization.MeasurementKinds.BEARING;
import static io.separatrix.localization.MeasurementKinds.RANGE;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Contractor;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.spi.HalfSpace;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.SensorGeometry;
import io.separatrix.localization.spi.SensorPose;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Each test makes one mistake that the author of a kind might make. */
class BrokenKindsTest {
  /** Predicts as a sound kind does, but has a separator of its own. */
  private static class Copy implements MeasurementKind {
    private final MeasurementKind sound;
    private final BiFunction<SensorGeometry, Band, Separator> sets;

    Copy(MeasurementKind sound, BiFunction<SensorGeometry, Band, Separator> sets) {
      this.sound = sound;
      this.sets = sets;
    }

    @Override
    public String name() {
      return "copy";
    }

    @Override
    public PhysicalQuantity quantity() {
      return sound.quantity();
    }

    @Override
    public double predict(SensorGeometry geometry, double[] source) {
      return sound.predict(geometry, source);
    }

    @Override
    public Separator separator(SensorGeometry geometry, Band values) {
      return sets.apply(geometry, values);
    }
  }

  private static void assertCaught(KindClause clause, String words, MeasurementKind kind) {
    String message = assertThrows(AssertionError.class, () -> clause.check(kind, 100)).getMessage();
    assertTrue(message.contains(clause + ": ") && message.contains(words), message);
  }

  private static Copy withPose(MeasurementKind sound, UnaryOperator<SensorPose> change) {
    return new Copy(
        sound,
        (g, band) ->
            sound.separator(
                SensorGeometry.of(g.shapes(), List.of(change.apply(g.sensor(0)))), band));
  }

  @Test
  void aFaithfulCopyPasses() {
    for (KindClause clause : KindClause.values()) {
      clause.check(withPose(RANGE, pose -> pose), 100);
    }
  }

  @Test
  void aSetThatIsSlightlyOff() {
    Interval off = Interval.of(0.05);
    assertCaught(
        KindClause.SOUNDNESS,
        "predict gives",
        withPose(
            RANGE, pose -> SensorPose.at(pose.stated().with(0, pose.stated().get(0).add(off)))));
  }

  @Test
  void theComplement() {
    assertCaught(
        KindClause.SOUNDNESS,
        "predict gives",
        new Copy(RANGE, (g, b) -> RANGE.separator(g, b).not()));
  }

  @Test
  void northTakenAsTheYAxis() {
    assertCaught(
        KindClause.SOUNDNESS,
        "predict gives",
        withPose(BEARING, pose -> SensorPose.at(pose.stated())));
  }

  @Test
  void aBandTakenToHaveTwoEnds() {
    assertCaught(
        KindClause.SOUNDNESS,
        "empty interval",
        new Copy(RANGE, (g, b) -> RANGE.separator(g, Band.between(b.lower(), b.upper()))));
  }

  @Test
  void aSetOfTheWrongDimension() {
    assertCaught(
        KindClause.SOUNDNESS, "dimension", new Copy(RANGE, (g, b) -> Separator.everything(4)));
  }

  @Test
  void theSensorErrorIgnored() {
    assertCaught(
        KindClause.MISPLACED_SENSORS,
        "predict gives",
        withPose(BEARING, pose -> pose.misplacedBy(0)));
  }

  @Test
  void aSeparatorThatNeverDecides() {
    assertCaught(
        KindClause.DECISIVENESS,
        "stays undecided",
        new Copy(
            RANGE,
            (g, b) -> {
              Contractor idle = Contractor.of(g.dimension(), box -> box);
              return Separator.of(idle, idle);
            }));
  }

  @Test
  void aFalseClaimToBeADistance() {
    assertCaught(
        KindClause.DESCRIPTION,
        "distanceSigns",
        new Copy(RANGE, RANGE::separator) {
          @Override
          public double predict(SensorGeometry geometry, double[] source) {
            return 2 * super.predict(geometry, source);
          }

          @Override
          public List<Integer> distanceSigns() {
            return List.of(1);
          }
        });
  }

  @Test
  void farSourcesRuledOutUnseen() {
    assertCaught(
        KindClause.FAR_SOURCES,
        "farVerdicts",
        new Copy(BEARING, BEARING::separator) {
          @Override
          public Function<Box, Verdict> farVerdicts(
              SensorGeometry geometry, Band values, double[] origin, double distance) {
            return directions -> Verdict.OUTSIDE;
          }
        });
  }

  @Test
  void halfSpacesThatAreTooFewOrTooNarrowOrTooSure() {
    List<UnaryOperator<List<HalfSpace>>> mistakes =
        List.of(
            halves -> halves.stream().skip(1).toList(),
            halves -> withLimits(halves, limit -> Interval.of(0)),
            halves -> withLimits(halves, limit -> Interval.of(limit.hi())));
    for (UnaryOperator<List<HalfSpace>> mistake : mistakes) {
      assertCaught(
          KindClause.HALF_SPACES,
          "halfSpaces",
          new Copy(BEARING, BEARING::separator) {
            @Override
            public List<HalfSpace> halfSpaces(SensorGeometry geometry, Band values) {
              return mistake.apply(BEARING.halfSpaces(geometry, values));
            }
          });
    }
  }

  private static List<HalfSpace> withLimits(
      List<HalfSpace> halves, UnaryOperator<Interval> change) {
    return halves.stream()
        .map(half -> new HalfSpace(half.normal(), half.origin(), change.apply(half.limit())))
        .toList();
  }

  @Test
  void aPredictionThatKeepsState() {
    assertCaught(
        KindClause.THREAD_SAFETY,
        "other results",
        new Copy(RANGE, RANGE::separator) {
          private double last;

          @Override
          public double predict(SensorGeometry geometry, double[] source) {
            last = 0.1 * last + super.predict(geometry, source);
            return last;
          }
        });
  }
}

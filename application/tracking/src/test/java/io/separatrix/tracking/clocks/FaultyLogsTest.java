package io.separatrix.tracking.clocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Position;
import io.separatrix.tracking.clocks.SimulatedSurvey.Heard;
import io.separatrix.tracking.clocks.SimulatedSurvey.Score;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Surveys that break what is stated of them, or cannot be matched: the fault is found and named.
 */
class FaultyLogsTest {
  private static void assertEnclosed(SimulatedSurvey survey, Synchronization result) {
    Score score = survey.score(result);
    assertThat(score.missed()).isZero();
    assertThat(score.answered()).isGreaterThan(score.asked() * 3 / 4);
  }

  @Test
  void echoesAndGrossErrorsAreSetAsideAndCounted() {
    SimulatedSurvey survey = new SimulatedSurvey(1).usual(6);
    int[] counts = new int[2];
    survey.alter(
        one -> {
          int fate = survey.random.nextInt(12);
          if (fate > 1) {
            return List.of(one);
          }
          counts[fate]++;
          double delay = survey.random.nextDouble(0.02, 0.2);
          return fate == 0 ? List.of(one, one.later(delay)) : List.of(one.later(delay));
        });

    Synchronization result = survey.run();

    assertEnclosed(survey, result);
    assertThat(result.total(ReceiverReport::echoes)).isEqualTo(counts[0]);
    assertThat(result.total(ReceiverReport::setAside) + result.total(ReceiverReport::unmatched))
        .isBetween(counts[1], counts[1] + 5);
    assertThat(result.assumptions()).contains(result.total(ReceiverReport::used) + " detections");
  }

  @Test
  void grossErrorsAmongDenseDetectionsAreNotTakenForJumps() {
    SimulatedSurvey survey = new SimulatedSurvey(14).ring(4);
    survey.duration = 3600;
    for (int i = 0; i < 12; i++) {
      survey.beaconOn("b" + i, i % 4, 30, 90);
    }
    survey.alter(
        one ->
            List.of(
                survey.random.nextInt(10) == 0
                    ? one.later(survey.random.nextDouble(0.02, 0.2))
                    : one));

    assertThat(survey.run().total(report -> report.resets().size())).isZero();
  }

  @Test
  void errorsJustPastTheBoundWidenTheClocksWithAWarning() {
    SimulatedSurvey survey = new SimulatedSurvey(2).usual(6);
    survey.alter(
        one ->
            List.of(
                survey.random.nextInt(10) == 0 ? one.later(survey.random.nextDouble(0.02)) : one));

    Synchronization result = survey.run();

    assertEnclosed(survey, result);
    assertThat(result.warnings()).singleElement().asString().contains("miss the error bound");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, -0.5, 7, -90, -3600, 86_400, -6e8})
  void aResetIsFoundAndCostsOnlyItsSurroundings(double jump) {
    SimulatedSurvey survey = new SimulatedSurvey(3).ring(5);
    survey.clocks.get(2).reset(10_000, jump);

    Synchronization result = survey.usual(0).run();

    assertEnclosed(survey, result);
    double time = survey.clock(result.reference()).reading(10_000);
    assertThat(result.receivers().get(2).resets().get(0).doubleValue())
        .isBetween(time + Math.min(0, jump) - 600, time);
    assertThat(result.warnings()).singleElement().asString().contains("'r2' was reset");
  }

  @Test
  void aReadingThatAClockShowedTwiceIsNotCorrected() {
    SimulatedSurvey survey = new SimulatedSurvey(4).ring(4);
    survey.clocks.get(2).reset(10_000, -3600);

    Clocks clocks = survey.usual(0).run().clocks();

    assertThat(clocks.offset("r2", new BigDecimal(survey.clocks.get(2).reading(8000)))).isEmpty();
    assertThat(clocks.offset("r2", new BigDecimal(survey.clocks.get(2).reading(5000)))).isPresent();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 40})
  void aResetOfTheStatedReferenceIsNamed(double jump) {
    SimulatedSurvey survey = new SimulatedSurvey(5).ring(5);
    survey.clocks.get(1).reset(10_000, jump);

    Synchronization result = survey.usual(0).run(survey.synchronizer().reference("r1"));

    assertEnclosed(survey, result);
    assertThat(result.warnings()).anyMatch(text -> text.contains("against the reference 'r1'"));
  }

  @Test
  void aClockIsNotCarriedPastLastDetectionsThatDoNotFit() {
    SimulatedSurvey survey = new SimulatedSurvey(6).ring(5);
    survey.chance = 1;
    survey.usual(0);
    double end = survey.heard.stream().mapToDouble(Heard::time).max().orElseThrow();
    survey.alter(one -> List.of(one.sensor() == 2 && one.time() > end - 1 ? one.later(30) : one));

    Synchronization result = survey.run(survey.synchronizer().reference("r0"));

    assertEnclosed(survey, result);
    BigDecimal last = new BigDecimal(survey.clocks.get(2).reading(survey.duration));
    assertThat(result.clocks().offset("r2", last)).isEmpty();
  }

  @Test
  void aMisplacedReceiverIsNamedAndLeftOut() {
    SimulatedSurvey survey = new SimulatedSurvey(7).ring(7);
    survey.places.get(3)[1] += 60;

    Synchronization result = survey.usual(0).run();

    assertEnclosed(survey, result);
    assertThat(result.receivers())
        .filteredOn(report -> report.misplacement().isPresent() || report.failure().isPresent())
        .singleElement()
        .matches(report -> report.sensor().equals("r3") && report.misplacement().isPresent());
    assertThat(result.clocks().rows()).noneMatch(row -> row.sensor().equals("r3"));
  }

  @Test
  void aMisplacedBeaconIsNamedAndLeftOut() {
    SimulatedSurvey survey = new SimulatedSurvey(8).usual(7);
    survey.beacons.set(1, Beacon.at("b1", Position.cartesian(-120, 100)));

    Synchronization result = survey.run();

    assertEnclosed(survey, result);
    assertThat(result.warnings()).singleElement().asString().startsWith("the beacon 'b1' is left");
  }

  @Test
  void receiversThatCannotBeSynchronisedAreExplained() {
    SimulatedSurvey survey = new SimulatedSurvey(9).ring(6);
    survey.range = 500;
    survey.receiver(5000, 0);
    survey.usual(0).beaconAt("far", 5000, 100, 200, 400);
    survey.emit("fish", 0, 0, 200, 400);
    survey.alter(
        one -> one.sensor() == 1 && one.transmitter().startsWith("b") ? List.of() : List.of(one));
    survey.alter(
        one -> List.of(one.sensor() == 2 ? one.later(survey.random.nextDouble(150)) : one));

    Synchronization result = survey.run();

    assertThat(result.receivers().get(1).failure()).hasValue("it heard no beacon");
    assertThat(result.receivers().get(2).failure().orElseThrow()).startsWith("too few of its");
    assertThat(result.receivers().get(6).failure().orElseThrow()).startsWith("no receiver that is");
    assertThat(result.warnings()).hasSize(3);
    assertThat(survey.score(result).missed()).isZero();
  }

  @Test
  void anUnderstatedWanderOrErrorIsRefused() {
    SimulatedSurvey survey = new SimulatedSurvey(1);
    survey.wander = 20;
    survey.usual(4);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> survey.run(survey.synchronizer().wander(1)))
        .withMessageContaining("the error or the wander is too small");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                survey.run(
                    Synchronizer.withError(ErrorBound.parse("0.3ms")).speed(1500).wander(20)))
        .withMessageContaining("the error or the wander is too small");
  }

  private static SimulatedSurvey regular(double greatestOffset) {
    SimulatedSurvey survey = new SimulatedSurvey(10);
    survey.duration = 3600;
    survey.greatestOffset = greatestOffset;
    survey.ring(3).beaconOn("steady", 0, 60, 60);
    return survey;
  }

  @Test
  void regularPingsAreNotGuessedAt() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> regular(10).run())
        .withMessageContaining("offsets 60 s apart fit alike");
    SimulatedSurvey survey = regular(10);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> survey.run(survey.synchronizer().maxOffset(100)))
        .withMessageContaining("fit alike");
  }

  @Test
  void aFewRegularPingsAreNotMatchedJustBecauseNoOtherShiftFits() {
    SimulatedSurvey survey = new SimulatedSurvey(12);
    survey.chance = 1;
    survey.duration = 720;
    survey.ring(2).beaconOn("steady", 0, 60, 60);
    List<List<Integer>> heard = List.of(List.of(0, 1, 5), List.of(6, 9, 10));
    survey.alter(one -> heard.get(one.sensor()).contains(one.ping()) ? List.of(one) : List.of());

    assertThatIllegalArgumentException().isThrownBy(survey::run).withMessageContaining("fit alike");
  }

  @Test
  void aClockThatCannotBeFoundAfterAResetEndsThere() {
    SimulatedSurvey survey = new SimulatedSurvey(13).ring(4);
    survey.usual(0);
    survey.alter(
        one ->
            List.of(
                one.sensor() == 2 && one.time() > 15_000
                    ? one.later(-survey.random.nextDouble(300, 500))
                    : one));

    Synchronization result = survey.run();

    assertThat(result.clocks().offset("r2", new BigDecimal(survey.clocks.get(2).reading(14_900))))
        .isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("only part of its log");
  }

  @Test
  void regularPingsAreMatchedByAGreatestOffset() {
    SimulatedSurvey survey = regular(10);

    assertEnclosed(survey, survey.run(survey.synchronizer().maxOffset(25)));
  }

  @Test
  void regularPingsAreMatchedByAnotherBeaconOrByAnyOtherTransmitter() {
    SimulatedSurvey twoBeacons = regular(200);
    twoBeacons.beaconOn("slower", 1, 73, 73);
    SimulatedSurvey withFish = regular(200);
    withFish.emit("fish", 10, 20, 30, 90);

    assertEnclosed(twoBeacons, twoBeacons.run());
    assertEnclosed(withFish, withFish.run());
  }

  @Test
  void badArgumentsAreRefusedWithTheirCause() {
    SimulatedSurvey survey = new SimulatedSurvey(11).usual(3);
    Synchronizer usual = survey.synchronizer();
    List<Beacon> unheard = List.of(Beacon.at("other", Position.cartesian(0, 0)));
    List<Beacon> high = List.of(Beacon.at("b1", Position.cartesian(0, 0, 5)));

    assertThatThrownBy(() -> usual.synchronize(unheard, survey.log()))
        .hasMessageContaining("names");
    assertThatThrownBy(() -> usual.synchronize(high, survey.log())).hasMessageContaining("'b1'");
    assertThatThrownBy(() -> survey.run(usual.reference("r9"))).hasMessageContaining("'r9'");
    assertThatThrownBy(() -> usual.wander(Double.NaN)).hasMessageContaining("wander");
    assertThatThrownBy(() -> survey.run(Synchronizer.withOwnErrors()))
        .hasMessageContaining("speed");
    assertThatThrownBy(() -> survey.run(Synchronizer.withOwnErrors().speed(1500)))
        .hasMessageContaining("error bound");
    assertThatThrownBy(() -> survey.run(usual.cancelWhen(() -> true)))
        .isInstanceOf(CancellationException.class);
  }
}

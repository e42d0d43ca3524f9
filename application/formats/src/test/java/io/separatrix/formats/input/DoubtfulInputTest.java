package io.separatrix.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Measurement.Kind;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.Position;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that would give a confident wrong position if they were read as they stand. */
class DoubtfulInputTest {
  private static final ReadOptions IN_AIR =
      ReadOptions.defaults().withSlowestSpeed(343).withError(ErrorBound.parse("2ms"));
  private static final ReadOptions IN_WATER = IN_AIR.withSlowestSpeed(1480);
  private static final String TIMES = "event,sensor,time\ne,A,1.1312\ne,B,1.2047\ne,C,1.2281\n";

  @TempDir Path folder;

  private Reading survey() {
    return new Reading(folder, Reading.SENSORS).options(IN_AIR);
  }

  private Reading sensors(String text) {
    return new Reading(folder, text.replace('|', '\n')).arrivals(TIMES).options(IN_AIR);
  }

  @ParameterizedTest
  @CsvSource({
    "2020-06-01 08:30:12, 2020-06-01 08:30:12",
    "8:30:12.000, 8:30:13.000",
    "1600000000, 1600000001"
  })
  void wholeSecondsStopTheRun(String first, String second) {
    Reading reading =
        survey().arrivals("event,sensor,time\ne,A," + first + "\ne,B," + second + "\ne,C," + first);
    assertThatThrownBy(reading::read).hasMessageContainingAll("whole seconds", "--error 0.5s");
    assertThat(
            reading
                .options(ReadOptions.defaults().withError(ErrorBound.seconds(0.5)))
                .read()
                .accepted)
        .hasSize(1);
  }

  @Test
  void fractionInAnotherColumnIsOffered() {
    assertThatThrownBy(
            () ->
                survey()
                    .arrivals("event,sensor,epo,frac\ne,A,1600000000,0.1\ne,B,1600000000,0.2")
                    .read())
        .hasMessageContaining("--column time=epo+frac");
  }

  @Test
  void partOfAFileInWholeSecondsIsRejected() {
    Reading reading =
        survey()
            .arrivals(
                "event,sensor,time\ne,A,8:30:12.113\ne,B,8:30:12.207\nf,A,8:40:00\nf,B,8:40:01\n")
            .read();
    assertThat(reading.accepted).hasSize(1);
    assertThat(reading.rejected).singleElement().asString().contains("line 4", "whole seconds");
  }

  @Test
  void manyValuesProveAStepThatTheirDigitsHide() {
    StringBuilder text = new StringBuilder("event,sensor,bearing\n");
    for (int i = 1; i < 30; i++) {
      text.append(i + ",A," + 10 * i + ".0\n");
    }
    Reading reading = survey().with(MeasurementKinds.BEARING, text.toString());
    assertThatThrownBy(() -> reading.options(IN_AIR.withError(ErrorBound.degrees(1))).read())
        .hasMessageContainingAll("resolution of 10 deg", "--error 5deg");
    assertThat(reading.options(IN_AIR.withError(ErrorBound.degrees(5))).read().warnings).isEmpty();
  }

  @Test
  void fewRoundValuesOnlyDrawAWarning() {
    Reading reading = survey().arrivals("event,sensor,time\ne,A,1.1\ne,B,1.2\ne,C,1.2\n").read();
    assertThat(reading.warnings).singleElement().asString().contains("resolution of 0.1 s");
    assertThat(survey().arrivals(TIMES).read().warnings).isEmpty();
  }

  @Test
  void timesWithoutDelaysAreNamed() {
    String one = "event,A,B,C\ne,5.1234,5.1234,5.1234\n";
    assertThat(survey().arrivals(one).read().warnings)
        .singleElement()
        .asString()
        .contains("no delays");
    Reading three = survey().arrivals(one + "f,6.2345,6.2345,6.2345\ng,7.3456,7.3456,7.3456\n");
    assertThatThrownBy(three::read).hasMessageContaining("no delays");
    assertThat(three.accepted).isEmpty();
    assertThat(survey().arrivals(one + "f,6.2345,6.2346,6.2345\n").read().warnings).isEmpty();
  }

  @Test
  void daysAreNotTakenForSeconds() {
    Reading days =
        survey().arrivals("event,A,B,C\ne,45000.500001512,45000.500002131,45000.500003017\n");
    assertThatThrownBy(days::read).hasMessageContaining("--unit time=day");
  }

  @Test
  void lengthsWithoutAUnitBesideABoundInSeconds() {
    String header = "event,a,b,difference\n";
    assertThatThrownBy(
            () -> survey().with(Kind.DIFFERENCE, header + "e,B,A,0.0812\ne,C,A,-0.1123").read())
        .hasMessageContaining("--unit difference=s");
    assertThatThrownBy(
            () -> survey().with(Kind.RANGE, "event,sensor,range\ne,A,0.1312\ne,B,0.2047").read())
        .hasMessageContaining("--unit range=s");
    Reading milliseconds = survey().with(Kind.DIFFERENCE, header + "e,B,A,81.2\ne,C,A,-12.3");
    assertThat(milliseconds.read().warnings).singleElement().asString().contains("read as metres");
    assertThat(
            survey().with(Kind.DIFFERENCE, "event,a,b,difference_m\ne,B,A,0.0812").read().warnings)
        .isEmpty();
  }

  @Test
  void arraysFarApartDoNotMakeMetresLookLikeSeconds() {
    Reading reading =
        new Reading(folder, Reading.SENSORS + "D,90000,0\nE,90100,0\n")
            .with(Kind.DIFFERENCE, "event,a,b,difference\ne,A,B,31.2\nf,D,E,12.5\n");
    assertThat(
            reading.options(ReadOptions.defaults().withError(ErrorBound.metres(1))).read().warnings)
        .isEmpty();
  }

  @Test
  void wholeNumbersAreNotTakenForTheTitlesOfNumberedSensors() {
    Reading reading =
        new Reading(folder, "id,x,y\n0,0,0\n1,6,0\n").with(Kind.RANGE, "1,0,2690\n1,1,4390\n");
    assertThatThrownBy(reading::read).hasMessageContaining("no header row");
  }

  @Test
  void radiansAreNotTakenForDegrees() {
    assertThatThrownBy(
            () ->
                survey()
                    .with(MeasurementKinds.BEARING, "event,sensor,bearing\ne,A,0.785\ne,B,5.498")
                    .read())
        .hasMessageContaining("--unit bearing=rad");
  }

  @Test
  void temperatureServesOnlyForAir() {
    String text = "event,sensor,time,temp\ne,A,1.0312,18\ne,B,1.0447,18\n";
    Reading water = survey().arrivals(text).options(IN_WATER).read();
    assertThat(water.event(0).speed()).isEmpty();
    assertThat(water.warnings).singleElement().asString().contains("'temp'", "not used");
    assertThat(survey().arrivals(text).read().event(0).speed().orElseThrow().lo())
        .isCloseTo(342, within(0.5));
    assertThatThrownBy(
            () -> new Reading(folder, "id,x,y,depth\nA,0,0,20\nB,9,0,20\n").arrivals(text).read())
        .hasMessageContaining("under water");
    assertThatThrownBy(() -> survey().arrivals(text.replace(",18", ",68")).read())
        .hasMessageContaining("--unit temperature=F");
  }

  @Test
  void speedsFarApartAreNotOneSpeed() {
    Reading reading =
        survey().arrivals("event,sensor,time,speed\ne,A,1.0312,3000\ne,B,1.0447,1700\n").read();
    assertThat(reading.event(0).speed()).isEmpty();
    assertThat(reading.event(0).measurements().get(1).speed()).contains(Interval.of(1700));
    assertThat(reading.warnings).singleElement().asString().contains("far apart");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "id,lat,lon,elev|A,60.000000,5.0,1.215|B,60.02,5.0,1.302|C,60.0,5.05,1.188; --unit height=km",
        "id,zone,x,y|A,31,700000,5000000|B,32,230000,5000000|C,31,700100,5000000; UTM zones 31 and 32",
        "id,x,y,units|A,0,0,ft|B,300,0,ft|C,0,300,ft; --unit x=ft",
        "id,x,y,delay|A,0,0,3|B,100,0,0|C,0,100,0; 'delay' needs a unit",
        "serial,x,y,place|1,0,0,A|2,100,0,B|3,0,100,C; --column id=place",
        "who,north-south,east-west|A,0,0|B,100,0; was not understood as a table of sensors"
      })
  void sensorsThatStopTheRun(String text, String fragment) {
    assertThatThrownBy(() -> sensors(text).read())
        .hasMessageContaining(fragment)
        .hasMessageNotContaining("is not in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "id,lat,lon|A,60.001,5.001|B,60.002,5.001|C,60.001,5.003; --sensor-error 79m",
        "id,x,y,clock offset|A,0,0,0.02|B,100,0,0|C,0,100,0; --column 'delay=clock offset'",
        "id,x,y,depth|A,0,0,-20|B,100,0,-25|C,0,100,-30; --column height=depth",
        "id,x,y,hydrophone_depth|A,0,0,20|B,100,0,25|C,0,100,30; --column depth=hydrophone_depth",
        "id,x,y,z,depth|A,0,0,50,20|B,100,0,60,25|C,0,100,70,30; the depths are not used"
      })
  void sensorsThatDrawAWarning(String text, String fragment) {
    assertThat(sensors(text).read().warnings).singleElement().asString().contains(fragment);
  }

  @Test
  void swappedCoordinatesAndPlaceholdersAreNamed() {
    assertThat(sensors("id,lat,lon|A,151.2,-33.8").read().rejected)
        .singleElement()
        .asString()
        .contains("--column latitude=lon");
    assertThat(sensors("id,x,y,z|A,0,0,-9999").read().rejected)
        .singleElement()
        .asString()
        .contains("--missing=-9999");
  }

  @Test
  void heightsOfEventsNeedTheirBound() {
    Reading reading = survey().arrivals(TIMES).events("event,altitude\ne,100\n").read();
    assertThat(reading.event(0).height()).isEmpty();
    assertThat(reading.warnings).singleElement().asString().contains("--height-error");
  }

  @Test
  void blankTitlesMayEndAHeader() {
    Reading reading = survey().arrivals(TIMES).truth("event,x,y,,\ne,3,4,0.5,0.7\n").read();
    assertThat(reading.accepted.get(0).truth()).contains(Position.cartesian(3, 4));
    assertThat(survey().arrivals("event,sensor,time,\ne,A,1,5,\n").read().rejected)
        .singleElement()
        .asString()
        .contains("has 4 cells");
  }

  @Test
  void truthThatServesNoEventIsNamed() {
    assertThat(survey().arrivals(TIMES).truth("time,x,y\n3600,0,0\n3700,1,1\n").read().warnings)
        .singleElement()
        .asString()
        .contains("covers the time of no event");
    assertThat(survey().arrivals(TIMES).truth("n,time,x,y\n1,0,0,0\n2,9,1,1\n").read().warnings)
        .singleElement()
        .asString()
        .contains("--column truth:event=");
  }
}

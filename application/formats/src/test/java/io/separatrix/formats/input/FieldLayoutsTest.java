package io.separatrix.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement.Kind;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.Position;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables in the layouts of instruments and field programs, with invented values. */
class FieldLayoutsTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final ReadOptions IN_AIR = PLAIN.withSlowestSpeed(343);

  @TempDir Path folder;

  private Reading survey() {
    return new Reading(folder, Reading.SENSORS);
  }

  private Position position(String sensors) {
    Reading reading =
        new Reading(folder, sensors).with(Kind.RANGE, "event,sensor,range\ne,A,1").read();
    assertThat(reading.rejected).isEmpty();
    return reading.event(0).sensors().get(0).position();
  }

  @Test
  void titlesCanBeGivenForOneFile() {
    ReadOptions options =
        PLAIN.withHeader("m1.csv", "event,-,A,B").withUnit("m1.csv", "range", "mm");
    Reading reading =
        survey()
            .with(Kind.RANGE, "started\n7\t0\t1500\t2500\t99\n8\t0\t1600\tNA\t99\n")
            .with(Kind.RANGE, "event,sensor,range\n7,C,3.5\n")
            .options(options)
            .read();
    assertThat(reading.text()).isEqualTo("7: A=1.5 B=2.5 C=3.5; 8: A=1.6");
    assertThat(reading.warnings).isEmpty();
    assertThatThrownBy(() -> survey().with(Kind.RANGE, "7,1").options(options).read())
        .hasMessageContaining("more titles than");
    assertThatThrownBy(() -> survey().options(options).read())
        .hasMessageContaining("'m1.csv', which is none of the input files");
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0", "1, 3, 0", "3, 1, 20"})
  void sensorsWithoutNamesAreNumberedAsTheMeasurementsShow(int first, int second, double x) {
    Reading reading =
        new Reading(folder, "x,y\n0,0\n10,0\n20,5\n")
            .with(Kind.RANGE, "event,anchor,range\ne," + first + ",1\ne," + second + ",2\n")
            .read();
    assertThat(reading.event(0).sensors().get(0).position().get(0)).isEqualTo(x);
  }

  @Test
  void numberingThatFitsBothWaysIsAskedFor() {
    Reading reading =
        new Reading(folder, "x,y\n0,0\n10,0\n20,5\n")
            .with(Kind.RANGE, "event,anchor,range\ne,1,1\ne,2,2\n");
    assertThatThrownBy(reading::read).hasMessageContaining("--first-sensor 0");
    assertThat(
            reading.options(PLAIN.withFirstSensor(0)).read().event(0).sensors().get(0).position())
        .isEqualTo(Position.cartesian(10, 0));
  }

  @Test
  void modelBeforeASerialNumberMatchesOnlyOneSensor() {
    Reading reading =
        new Reading(folder, "id,x,y\n5501,0,0\nHR2-5502,1,0\nX-777,2,0\nY-777,3,0\n1,4,0\n")
            .arrivals(
                "event,sensor,time\ne,VR2Tx 5501,1\ne,5502,2\nf,777,1\ng,B-1,1\nh,VR2-5502,1\n")
            .read();
    assertThat(reading.text()).isEqualTo("e: 5501=1 HR2-5502=2");
    assertThat(reading.rejected).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,deploy_lat,deploy_long,ok\nB,1,1,Y\nA,-12.5,-8.2575,N",
        "id,gpsLatitude,gpsLongitude,std_lat\nA,-12.5,-8.2575,1",
        "id,lat,lon\nA,12°30'S,8°15'27\"W",
        "id,lat,lon\nA,S 12 30.000,W008 15.450",
        "id;lat;lon\nA;-12:30:00,0;8º 15′ 27″ W",
        "id,lat,N/S,lon,E/W\nA,12.5,S,8.2575,W"
      })
  void coordinatesAsPeopleWriteThem(String sensors) {
    assertThat(position(sensors)).isEqualTo(Position.geodetic(-12.5, -8.2575));
  }

  @ParameterizedTest
  @ValueSource(strings = {"12°61'N", "12.5°30'N", "12°30'E", "-12°30'S", "12 30 10 5"})
  void impossibleAnglesAreRejected(String latitude) {
    Reading reading =
        new Reading(folder, "id,lat,lon\nA," + latitude + ",1")
            .with(Kind.RANGE, "event,sensor,range\ne,A,1")
            .read();
    assertThat(reading.rejected).singleElement().asString().contains(latitude);
  }

  @Test
  void twoPrefixesAreAskedForAndOneAnswerSettlesBoth() {
    Reading reading =
        new Reading(folder, "id,deploy_lat,deploy_lon,recover_lat,recover_lon\nA,1,2,3,4")
            .with(Kind.RANGE, "event,sensor,range\ne,A,1");
    assertThatThrownBy(reading::read).hasMessageContaining("--column latitude=recover_lat");
    reading.options(PLAIN.withColumn("latitude", "recover_lat")).read();
    assertThat(reading.event(0).sensors().get(0).position()).isEqualTo(Position.geodetic(3, 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p,q|86400,0.25|p+q",
        "sec,nsec|86400,250000000|sec+nsec",
        "p,Millisecond|1970-01-02 0:00:00,250|p+Millisecond",
        "day,clock|1970-01-02,0:00:00.25|day+clock",
        "a+b|86400.25|a+b"
      })
  void timeInTwoColumns(String titles, String cells, String choice) {
    Reading reading =
        survey()
            .arrivals("event,sensor," + titles + "\ne,A," + cells)
            .options(PLAIN.withColumn("time", choice));
    assertThat(reading.read().text()).isEqualTo("e: A=86400.25");
  }

  @Test
  void wholeFractionNeedsAUnit() {
    Reading reading =
        survey().arrivals("event,sensor,p,q\ne,A,1,250").options(PLAIN.withColumn("time", "p+q"));
    assertThatThrownBy(reading::read).hasMessageContaining("--unit fraction=ms");
  }

  @Test
  void samplesBecomeSecondsWithTheirRounding() {
    Reading reading =
        survey()
            .arrivals("event,sensor,sample\ne,A,22050\ne,B,14700")
            .options(PLAIN.withSampleRate(BigDecimal.valueOf(44100)))
            .read();
    assertThat(reading.text()).isEqualTo("e: A=0.5 B=0.333333333333333333");
    assertThat(reading.event(0).measurements().get(1).clockError())
        .contains(ErrorBound.seconds(1e-18));
  }

  @Test
  void differencesCountSamplesOnlyWhereThatIsSaid() {
    ReadOptions rate = PLAIN.withSampleRate(BigDecimal.valueOf(1000));
    assertThat(
            survey().with(Kind.DIFFERENCE, "event,a,b,tdoa\ne,A,B,120").options(rate).read().text())
        .isEqualTo("e: A-B=0.12");
    Reading plain = survey().with(Kind.DIFFERENCE, "event,a,b,difference\ne,A,B,120");
    assertThatThrownBy(plain.options(rate)::read).hasMessageContaining("--unit difference=samples");
    assertThat(plain.options(rate.withUnit("difference", "samples")).read().text())
        .isEqualTo("e: A-B=0.12");
  }

  @Test
  void smallMarkForNoValueSparesCoordinates() {
    Reading reading =
        new Reading(folder, "id,x,y\nA,0,0\nB,5,0\nC,0,5\n")
            .with(Kind.RANGE, "event,A,B,C\ne,1.5,0.0,lost\n")
            .options(PLAIN.withMissing("0").withMissing("LOST"));
    assertThat(reading.read().text()).isEqualTo("e: A=1.5");
  }

  @Test
  void cellsListMeasurements() {
    Reading nested =
        survey()
            .arrivals(
                "id,timeAtServer,measurements\n1,9,\"[[A,1500000000,3],[\"\"B\"\",2000000001,4]]\"\n2,9,\"[[A]]\"\n")
            .read();
    assertThat(nested.text()).isEqualTo("1: A=1.5 B=2.000000001");
    assertThat(nested.rejected).singleElement().asString().contains("line 3", "neither a list");
    Reading flat =
        survey().with(Kind.RANGE, "event;ranges (cm)\ne;[150, nan, 250]\nf;[1,2]\n").read();
    assertThat(flat.text()).isEqualTo("e: A=1.5 C=2.5");
    assertThat(flat.rejected).hasSize(1);
  }

  @Test
  void errorCellsCarryTheirUnits() {
    Reading reading =
        survey()
            .arrivals("event;sensor;time;error\ne;A;1,0001;±2ms\ne;B;2;0,5 m\ne;C;3;[0,3]ft\n")
            .read();
    assertThat(reading.event(0).measurements())
        .extracting(m -> m.error().orElseThrow())
        .containsExactly(
            ErrorBound.seconds(0.002), ErrorBound.metres(0.5), ErrorBound.metres(0, 0.9144));
  }

  @Test
  void ravenTableNeedsNoOption() {
    StringBuilder text =
        new StringBuilder("Selection\tView\tChannel\tBegin Time (s)\tEnd Time (s)\n");
    String[] times = {"3.11", "3.25", "9.5", "9.42"};
    for (int i = 0; i < times.length; i++) {
      for (String view : List.of("Waveform 1", "Spectrogram 1")) {
        text.append((i + 1) + "\t" + view + "\t" + (i % 2 + 1) + "\t" + times[i] + "\t20\n");
      }
    }
    Reading reading =
        new Reading(folder, "id,x,y\n1,0,0\n2,90,0\n")
            .arrivals(text.toString())
            .options(IN_AIR)
            .read();
    assertThat(reading.text()).isEqualTo("3.11: 1=3.11 2=3.25; 9.42: 2=9.42 1=9.5");
  }

  @Test
  void windowOverridesAColumnThatOnlyLooksLikeEvents() {
    ReadOptions window = PLAIN.withWindow(BigDecimal.ONE);
    String rows = ",sensor,time\n1,A,1.1\n1,B,5.2\n2,A,5.1\n2,B,1.2\n";
    assertThat(survey().arrivals("ping" + rows).options(window).read().text())
        .isEqualTo("1.1: A=1.1 B=1.2; 5.1: A=5.1 B=5.2");
    assertThat(survey().arrivals("event" + rows).options(window).read().text())
        .startsWith("1: A=1.1 B=5.2");
    assertThat(
            survey()
                .arrivals("event-id,sensor,time\n1,A,1.1\n2,B,1.2\n")
                .options(window)
                .read()
                .text())
        .isEqualTo("1.1: A=1.1 B=1.2");
  }

  @Test
  void rangesPolledWithoutAPauseAreCutIntoRounds() {
    String text =
        "timestamp,tag,anchor,range\n0.00,T,A,1\n0.01,T,B,2\n0.02,T,C,3\n0.03,T,A,4\n0.04,T,B,5\n0.05,T,C,6\n";
    Reading reading =
        survey().with(Kind.RANGE, text).options(PLAIN.withWindow(new BigDecimal("0.025"))).read();
    assertThat(reading.text()).isEqualTo("T@0.00: A=1 B=2 C=3; T@0.03: A=4 B=5 C=6");
    assertThat(reading.event(1).time().orElseThrow()).isEqualByComparingTo("0.04");
    assertThat(reading.event(1).transmitter()).contains("T");
    assertThatThrownBy(() -> survey().with(Kind.RANGE, text).read())
        .hasMessageContainingAll("--window", "track");
    assertThat(survey().with(Kind.RANGE, text).options(PLAIN.withLoneInstants()).read().accepted)
        .hasSize(6);
  }

  @Test
  void bearingsComeByTheirKindsTitlesAndUnits() {
    Reading reading =
        survey()
            .with(
                MeasurementKinds.BEARING,
                "date,time,station,azimuth,error\n2021-03-04,9:00:00,A,45°30',5\n2021-03-04,9:10:00,B,315,\n")
            .options(PLAIN.withWindow(BigDecimal.valueOf(1800)))
            .read();
    assertThat(reading.text()).isEqualTo("2021-03-04 9:00:00: A=45.5 B=315");
    assertThat(reading.event(0).measurements().get(0).error()).contains(ErrorBound.degrees(5));
    assertThat(reading.event(0).hasDates()).isTrue();
  }

  @Test
  void phasesDelaysAndHeightsReachTheEvent() {
    Reading reading =
        new Reading(folder, "id,x,y,delay (ms)\nA,0,0,20\nB,9,0,\n")
            .arrivals(
                "event,sensor,phase,time,speed (km/s)\nq,A,P,1.1,6\nq,A,S,1.9,3.5\nq,B,P,1.2,6\n")
            .events("event,depth_km\nq,2\n")
            .options(PLAIN.withEventHeights())
            .read();
    Event event = reading.event(0);
    assertThat(event.measurements())
        .extracting(m -> m.phase().orElseThrow() + m.speed().orElseThrow().lo())
        .containsExactly("P6000.0", "S3500.0", "P6000.0");
    assertThat(event.speed()).isEmpty();
    assertThat(event.height()).contains(Interval.of(-2000));
    assertThat(event.sensors().get(0).delay(PhysicalQuantity.TIME)).isEqualByComparingTo("0.02");
    assertThat(reading.warnings).singleElement().asString().contains("'delay (ms)' is taken off");
  }

  @Test
  void truthByTimeIsInterpolatedWithinItsSpan() {
    Reading reading =
        new Reading(folder, "id,lat,lon\nA,0,179\n")
            .with(Kind.RANGE, "time,sensor,range\n5,A,1\n12.5,A,1\n20,A,1\n21,A,1\n")
            .truth("time,lat,lon\n20,4,-177\n10,0,179\n")
            .options(PLAIN.withInstants())
            .read();
    assertThat(reading.accepted)
        .extracting(entry -> entry.truth().orElse(null))
        .containsExactly(null, Position.geodetic(1, 180), Position.geodetic(4, -177), null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1,T,A,1\n2,U,A,2\n2,T,A,3\n2,T,B,4\n", "2,U,A,2\n2,T,A,3\n2,T,B,4\n1,T,A,1\n"})
  void instantsOfSeveralFilesComeInTheOrderOfTime(String rows) {
    Reading reading =
        survey()
            .with(Kind.RANGE, "time,tag,sensor,range\n" + rows)
            .with(MeasurementKinds.BEARING, "time,tag,sensor,bearing\n1.5,T,C,90\n2.0,T,C,80\n")
            .options(PLAIN.withInstants())
            .read();
    assertThat(reading.text()).isEqualTo("T@1: A=1; T@1.5: C=90; U@2: A=2; T@2: A=3 B=4 C=80");
  }

  @Test
  void trackKeepsADetectionThatStandsAlone() {
    Reading reading =
        survey()
            .arrivals("time,sensor\n1.1,A\n1.2,B\n9.1,A\n")
            .options(IN_AIR.withInstants())
            .read();
    assertThat(reading.text()).isEqualTo("1.1: A=1.1 B=1.2; 9.1: A=9.1");
    assertThat(reading.warnings).singleElement().asString().contains("names no events");
  }

  @Test
  void clocksAreCorrectedBeforeGroupingAndEveryRowIsAccountedFor() {
    ClockCorrection clocks =
        (sensor, time) -> {
          BigDecimal best = BigDecimal.valueOf(sensor.id().equals("B") ? 50 : 0);
          return Optional.of(
                  new ClockCorrection.Offset(best, best, best.add(new BigDecimal("0.001"))))
              .filter(offset -> !sensor.id().equals("C"));
        };
    Reading reading =
        survey()
            .arrivals("time,sensor,tag\n1.1,A,T\n51.2,B,T\n1.3,C,T\n1.1,A,U\n9,A,T\n?,A,T\n")
            .options(IN_AIR.withClocks(clocks).withTransmitter("t"))
            .read();
    assertThat(reading.text()).isEqualTo("T@1.1: A=1.1 B=1.2");
    assertThat(reading.event(0).measurements().get(1).clockError())
        .contains(ErrorBound.seconds(0, 0.001));
    assertThat(reading.inputs.get(1).used()).isEqualTo(2);
    assertThat(reading.inputs.get(1).leftOut())
        .containsOnly(
            entry("without a synchronised clock", 1L),
            entry("of other transmitters", 1L),
            entry("heard by one sensor only", 1L),
            entry("with a fault", 1L));
    assertThatThrownBy(() -> reading.options(IN_AIR.withTransmitter("V")).read())
        .hasMessageContaining("the others are 'T', 'U'");
  }

  @Test
  void receiverFilesGiveRawDetectionsAndOtherTables() throws IOException {
    SurveyFiles files =
        survey().arrivals("time_ms,receiver,transmitter\n9000,B,T\n1500,A,U\n").files();
    Path clocks = Files.writeString(folder.resolve("clocks.csv"), "sensor,time,offset\nb,3,-0.5\n");
    List<String> read = new ArrayList<>();
    try (ReceiverFiles logs =
        ReceiverFiles.open(files, PLAIN.withTransmitter("T").withUnit("time", "ms"), read::add)) {
      logs.detections(
          d -> read.add(d.sensor() + " " + d.transmitter() + " " + d.time().doubleValue()));
      logs.rows(
          clocks,
          List.of("sensor", "time", "offset"),
          List.of("position"),
          row ->
              read.add(
                  row.sensor()
                      + " "
                      + row.time()
                      + " "
                      + row.seconds("offset")
                      + " "
                      + row.has("position")));
    }
    assertThat(read).containsExactly("B T 9.0", "A U 1.5", "B 3 -0.5 false");
  }

  @Test
  void numberTableKeepsDecimalsAndItsLimit() throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), "y (mm);note;t\n0,1;a;2\n0,3;b;4\n");
    assertThat(NumberTable.read(file, List.of("t", "y"), 2)).hasToString("[[2, 0.1], [4, 0.3]]");
    assertThatThrownBy(() -> NumberTable.read(file, List.of("t", "y"), 1))
        .hasMessageContaining("line 3: the table has more than 1");
  }
}

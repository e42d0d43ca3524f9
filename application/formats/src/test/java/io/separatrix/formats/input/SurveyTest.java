package io.separatrix.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Measurement.Kind;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyTest {
  private static final String HEADER = "event,sensor,time\n";

  @TempDir Path folder;

  private Reading survey() {
    return new Reading(folder, Reading.SENSORS);
  }

  private Sensor sensor(String sensors) {
    return new Reading(folder, sensors).arrivals(HEADER + "e,7,1").read().event(0).sensors().get(0);
  }

  @Test
  void shuffledRowsInSeveralFilesMakeWholeEvents() {
    SplittableRandom random = new SplittableRandom(8);
    Map<String, List<Integer>> expected = new LinkedHashMap<>();
    Reading reading = survey();
    for (int file = 0, value = 0; file < 3; file++) {
      StringBuilder text = new StringBuilder(HEADER);
      for (int row = 0; row < 1500; row++, value++) {
        String event = "#" + random.nextInt(1000);
        expected.computeIfAbsent(event, name -> new ArrayList<>()).add(value);
        text.append(event + ",A," + value + "\n");
      }
      reading.arrivals(text.toString());
    }
    List<Event> events = reading.read().accepted.stream().map(Entry.Accepted::event).toList();
    assertThat(events).extracting(Event::id).containsExactlyElementsOf(expected.keySet());
    for (Event event : events) {
      assertThat(event.measurements())
          .extracting(m -> m.value().intValue())
          .isEqualTo(expected.get(event.id()));
    }
  }

  @Test
  void kindsOfMeasurementJoin() {
    Reading reading =
        survey()
            .with(Kind.RANGE, "event,sensor,range (mm)\ne,A,1500\n")
            .with(Kind.DIFFERENCE, "event,a,b,tdoa_ms\nf,A,B,1\ne,B,C,-2\n")
            .with(Kind.SUM, "event,b,a,sum\ne,A,C,300\n")
            .read();
    assertThat(reading.text()).isEqualTo("e: A=1.5 B-C=-0.002 C-A=300; f: A-B=0.001");
    assertThat(reading.event(0).measurements())
        .extracting(m -> m.kind() + " " + m.isInSeconds())
        .containsExactly("RANGE false", "DIFFERENCE true", "SUM false");
    assertThatThrownBy(() -> survey().with(Kind.DIFFERENCE, "event,a,b,tdoa\ne,A,B,1").read())
        .hasMessageContaining("'tdoa' needs a unit");
  }

  @Test
  void faultyRowsCostOnlyTheirEvents() {
    Reading reading =
        survey().arrivals(HEADER + "e,A,1\ne,D,2\nf,A,1,5\n,A,1\ng,A,1\ng,B,NA\n").read();
    assertThat(reading.text()).isEqualTo("g: A=1");
    assertThat(reading.rejected)
        .satisfiesExactly(
            text ->
                assertThat(text).startsWith("m1.csv, line 3: the sensor 'D' is not in sensors.csv"),
            text -> assertThat(text).startsWith("m1.csv, line 4: the row has 4 cells"),
            text -> assertThat(text).startsWith("m1.csv, line 5: the event is blank"));
    assertThat(reading.warnings).first().asString().contains("line 7", "no time");
  }

  @Test
  void sensorTwiceGivesBothReadingsAndAWarning() {
    Reading reading = survey().arrivals(HEADER + "e,A,1\ne,B,2\ne,A,3\n").read();
    assertThat(reading.text()).isEqualTo("e: A=1 B=2 A=3");
    assertThat(reading.warnings).singleElement().asString().contains("line 4", "line 2", "'A'");
  }

  @Test
  void similarEventNamesStayApartWithAWarning() {
    Reading reading =
        survey()
            .arrivals(HEADER + "e,A,1\nf,A,2\nE,B,3\n")
            .truth("event,x,y\nE,2,2\ne,1,1\n")
            .read();
    assertThat(reading.text()).isEqualTo("e: A=1; E: B=3; f: A=2");
    assertThat(reading.warnings)
        .filteredOn(text -> !text.contains("only one arrival"))
        .singleElement()
        .asString()
        .contains("line 4", "'E' and 'e'");
    assertThat(reading.accepted.get(0).truth()).contains(Position.cartesian(1, 1));
    assertThat(reading.accepted.get(1).truth()).contains(Position.cartesian(2, 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y,z\n7,1.5,2,-3",
        "Serial,Name,Easting (m),Northing (m),Elevation\n007,oak,1.5,2,−3\n8,spare,TBD,,",
        "Mic no.,x_mm,y_cm,depth_m\n7.0,1500,200,3",
        "receiver,x,y,z\n7,1.5,2,-3\n7,1.50,2,-3",
        "name,x,y,z\n,km,m,m\n7,0.0015,2,-3"
      })
  void readsPlainSensors(String sensors) {
    assertThat(sensor(sensors).position()).isEqualTo(Position.cartesian(1.5, 2, -3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,latitude,longitude,height\n7,47.5,-8.25,30.48",
        "recorder,Lon,Lat,Alt (ft)\n7,-8.25,47.5,100\n8,0,0,0\n9,-999,-999,0",
        "id;lat (°);lng (°);z\n7;47,5°N;8,25 W;30,48"
      })
  void readsGeodeticSensors(String sensors) {
    assertThat(sensor(sensors).position()).isEqualTo(Position.geodetic(47.5, -8.25, 30.48));
  }

  @Test
  void doubtfulCoordinatesAreNotReadInSilence() {
    assertThatThrownBy(() -> sensor("id,x (ft),y (ft),z\n7,1,2,3"))
        .hasMessageContaining("--unit height=");
    assertThatThrownBy(() -> sensor("id,x (°),y (°)\n7,1,2"))
        .hasMessageContaining("'°' is no unit");
    assertThat(new Reading(folder, "id,x,y,alt_msl\n7,1,2,3").read().warnings)
        .singleElement()
        .asString()
        .contains("'alt_msl'", "--column height=");
  }

  @Test
  void loneArrivalDrawsAWarning() {
    assertThat(survey().arrivals(HEADER + "e,A,1\ne,B,1\ne.,C,1\n").read().warnings)
        .singleElement()
        .asString()
        .contains("line 4", "only one arrival");
  }

  @Test
  void faultySensorsAreNamedWhenUsed() {
    String sensors = "id,lat,lon,alt\nA,1,1,1\nA,2,2,2\nB,91,0,0\nC,1,1,\nD,0,0,0\n";
    String arrivals = HEADER + "a,A,1\nb,B,1\nc,C,1\nd,D,1\n";
    Reading reading = new Reading(folder, sensors).arrivals(arrivals).read();
    assertThat(reading.rejected)
        .satisfiesExactly(
            text -> assertThat(text).contains("sensors.csv, line 3", "on line 2"),
            text -> assertThat(text).contains("sensors.csv, line 4", "latitude"),
            text -> assertThat(text).contains("sensors.csv, line 5", "--flat"));
    assertThat(reading.warnings)
        .filteredOn(text -> !text.contains("only one arrival"))
        .singleElement()
        .asString()
        .contains("line 6", "placeholder");
    ReadOptions flat = ReadOptions.defaults().withOptionalHeights();
    assertThat(new Reading(folder, sensors).arrivals(arrivals).options(flat).read().text())
        .isEqualTo("c: C=1; d: D=1");
  }

  @Test
  void columnsGiveSpeedsTemperaturesAndErrors() {
    Reading reading =
        new Reading(folder, "id,x,y,error_ms,position_error (cm)\nA,0,0,2,50\nB,1,1,,\n")
            .arrivals(
                "event,sensor,time,error_m,speed\ne,A,1,\"[0,3]\",330\ne,B,1,,335\nf,A,1,,\ng,A,1,,\n")
            .events("event,temperature (°F),error_us\nf,68,\ne,32,5\n")
            .read();
    assertThat(reading.event(0).speed()).contains(Interval.of(330, 335));
    assertThat(reading.event(1)).isEqualTo(reading.event(1).withTemperature(Interval.of(20)));
    assertThat(reading.event(2).speed()).isEmpty();
    assertThat(reading.warnings)
        .filteredOn(text -> !text.contains("only one arrival"))
        .singleElement()
        .asString()
        .contains("no row for the event 'g'");
    List<Measurement> first = reading.event(0).measurements();
    assertThat(first.get(0).error()).contains(ErrorBound.metres(0, 3));
    assertThat(first.get(1).error()).contains(ErrorBound.seconds(5e-6));
    assertThat(first.get(0).sensors().get(0).error()).contains(ErrorBound.seconds(0.002));
    assertThat(first.get(0).sensors().get(0).positionError()).hasValue(0.5);
  }

  @Test
  void badTruthCostsOnlyTheComparison() {
    Reading reading = survey().arrivals(HEADER + "e,A,1\n").truth("event,x,y\ne,?,1\n").read();
    assertThat(reading.accepted.get(0).truth()).isEmpty();
    assertThat(reading.warnings)
        .filteredOn(text -> !text.contains("only one arrival"))
        .singleElement()
        .asString()
        .contains("truth.csv, line 2");
    assertThatThrownBy(() -> survey().arrivals(HEADER).truth("event,lat,lon\n").read())
        .hasMessageContaining("as the sensors are");
  }

  @Test
  void wideTablesNameWhatTheyLeaveOut() {
    Reading reading = survey().with(Kind.RANGE, "A,B,D\n1,2,3\n,4,5\n").read();
    assertThat(reading.text()).isEqualTo("line 2: A=1 B=2; line 3: B=4");
    assertThat(reading.warnings).singleElement().asString().contains("line 1", "'D'");
  }

  @Test
  void rowOfNumbersIsNotTakenForAWideHeader() {
    Reading reading = new Reading(folder, "id,x,y\n1,0,0\n2,1,1\n");
    assertThatThrownBy(() -> reading.arrivals("event,sensor,when\n1,2,5\n1,1,6\n").read())
        .hasMessageContaining("no time column");
  }
}

package io.separatrix.formats.fixes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Event;
import io.separatrix.localization.Fix;
import io.separatrix.localization.FixRegion;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import io.separatrix.localization.Position;
import io.separatrix.localization.Sensor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables, and what holds for every format. */
class FixWriterTest {
  private static final String ADDED = ",transmitter,time,time_lo,time_hi,sensors,residual";
  private static final Fix OWL = Surveys.located("owl", 30, 40);
  private static final Fix WHALE = Surveys.onEarth("whale", 47.5, -8.25);

  @Test
  void csvHasTheColumnsOfTheFixesCoordinates() throws IOException {
    String planar =
        "event,status,region,x,y,x_lo,x_hi,y_lo,y_hi,radius,area_lo,area_hi,suspects"
            + ADDED
            + "\n";
    assertThat(Surveys.text("csv")).isEqualTo(planar);
    assertThat(Surveys.text("csv", OWL)).startsWith(planar + "owl,located,1,");
    assertThat(Surveys.text("csv", Surveys.inSpace("bat")))
        .startsWith(
            "event,status,region,x,y,z,x_lo,x_hi,y_lo,y_hi,z_lo,z_hi,radius,volume_lo,volume_hi,suspects"
                + ADDED
                + ",horizontal_radius\n");
    assertThat(Surveys.text("csv", WHALE))
        .startsWith(
            "event,status,region,latitude,longitude,latitude_lo,latitude_hi,longitude_lo,longitude_hi,radius,area_lo,area_hi,suspects"
                + ADDED
                + "\n");
    assertThat(number(rows(WHALE).get(0), "longitude")).isCloseTo(-8.25, within(1e-3));
  }

  @Test
  void csvNumbersReadBackExactly() throws IOException {
    Fix fix = Surveys.inSpace("bat");
    FixRegion region = fix.regions().get(0);
    NamedCsvRecord row = rows(fix).get(0);
    for (int axis = 0; axis < 3; axis++) {
      String name = "xyz".substring(axis, axis + 1);
      assertThat(number(row, name)).isEqualTo(region.centroid().get(axis));
      assertThat(number(row, name + "_lo")).isEqualTo(region.bounds().lo(axis));
      assertThat(number(row, name + "_hi")).isEqualTo(region.bounds().hi(axis));
    }
    assertThat(number(row, "radius")).isEqualTo(region.radius());
    assertThat(number(row, "volume_lo")).isEqualTo(region.volume().lo());
    assertThat(number(row, "volume_hi")).isEqualTo(region.volume().hi());
  }

  @Test
  void csvHasARowForEachRegionAndOneForAnEventWithoutAny() throws IOException {
    List<String> lines =
        Surveys.text(
                "csv",
                Surveys.ambiguous("two"),
                Surveys.inconsistent("none"),
                Surveys.withOutlier("echo", "=a"))
            .lines()
            .toList();
    assertThat(lines).hasSize(5);
    assertThat(lines.get(1)).startsWith("two,ambiguous,1,");
    assertThat(lines.get(2)).startsWith("two,ambiguous,2,");
    assertThat(lines.get(3)).isEqualTo("none,inconsistent,,,,,,,,,,,,,,,,4,");
    assertThat(lines.get(4)).startsWith("echo,located,1,").contains(",'=a,");
  }

  @Test
  void noRadiusOrTimeIsBoundedUnlessTheRegionsHoldEveryFit() throws IOException {
    Fix open = Surveys.open("far");
    NamedCsvRecord row = rows(open).get(0);
    assertThat(row.getField("status")).isEqualTo("open");
    assertThat(number(row, "radius")).isInfinite();
    assertThat(row.getField("time_lo") + row.getField("time_hi")).isEmpty();
    JsonNode region = json(open).at("/0/regions/0");
    assertThat(region.get("radius").doubleValue()).isEqualTo(Double.MAX_VALUE);
    assertThat(region.has("timeBounds")).isFalse();
  }

  @Test
  void anEventThatWasNeverSearchedHasNoRegionAndNoVerdictOnItsTruth() throws IOException {
    Fix late = Surveys.neverSearched("late");
    assertThat(Surveys.text("csv", late)).endsWith("\nlate,incomplete,,,,,,,,,,,,,,,,6,\n");
    JsonNode json = json(late, Position.cartesian(30, 40)).get(0);
    assertThat(json.get("searched")).hasToString("false");
    assertThat(json.get("regions")).isEmpty();
    assertThat(json.has("truth")).isFalse();
  }

  @Test
  void arrivalsBoundTheirEmission() throws IOException {
    NamedCsvRecord row = rows(OWL).get(0);
    assertThat(number(row, "time_lo")).isBetween(-0.01, 0.0);
    assertThat(number(row, "time_hi")).isBetween(0.0, 0.01);
    assertThat(number(row, "residual")).isLessThan(0.2);
    assertThat(json(OWL).at("/0/regions/0/timeBounds/1").asDouble())
        .isEqualTo(number(row, "time_hi"));
  }

  @Test
  void anInstantIsWrittenAsItWasRead() throws IOException {
    Event event = WHALE.event().withTransmitter("tag 7").withTime(new BigDecimal("-0.250"));
    Locator locator = Locator.withError(ErrorBound.metres(50)).eps(20);
    assertThat(Surveys.text("csv", locator.locate(event))).contains(",tag 7,-0.25,-0.25,-0.25,3,");
    assertThat(json(locator.locate(event)).at("/0/time").asDouble()).isEqualTo(-0.25);
    assertThat(rows(locator.locate(event.withDates(true))).get(0).getField("time_hi"))
        .isEqualTo("1969-12-31T23:59:59.75Z");
  }

  @Test
  void jsonRecordsTheRunAndTheBoundsAndSpeedsThatEventsBring(@TempDir Path folder)
      throws IOException {
    RunRecord run = Surveys.recorded(Files.writeString(folder.resolve("log.csv"), "12345"));
    Measurement range = Measurement.range(Sensor.at("a", 0, 0), 5).withError(ErrorBound.metres(2));
    Fix fix = Surveys.LOCATOR.locate(Event.of("own", range).withSpeed(1500));
    JsonNode json = new ObjectMapper().readTree(Surveys.bytes("json", run, fix)).get("run");
    assertThat(json.get("version").asText()).isEqualTo("9.9");
    assertThat(json.at("/errorBounds/0").asText()).isEqualTo("2ms");
    assertThat(json.at("/settings/outliers").asText()).isEqualTo("auto");
    assertThat(json.at("/inputs/0/bytes").asInt()).isEqualTo(5);
    assertThat(json.get("leftOut"))
        .hasToString(
            "[{\"count\":880,\"of\":1000,\"what\":\"detections\",\"why\":\"heard once\"}]");
    assertThat(json.at("/ownErrorBounds/0").asText()).isEqualTo(ErrorBound.metres(2).toString());
    assertThat(json.at("/ownSpeeds/1").asDouble()).isEqualTo(1500);
  }

  static Stream<Arguments> names() {
    return Stream.of(
        Arguments.of("=1+1", "'=1+1"),
        Arguments.of("@SUM(A1)", "'@SUM(A1)"),
        Arguments.of("+cmd", "'+cmd"),
        Arguments.of("-1+A1", "'-1+A1"),
        Arguments.of(" \t=A1", " \t'=A1"),
        Arguments.of("a;=A1", "a;'=A1"),
        Arguments.of("-12", "-12"),
        Arguments.of("FP1-t001", "FP1-t001"),
        Arguments.of("a,\"b\"\nc é🦉", "a,\"b\"\nc é🦉"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void csvNamesStayTextInSpreadsheets(String name, String cell) throws IOException {
    assertThat(rows(Surveys.located(name, 50, 50)).get(0).getField("event")).isEqualTo(cell);
  }

  @Test
  void jsonHasTheFrameTheOutliersAndTheTruth() throws IOException {
    Fix fix = Surveys.withOutlier(Surveys.HOSTILE, "=a");
    JsonNode fixes = json(fix, Position.cartesian(70, 60), OWL, Position.cartesian(30, 50));
    JsonNode echo = fixes.get(0);
    assertThat(echo.get("event").asText()).isEqualTo(Surveys.HOSTILE);
    assertThat(echo.get("outliers").asInt()).isOne();
    assertThat(echo.at("/frame/y/0").asDouble()).isEqualTo(fix.searchBox().lo(1));
    assertThat(echo.at("/regions/0/suspects")).hasToString("[\"=a\"]");
    assertThat(echo.at("/regions/0/area/1").asDouble())
        .isEqualTo(fix.regions().get(0).volume().hi());
    assertThat(echo.at("/truth/enclosed").asBoolean()).isTrue();
    assertThat(echo.has("diagnosis")).isFalse();
    assertThat(fixes.at("/1/truth/enclosed")).hasToString("false");
    assertThat(fixes.at("/1/truth/distance").asDouble()).isCloseTo(10, within(0.5));
  }

  @Test
  void jsonDiagnosesAnInconsistentEvent() throws IOException {
    Fix fix = Surveys.inconsistent("none");
    JsonNode diagnosis = json(fix, Position.cartesian(50, 50)).at("/0/diagnosis");
    assertThat(diagnosis.get("shortfall").asDouble()).isEqualTo(fix.shortfall().orElseThrow());
    assertThat(diagnosis.get("smallestError").asText())
        .isEqualTo(fix.smallestError().orElseThrow().toString());
    assertThat(diagnosis.get("conflict")).hasSize(2);
    assertThat(diagnosis.get("conflict").findValues("sensors").toString()).contains("\"a\"");
    assertThat(json()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "geojson", "kml", "html"})
  void textIsPassedOnAsItIsWritten(String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FixWriter writer = FixWriter.of(format, out);
    for (int i = 0; i < 500; i++) {
      writer.write(WHALE);
    }
    int before = out.size();
    writer.finish();
    assertThat(before).isPositive().isGreaterThan(out.size() - 100_000);
  }

  @ParameterizedTest
  @FieldSource("io.separatrix.formats.fixes.FixWriter#FORMATS")
  void everyFormatIgnoresTheLocaleAndAllowsNoEvents(String format) throws IOException {
    byte[] expected = Surveys.bytes(format, WHALE);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Surveys.bytes("My Fixes." + format.toUpperCase(Locale.ROOT), WHALE))
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(Surveys.bytes(format)).isNotEmpty().isNotEqualTo(expected);
  }

  @Test
  void misuseIsRefused() throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Surveys.bytes("fixes.xls"))
        .withMessageContainingAll("fixes.xls", "geojson");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Surveys.bytes("csv", OWL, WHALE))
        .withMessageContainingAll("'whale' is in latitude,longitude", "earlier events are in x,y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Surveys.bytes("svg", WHALE, Position.cartesian(1, 2)))
        .withMessageContaining("true position is (1.0, 2.0)");
    FixWriter writer = FixWriter.of("json", new ByteArrayOutputStream());
    writer.finish();
    writer.finish();
    assertThatIllegalStateException().isThrownBy(() -> writer.write(OWL));
  }

  private static JsonNode json(Object... fixesAndTruths) throws IOException {
    return new ObjectMapper().readTree(Surveys.bytes("json", fixesAndTruths)).get("fixes");
  }

  private static List<NamedCsvRecord> rows(Fix fix) throws IOException {
    return CsvReader.builder().ofNamedCsvRecord(Surveys.text("csv", fix)).stream().toList();
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }
}

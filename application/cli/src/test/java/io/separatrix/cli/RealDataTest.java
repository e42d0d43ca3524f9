package io.separatrix.cli;

import static io.separatrix.cli.LocateCommandTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measured data, against values that a dense grid and the residuals at the truth gave. */
class RealDataTest {
  private static Path data(String set, String file) {
    Path path = Path.of(System.getProperty("separatrix.shared", ""), "data", set, file + ".csv");
    assumeTrue(Files.exists(path), "the real data are absent: " + path);
    return path;
  }

  private static Run locate(String set, String kind, String options) {
    return run(
            "locate",
            options,
            "--sensors",
            data(set, "sensors"),
            "--" + kind,
            data(set, kind),
            "--truth",
            data(set, "truth"))
        .succeeded();
  }

  @Test
  void gunshotsLeaveLessUndecidedThanIbex() {
    JsonNode json =
        locate(
                "gunshots",
                "arrivals",
                "--flat --speed 330 --error 15m --eps 0.5 --margin 2km --json")
            .json();
    assertThat(json.get("truthEnclosed").asInt()).isEqualTo(323);
    assertThat(209_340.0).isBetween(json.at("/area/0").asDouble(), json.at("/area/1").asDouble());
    assertThat(json.get("undecided").asDouble()).isLessThan(8_920);
    assertThat(json.at("/centroidError/median").asDouble()).isCloseTo(4.75, within(0.01));
    assertThat(json.at("/centroidError/p95").asDouble()).isCloseTo(7.10, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gunshots|arrivals|--flat --speed 330 --error 10m --outliers 2|323|0|188300|4.76",
        "uwb|ranges|--error [-0.1,0.6]m|1928|1|429.6|0.084",
        "uwb|ranges|--error [-0.1,0.6]m --outliers 1|1929|0|710.6|0.090"
      })
  void bracketsTheReferenceArea(
      String set,
      String kind,
      String options,
      int enclosed,
      int inconsistent,
      double area,
      double median) {
    JsonNode json = locate(set, kind, options + " --json").json();
    assertThat(json.get("truthEnclosed").asInt()).isEqualTo(enclosed);
    assertThat(json.get("inconsistent").asInt()).isEqualTo(inconsistent);
    assertThat(area).isBetween(json.at("/area/0").asDouble(), json.at("/area/1").asDouble());
    assertThat(json.get("undecided").asDouble()).isLessThan(0.15 * area);
    assertThat(json.at("/centroidError/median").asDouble())
        .isCloseTo(median, within(0.02 * median));
  }

  @Test
  void noAircraftWhoseTruthFitsIsLost() throws IOException {
    Map<String, double[]> sensors = earthCentred(data("aircraft", "sensors"));
    Map<String, double[]> truth = earthCentred(data("aircraft", "truth"));
    Map<String, DoubleSummaryStatistics> emissions = new HashMap<>();
    for (String[] row : rows(data("aircraft", "arrivals"))) {
      double[] a = sensors.get(row[1]);
      double[] p = truth.get(row[0]);
      double distance = Math.hypot(Math.hypot(a[0] - p[0], a[1] - p[1]), a[2] - p[2]);
      emissions
          .computeIfAbsent(row[0], event -> new DoubleSummaryStatistics())
          .accept(0.299792458 * Double.parseDouble(row[2]) - distance);
    }
    emissions.values().removeIf(metres -> metres.getMax() - metres.getMin() > 2 * 200);
    assertThat(emissions).hasSize(714);

    String options = "--speed 299792458 --error 200m --height [0,15000] --margin 300km --eps 500";
    assertThat(
            locate("aircraft", "arrivals", options)
                .out()
                .lines()
                .filter(line -> line.endsWith("truth enclosed")))
        .extracting(line -> line.substring(0, line.indexOf(' ')))
        .containsAll(emissions.keySet());
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")).toList();
  }

  private static Map<String, double[]> earthCentred(Path file) throws IOException {
    double eccentricitySquared = 6.69437999014e-3;
    Map<String, double[]> points = new HashMap<>();
    for (String[] row : rows(file)) {
      double latitude = Math.toRadians(Double.parseDouble(row[1]));
      double longitude = Math.toRadians(Double.parseDouble(row[2]));
      double height = Double.parseDouble(row[3]);
      double normal =
          6_378_137 / Math.sqrt(1 - eccentricitySquared * Math.pow(Math.sin(latitude), 2));
      double fromAxis = (normal + height) * Math.cos(latitude);
      double z = (normal * (1 - eccentricitySquared) + height) * Math.sin(latitude);
      points.put(
          row[0], new double[] {fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), z});
    }
    return points;
  }
}

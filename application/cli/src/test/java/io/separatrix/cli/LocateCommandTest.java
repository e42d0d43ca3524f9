package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocateCommandTest {
  static final Path EXAMPLES = Run.ROOT.resolve("examples/arrivals");
  static final Path SENSORS = EXAMPLES.resolve("sensors.csv");
  static final Path ARRIVALS = EXAMPLES.resolve("arrivals.csv");
  static final Path ECHOES = EXAMPLES.resolve("echoes.csv");
  static final Path TRUTH = EXAMPLES.resolve("truth.csv");
  private static final String USUAL = "--speed 343 --error 2ms";

  @TempDir Path folder;

  /** Runs a command whose text arguments are split at spaces, and whose paths are not. */
  static Run run(Object... parts) {
    List<Object> args = new ArrayList<>();
    for (Object part : parts) {
      args.addAll(part instanceof String words ? List.of(words.split(" ")) : List.of(part));
    }
    return Run.of(args.toArray());
  }

  private static Run locate(Path arrivals, Object... options) {
    List<Object> parts =
        new ArrayList<>(List.of("locate --sensors", SENSORS, "--arrivals", arrivals));
    parts.addAll(List.of(options));
    return run(parts.toArray());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void printsBothMirrorImagesOfTheAmbiguousCall() {
    Run run = locate(ARRIVALS, USUAL).succeeded();
    assertThat(run.out())
        .containsPattern("call-5 +ambiguous +41\\.\\d+ +-?27\\.\\d+ .*\n +or +41\\.\\d+ +-?27\\.")
        .contains(" -27.", " 27.", "8: 7 located, 1 ambiguous", "searched  everywhere");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void claimsNoDistanceForAnOpenRegion() throws IOException {
    Path arrivals = file("two.csv", "event,sensor,time\ne,west,1\ne,gate,1.05\n");
    assertThat(locate(arrivals, USUAL).succeeded().out())
        .containsPattern("e +open +\\S+ +\\S+ +unknown .* reaches the side of the frame");
  }

  @Test
  void writesEveryFileAndPrintsOnlyTheSummary() throws IOException {
    Path csv = folder.resolve("fixes.csv");
    Path html = folder.resolve("report.html");
    Run run = locate(ARRIVALS, USUAL, "--out", csv, "--out", html).succeeded();
    assertThat(run.out()).startsWith("events").doesNotContain("call-1");
    assertThat(Files.readAllLines(csv))
        .hasSize(10)
        .element(1)
        .asString()
        .startsWith("call-1,located,");
    assertThat(html).content().contains("call-8");
  }

  @Test
  void jsonSumsSuspectsAndScoresTheTruth() {
    JsonNode json =
        locate(ECHOES, USUAL, "--outliers auto --margin 0.2km --json --truth", TRUTH)
            .succeeded()
            .json();
    assertThat(json.get("events").asInt()).isEqualTo(8);
    assertThat(json.get("truthEnclosed").asInt()).isEqualTo(8);
    assertThat(json.get("suspects"))
        .hasToString("[{\"sensor\":\"barn\",\"suspected\":3,\"events\":7}]");
    assertThat(json.get("eventsByOutliers")).hasToString("{\"0\":5,\"1\":3}");
    assertThat(json.at("/frame/margin").asDouble()).isEqualTo(200);
    assertThat(json.at("/centroidError/max").asDouble()).isBetween(0.1, 1.0);
  }

  @Test
  void bracketsTheAreaOfARing() throws IOException {
    Path ranges = file("r.csv", "event,sensor,range_cm\ne,west,1000\n");
    JsonNode json =
        run("locate --error [-1,2] --margin 20 --json --sensors", SENSORS, "--ranges", ranges)
            .succeeded()
            .json();
    double lo = json.at("/area/0").asDouble();
    double hi = json.at("/area/1").asDouble();
    assertThat(Math.PI * (11 * 11 - 8 * 8)).isBetween(lo, hi);
    assertThat(json.get("undecided").asDouble()).isCloseTo(hi - lo, within(1e-9)).isLessThan(20);
  }

  @Test
  void inconsistentEventsSayWhatWouldFit() {
    assertThat(locate(ECHOES, USUAL).succeeded().out())
        .containsPattern("call-2 +inconsistent .*barn.*would fit --error 0\\.01");
  }

  @Test
  void orderOfRowsFilesThreadsAndLocaleChangeNothing() throws IOException {
    List<String> rows = new ArrayList<>(Files.readAllLines(ARRIVALS));
    String header = rows.remove(0) + "\n";
    Collections.shuffle(rows, new Random(5));
    Path first = file("1.csv", header + String.join("\n", rows.subList(0, 20)));
    Path second = file("2.csv", header + String.join("\n", rows.subList(20, rows.size())));
    String plain = locate(ARRIVALS, USUAL, "--threads 1").succeeded().out();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(
              coarseRows(locate(first, USUAL, "--threads 3 --arrivals", second).succeeded().out()))
          .hasSize(7)
          .isEqualTo(coarseRows(plain));
    } finally {
      Locale.setDefault(before);
    }
  }

  /** The located events, with whole metres: another order of measurements gives other boxes. */
  private static List<String> coarseRows(String table) {
    return table
        .lines()
        .filter(line -> line.matches("call-. +located.*"))
        .map(line -> line.split(" +"))
        .map(
            cells ->
                cells[0]
                    + " "
                    + Math.round(Double.parseDouble(cells[2]))
                    + " "
                    + Math.round(Double.parseDouble(cells[3])))
        .sorted()
        .toList();
  }

  @Test
  void nanosecondsSince1970AreExact() throws IOException {
    // The source is at the origin, and light takes 100, 200, 300 and 400 ns to the sensors.
    Path sensors =
        file(
            "s.csv", "id,x,y\na,29.9792458,0\nb,0,59.9584916\nc,-89.9377374,0\nd,0,-119.9169832\n");
    Path arrivals =
        file(
            "a.csv",
            "event,a,b,c,d\ne,1766000000.123456889,1766000000.123456989,1766000000.123457089,1766000000.123457189\n");
    JsonNode json =
        run(
                "locate --speed 299792458 --error 1cm --json --sensors",
                sensors,
                "--arrivals",
                arrivals,
                "--truth",
                file("t.csv", "event,x,y\ne,0,0"))
            .succeeded()
            .json();
    assertThat(json.get("truthEnclosed").asInt()).isOne();
    assertThat(json.at("/centroidError/max").asDouble()).isLessThan(0.01);
  }

  @Test
  void warnsOfDegreesGivenAsMetres() throws IOException {
    Path sensors = file("s.csv", "id,x,y\na,8.540,47.370\nb,8.541,47.370\nc,8.540,47.371\n");
    Path arrivals = file("a.csv", "event,a,b,c\ne,0,0.1,0.1\n");
    assertThat(run("locate", USUAL, "--sensors", sensors, "--arrivals", arrivals).succeeded().err())
        .contains("look like degrees", "latitude and longitude");
  }

  @Test
  void oneBadEventIsCountedAndCostsNoOther() throws IOException {
    Path arrivals = file("a.csv", Files.readString(ARRIVALS).replace("call-2,oak", "call-2,elm"));
    Run run = locate(arrivals, USUAL, "--json").succeeded();
    assertThat(run.err()).contains("'call-2'", "a.csv, line 11", "'elm' is not in");
    assertThat(run.json().get("events").asInt()).isEqualTo(7);
    assertThat(run.json().get("rejected").asInt()).isOne();
    assertThat(run.json().at("/rejections/0/event").asText()).isEqualTo("call-2");
    assertThat(locate(arrivals, USUAL).out()).containsPattern("rejected +1 more event ");
    Path csv = folder.resolve("fixes.csv");
    locate(arrivals, USUAL, "--strict --out", csv).refused("a.csv, line 11", "'elm'");
    assertThat(csv).doesNotExist();
  }

  @Test
  void runWithoutAGoodEventFails() throws IOException {
    Path csv = folder.resolve("fixes.csv");
    locate(file("a.csv", "event,sensor,time\ne,elm,1\nf,elm,1\n"), USUAL, "--out", csv)
        .refused("a.csv, line 2", "all 2 events");
    locate(file("b.csv", "event,sensor,time\n"), USUAL, "--out", csv).refused("b.csv has no");
    assertThat(csv).doesNotExist();
  }

  @Test
  void secondReadingOfASensorIsUsed() throws IOException {
    Run run =
        locate(file("a.csv", Files.readString(ARRIVALS) + "call-1,oak,99\n"), USUAL).succeeded();
    assertThat(run.err()).contains("line 47", "both are used");
    assertThat(run.out()).containsPattern("call-1 +inconsistent");
  }

  @Test
  void eventsFileOverrulesTheSpeed() throws IOException {
    Path events = file("e.csv", "event,temperature\ncall-1,19.6\ncall-3,\"[15,25]\"\n");
    Run run =
        locate(ARRIVALS, "--speed 250 --error 2ms --events", events, "--truth", TRUTH).succeeded();
    assertThat(run.out().lines().filter(line -> line.endsWith("truth enclosed")))
        .extracting(line -> line.substring(0, 6))
        .containsExactly("call-1", "call-3");
    assertThat(run.err()).contains("and not --speed", "no row for the event 'call-2'");
    assertThat(
            locate(ARRIVALS, "--error 2ms --json --events", events)
                .succeeded()
                .json()
                .get("rejected")
                .asInt())
        .isEqualTo(6);
  }

  @Test
  void locatesALog() throws IOException {
    String log =
        Files.readString(ARRIVALS).replaceAll("call-.", "wren").replace("event", "Transmitter");
    JsonNode json =
        locate(file("log.csv", log), "--temperature 20 --error 2ms --json").succeeded().json();
    assertThat(json.get("located").asInt()).isEqualTo(7);
    assertThat(json.get("ambiguous").asInt()).isOne();
  }

  @Test
  void frameIsReadByNames() {
    assertThat(locate(ARRIVALS, USUAL, "--frame y=[0,100],x=[-50,200]").succeeded().out())
        .containsPattern("call-5 +located")
        .containsPattern("call-8 +located")
        .containsPattern("call-3 +inconsistent");
  }

  @Test
  void timeoutLeavesValidResults() {
    Run run = locate(ARRIVALS, USUAL, "--eps 1e-6 --timeout 1ms --json --truth", TRUTH);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("incomplete").asInt()).isEqualTo(8);
    assertThat(run.json().get("truthEnclosed").asInt()).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--speed 343|give --error",
        "--error 2ms|give --speed",
        "--speed 343 --error 2|--error 2: '2' needs a unit",
        "--speed 0 --error 2ms|--speed 0",
        "--temperature -300 --error 2ms|--temperature -300",
        USUAL + " --temperature 20|not both",
        USUAL + " --outliers some|--outliers some",
        USUAL + " --outliers -1|--outliers -1",
        USUAL + " --eps 0|--eps 0",
        USUAL + " --eps 1e-18|eps must be at least",
        USUAL + " --margin 2s|--margin 2s",
        USUAL + " --margin 1 --frame x=[0,1],y=[0,1]|give one",
        USUAL + " --frame a=[0,1],b=[0,1]|ranges of x, y",
        USUAL + " --height [0,10]|--height",
        USUAL + " --sensor-error -1m|--sensor-error -1m",
        USUAL + " --column time|as in time=TOA",
        USUAL + " --column when=t|no kind of column",
        USUAL + " --unit time=m|no unit of time",
        USUAL + " --encoding klingon|--encoding klingon",
        USUAL + " --window 0|--window 0",
        USUAL + " --truth nowhere.csv|nowhere.csv: no such file"
      })
  void refusesBadOptions(String options, String fragment) {
    locate(ARRIVALS, options).refused(fragment);
  }

  @Test
  void refusesGeoJsonForPlainSensors() {
    Path map = folder.resolve("fixes.geojson");
    locate(ARRIVALS, USUAL, "--out", map).refused("latitude");
    assertThat(map).doesNotExist();
  }
}

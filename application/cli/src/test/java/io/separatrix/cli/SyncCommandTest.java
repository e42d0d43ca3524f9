package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sync}, and the clocks in {@code locate}. */
class SyncCommandTest {
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/telemetry");
  private static final String HEADER = "sensor,time,offset,offset_lo,offset_hi";

  @TempDir Path folder;
  private Path sensors = EXAMPLE.resolve("sensors.csv");
  private Path log = EXAMPLE.resolve("log.csv");
  private Path beacons = EXAMPLE.resolve("beacons.csv");
  private Path clocks;

  @BeforeEach
  void nameTheClocks() {
    clocks = folder.resolve("clocks.csv");
  }

  private Run run(String command, Object... more) {
    List<Object> args = new ArrayList<>(List.of(command, "--sensors", sensors, "--arrivals", log));
    args.addAll(List.of("--speed", "1480", "--error", "2ms"));
    args.addAll(List.of(more));
    return Run.of(args.toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  @Test
  void theExampleIsSynchronisedDrawnAndExplained() throws IOException {
    Path png = folder.resolve("clocks.png");
    Path svg = folder.resolve("clocks.svg");

    Run run = run("sync", "--beacons", beacons, "--out", clocks, "--out", png, "--out", svg);

    assertThat(run.succeeded().out())
        .contains("6 of 6 receivers", "12 set aside as wrong", "1 ppm an hour")
        .containsPattern("jetty .* reset after 2024-06-03T10:1");
    assertThat(run.err()).contains("'jetty' was reset");
    assertThat(Files.readString(clocks)).startsWith(HEADER + "\nnorth,2024-06-03T09:0");
    assertThat(Files.readString(svg)).contains(">jetty<", "then reset");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(800);
  }

  @Test
  void theJsonAccountsForEveryDetection() {
    JsonNode json = run("sync", "--beacons", beacons, "--reference", "buoy", "--json").json();

    assertThat(json.get("reference").asText()).isEqualTo("buoy");
    assertThat(json.at("/receivers/0/offset").asDouble()).isBetween(-71.81, -71.79);
    assertThat(json.findValues("detections").stream().mapToInt(JsonNode::asInt).sum())
        .isEqualTo(250);
    assertThat(json.at("/receivers/2/resets")).hasSize(1);
  }

  /** Four receivers 250, -3, 0 and 61.5 s ahead, two pings at 0, 0 and a tag at 20, 70. */
  private void writeTinySurvey(double tagTime) throws IOException {
    double[][] places = {{0, 0, 250}, {120, 10, -3}, {100, 130, 0}, {-30, 110, 61.5}};
    List<String> names = List.of("=a", "b <&>", "\"c,d\"", "e");
    StringBuilder listed = new StringBuilder("id,x,y|");
    StringBuilder heard = new StringBuilder("time (ms),receiver,transmitter|");
    for (int i = 0; i < 4; i++) {
      double[] at = places[i];
      listed.append(names.get(i) + "," + at[0] + "," + at[1] + "|");
      for (double[] ping : new double[][] {{1000, 0, 0}, {1310, 0, 0}, {tagTime, 20, 70}}) {
        double time = ping[0] + Math.hypot(at[0] - ping[1], at[1] - ping[2]) / 1480;
        double reading = time + at[2] + 1e-5 * i * time;
        heard.append(1000 * reading + "," + names.get(i) + (ping[1] == 0 ? ",sync|" : ",tag|"));
      }
    }
    sensors = write("sensors.csv", listed.toString());
    log = write("log.csv", heard.toString());
    beacons = write("beacons.csv", "Transmitter,x,y|SYNC,0,0");
  }

  @Test
  void theFileKeepsOddNamesAndAnotherWander() throws IOException {
    writeTinySurvey(1100);
    Path svg = folder.resolve("clocks.svg");

    run("sync", "--beacons", beacons, "--wander", "2.5", "--out", clocks, "--out", svg).succeeded();

    assertThat(Files.readString(clocks)).startsWith(HEADER + ",wander\n'=a,").endsWith(",2.5\n");
    assertThat(Files.readString(svg)).contains("b &lt;&amp;&gt;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          transmitter,sensor|sync-1,pier;                line 2
          transmitter,x,y|sync-1,,;                      neither
          transmitter,sensor,x,y|sync-1,buoy,25,75;      both
          transmitter,sensor|sync-1,buoy|SYNC-1,north;   earlier line
          transmitter,sensor;                            no beacons
          transmitter,sensor|sync-9,buoy;                beacons' names
          transmitter,x,y,z|sync-1,25,75,2;              height
          transmitter,lat,lon|sync-1,25,75;              line
          """)
  void badBeaconsAreRefused(String text, String cause) throws IOException {
    run("sync", "--beacons", write("beacons.csv", text), "--out", clocks).refused(cause);

    assertThat(clocks).doesNotExist();
  }

  @Test
  void aBadRowOfALogIsNamedAndStopsOnlyAStrictRun() throws IOException {
    writeTinySurvey(1100);
    log = write("log.csv", Files.readString(log) + "soon,e,sync");

    assertThat(run("sync", "--beacons", beacons).succeeded().err()).contains("line 14");
    run("sync", "--beacons", beacons, "--strict").refused("line 14");
  }

  @Test
  void badOptionsAreRefused() {
    run("sync").refused("give --beacons");
    run("sync", "--beacons", beacons, "--wander", "fast").refused("--wander", "ppm an hour");
    run("sync", "--beacons", beacons, "--reference", "pier").refused("--reference pier");
    assertThat(run("sync", "--beacons", beacons, "--timeout", "0").err()).contains("--timeout");
  }

  @ParameterizedTest
  @CsvSource({"1100, 1", "2500, 30"})
  void clocksFromAFileLocateAsBeaconsDo(double tagTime, String wander) throws IOException {
    writeTinySurvey(tagTime);
    Path truth = write("truth.csv", "time,x,y|0,20,70|9000,20,70");
    Path once = folder.resolve("once.csv");
    Path twice = folder.resolve("twice.csv");
    run("sync", "--beacons", beacons, "--wander", wander, "--out", clocks).succeeded();

    run("locate", "--beacons", beacons, "--wander", wander, "--transmitter", "tag", "--out", once)
        .succeeded();
    Run run =
        run("locate", "--clocks", clocks, "--transmitter", "tag", "--out", twice, "--truth", truth);

    assertThat(run.succeeded().out()).contains("1 of 1 true position");
    assertThat(twice).hasSameTextualContentAs(once);
  }

  @Test
  void everyPingOfTheExampleIsEnclosed() {
    Path truth = EXAMPLE.resolve("truth.csv");

    JsonNode json =
        run(
                "locate",
                "--beacons",
                beacons,
                "--reference",
                "buoy",
                "--transmitter",
                "trout",
                "--truth",
                truth,
                "--json")
            .json();

    assertThat(json.get("truthEnclosed").asInt())
        .isEqualTo(json.get("events").asInt())
        .isGreaterThan(15);
  }

  @Test
  void floridaBayIsLocatedFromItsExport() {
    Path data = Path.of(System.getProperty("separatrix.shared", ""), "data", "florida-bay");
    assumeTrue(Files.exists(data), "the real data are absent: " + data);
    List<Object> args =
        new ArrayList<>(List.of("locate", "--arrivals", data.resolve("export.csv")));
    for (String file : List.of("sensors", "beacons", "truth")) {
      args.addAll(List.of("--" + file, data.resolve(file + ".csv")));
    }
    args.addAll(
        List.of("--flat --speed 1531 --error 4ms --transmitter A69-1602-15266 --json".split(" ")));

    JsonNode json = Run.of(args.toArray()).json();

    assertThat(json.at("/located").asInt()).isGreaterThanOrEqualTo(110);
    assertThat(json.at("/centroidError/median").asDouble(99)).isLessThanOrEqualTo(4);
    assertThat(json.get("truthEnclosed").asInt()).isGreaterThanOrEqualTo(116);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          north,0,5,6,7;                                  line 2
          north,0,5,-Infinity,7;                          both finite
          north,9,5,4,6|north,8,5,4,6;                    must increase
          north,0,0,0,0|north,600,0.1,0.1,0.1|north,1200,0,0,0;  wander
          north,0,5,,7;                                   line 2
          """)
  void badClocksAreRefused(String rows, String cause) throws IOException {
    run("locate", "--clocks", write("clocks.csv", HEADER + "|" + rows))
        .refused("clocks.csv", cause);
  }

  @Test
  void clockOptionsThatWouldDoNothingAreRefused() {
    run("locate", "--wander", "2").refused("--wander needs");
    run("locate", "--clocks", clocks, "--reference", "buoy").refused("need --beacons");
    run("locate", "--clocks", clocks, "--beacons", beacons).refused("not both");
  }
}

package io.separatrix.cli;

import static io.separatrix.cli.LocateCommandTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The source is at (30, 40): 50 m from a, b and c, and at a bearing of 36.87° from a. */
class ModelOptionsTest {
  @TempDir Path folder;
  private Path sensors;
  private Path truth;

  @BeforeEach
  void layOut() throws IOException {
    sensors = file("sensors.csv", "id,x,y\na,0,0\nb,60,0\nc,0,80\nd,30,0\n");
    truth = file("truth.csv", "event,x,y\ne,30,40\n");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run locate(Object... options) {
    Object[] parts = new Object[options.length + 4];
    System.arraycopy(new Object[] {"locate --sensors", sensors, "--truth", truth}, 0, parts, 0, 4);
    System.arraycopy(options, 0, parts, 4, options.length);
    return run(parts);
  }

  private static void assertLocated(Run run) {
    assertThat(run.succeeded().out()).contains("1: 1 located", "1 of 1 true positions");
  }

  private static void assertMissed(Run run) {
    assertThat(run.succeeded().out()).contains("0 of 1 true positions");
  }

  @Test
  void eachQuantityHasItsBoundAndACompassIsCorrected() throws IOException {
    Path ranges = file("ranges.csv", "event,sensor,range\ne,a,50\n");
    Path bearings = file("bearings.csv", "event,sensor,bearing\ne,a,31.87\n");
    String errors = "--error 0.5m --error 1deg";
    assertLocated(locate("--ranges", ranges, "--bearings", bearings, errors, "--declination 5"));
    assertMissed(locate("--ranges", ranges, "--bearings", bearings, errors, "--declination=-5"));
  }

  @Test
  void aScaleIsTakenOffAndAnEchoIsOnlyEverLate() throws IOException {
    String good = "event,sensor,range\ne,a,55\ne,b,55\ne,c,55\n";
    Path late = file("late.csv", good + "e,d,60\n");
    Path early = file("early.csv", good + "e,d,30\n");
    assertLocated(locate("--ranges", late, "--error 0.1m --scale 1.1 --late-outliers 1"));
    assertMissed(locate("--ranges", late, "--error 0.1m --scale 1.1"));
    assertMissed(locate("--ranges", early, "--error 0.1m --scale 1.1 --late-outliers 1"));
  }

  @Test
  void aGreatestRangeClosesAnOpenFix() throws IOException {
    Path bearings = file("bearings.csv", "event,sensor,bearing\ne,a,37\n");
    assertThat(locate("--bearings", bearings, "--error 2deg").out())
        .contains("1: 1 open", "with --max-range");
    assertLocated(locate("--bearings", bearings, "--error 2deg --max-range 0.1km"));
  }

  @Test
  void theOutputRecordsWhatTheFixesRestOn() throws IOException {
    Path picks =
        file(
            "picks.csv",
            "event,sensor,phase,time\ne,a,P,1.05\ne,a,S,1.1\ne,b,P,1.05\ne,c,S,1.1\ne,d,P,1.04\n");
    Path out = folder.resolve("out.json");
    assertLocated(
        locate("--arrivals", picks, "--speed P=1000 --speed S=500 --error 1ms --flat --out", out));
    JsonNode record = new ObjectMapper().readTree(out.toFile()).get("run");
    assertThat(record.get("speeds").toString()).isEqualTo("[\"P=1000 m/s\",\"S=500 m/s\"]");
    assertThat(record.get("errorBounds").toString()).isEqualTo("[\"1ms\"]");
    assertThat(record.get("settings").toString())
        .isEqualTo("{\"flat\":\"yes\",\"outliers\":\"0\"}");
    assertThat(record.get("inputs").findValuesAsText("file"))
        .containsExactlyInAnyOrder(sensors.toString(), picks.toString(), truth.toString());
  }

  @Test
  void twoPhasesAtOneSpeedGiveAWarningAndNoFix() throws IOException {
    Path picks =
        file(
            "picks.csv", "event,sensor,phase,time\ne,a,P,1.05\ne,a,S,1.1\ne,b,P,1.05\ne,b,S,1.1\n");
    Run run = locate("--arrivals", picks, "--speed 1000 --error 1ms").succeeded();
    assertThat(run.err()).containsOnlyOnce("one speed");
    assertThat(run.out()).contains("1: 1 inconsistent");
  }

  @ParameterizedTest
  @CsvSource({"1, 343, false", "60, 343, true", "1, 0.343, true"})
  void aUnitThatDrawsEverySourceToTheCentreIsNamed(int unit, double speed, boolean warned)
      throws IOException {
    StringBuilder arrivals = new StringBuilder("event,sensor,time\n");
    for (int x = 0; x < 15; x += 5) {
      arrivals.append(x + ",a," + (x + Math.hypot(x, 10) / 343) / unit + "\n");
      arrivals.append(x + ",b," + (x + Math.hypot(x - 60, 10) / 343) / unit + "\n");
      arrivals.append(x + ",c," + (x + Math.hypot(x, 70) / 343) / unit + "\n");
    }
    Run run =
        locate("--arrivals", file("t.csv", arrivals.toString()), "--error 1ms --speed " + speed);
    assertThat(run.succeeded().err().contains("delays are tiny")).as(run.err()).isEqualTo(warned);
  }

  @Test
  void eventsThatATimeoutNeverReachedStayOutOfSizesAndErrors() throws IOException {
    Path ranges = file("ranges.csv", "event,sensor,range\ne,a,50\ne,b,50\ne,c,50\n");
    JsonNode json = locate("--ranges", ranges, "--error 1m --timeout 1e-6ms --json").json();
    assertThat(json.get("notReached").asInt()).isEqualTo(1);
    assertThat(json.at("/area/1").asDouble()).isZero();
    assertThat(json.has("centroidError")).isFalse();
  }

  @Test
  void aTimeoutReachesTheSynchronising() {
    Path survey = Run.ROOT.resolve("examples/telemetry");
    Run run =
        run(
            "locate --speed 1480 --error 2ms --timeout 1e-6ms --sensors",
            survey.resolve("sensors.csv"),
            "--arrivals",
            survey.resolve("log.csv"),
            "--beacons",
            survey.resolve("beacons.csv"));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("before the clocks were bounded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--error 1m --error 2ft|--error 2ft: there is already --error 1m",
        "--error 1 --error 2deg|--error 1: '1' needs a unit",
        "--error 1m --speed 340 --speed 345|--speed 345: there is already a speed",
        "--error 1m --speed P=1 --speed P=2|already a speed for P",
        "--error 1m --scale 0|--scale 0:",
        "--error 1m --scale 7%|--scale 7%: give a number",
        "--error 1m --late-outliers auto|--late-outliers auto: give a whole number",
        "--error 1m --max-range=-1|--max-range -1:",
        "--error 1m --declination [1,2]|give one angle",
        "--error 1m --height-error 5m|--height-error needs --events"
      })
  void aBadOptionIsNamed(String options, String message) throws IOException {
    locate("--ranges", file("ranges.csv", "event,sensor,range\ne,a,50\n"), options)
        .refused(message);
  }
}

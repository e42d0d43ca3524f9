package io.separatrix.cli;

import static io.separatrix.cli.LocateCommandTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two tags walk east at 1 m/s, and each measures one range a second to three beacons in turn. */
class TrackCommandTest {
  private static final double[][] BEACONS = {{0, 0}, {40, 0}, {20, 40}};
  private static final int SECONDS = 12;

  @TempDir Path folder;

  private Run track(double jump, String options) throws IOException {
    StringBuilder ranges = new StringBuilder("time,transmitter,sensor,range\n");
    StringBuilder truth = new StringBuilder("time,transmitter,x,y\n");
    for (int t = 0; t < SECONDS; t++) {
      for (int tag = 0; tag < 2; tag++) {
        double x = 10 + t + (tag == 1 && t >= SECONDS / 2 ? jump : 0);
        double y = 10 + 10 * tag;
        double range = Math.hypot(x - BEACONS[t % 3][0], y - BEACONS[t % 3][1]);
        ranges.append(t + ",tag" + tag + ",b" + t % 3 + "," + range + "\n");
        truth.append(t + ",tag" + tag + "," + x + "," + y + "\n");
      }
    }
    return run(
        "track --error 0.3m --json " + options + " --sensors",
        Files.writeString(folder.resolve("sensors.csv"), "id,x,y\nb0,0,0\nb1,40,0\nb2,20,40\n"),
        "--ranges",
        Files.writeString(folder.resolve("ranges.csv"), ranges),
        "--truth",
        Files.writeString(folder.resolve("truth.csv"), truth));
  }

  @Test
  void laterMeasurementsNarrowEachTagsTrack() throws IOException {
    JsonNode whole = track(0, "--max-speed 1.2").succeeded().json();
    JsonNode past = track(0, "--max-speed 1.2 --past-only").succeeded().json();
    assertThat(whole.get("located").asInt()).isEqualTo(2 * SECONDS);
    assertThat(whole.get("truthEnclosed").asInt()).isEqualTo(2 * SECONDS);
    assertThat(past.get("truthEnclosed").asInt()).isEqualTo(2 * SECONDS);
    assertThat(whole.at("/area/1").asDouble()).isLessThan(past.at("/area/1").asDouble() / 2);
    assertThat(whole.get("breaks").asInt()).isZero();
  }

  @Test
  void aJumpBreaksOnlyItsOwnTrack() throws IOException {
    JsonNode json = track(25, "--max-speed 1.2").succeeded().json();
    assertThat(json.get("breakList").findValuesAsText("transmitter")).containsOnly("tag1");
    assertThat(json.get("advice").toString()).contains("--max-speed");
  }

  @Test
  void outliersThatLeaveNothingToTrackWithAreNamed() throws IOException {
    JsonNode json = track(0, "--max-speed 1.2 --outliers 1").json();
    assertThat(json.get("located").asInt()).isZero();
    assertThat(json.get("advice").toString()).contains("24 instants be wrong");
  }

  @Test
  void theTopSpeedMustBeGivenAndMakeSense() throws IOException {
    track(0, "--flat").refused("--max-speed");
    track(0, "--max-speed=-1").refused("--max-speed -1:");
    track(0, "--max-speed [1,2]").refused("give one speed");
  }
}

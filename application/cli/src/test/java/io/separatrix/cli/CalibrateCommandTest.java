package io.separatrix.cli;

import static io.separatrix.cli.LocateCommandTest.ECHOES;
import static io.separatrix.cli.LocateCommandTest.SENSORS;
import static io.separatrix.cli.LocateCommandTest.TRUTH;
import static io.separatrix.cli.LocateCommandTest.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
  @TempDir Path folder;

  private static Run onEchoes(String command, Path truth) {
    return run(command, "--speed 343 --sensors", SENSORS, "--arrivals", ECHOES, "--truth", truth);
  }

  @Test
  void locateEnclosesEveryTruthWithTheSuggestedOptions() {
    JsonNode settings = onEchoes("calibrate --json", TRUTH).succeeded().json().get("settings");
    assertThat(settings).hasSize(9);
    for (int i = 6; i < 8; i++) {
      JsonNode setting = settings.get(i);
      assertThat(setting.get("share").asDouble()).isOne();
      String options =
          " --error " + setting.get("error").asText() + " --outliers " + setting.get("outliers");
      assertThat(onEchoes("locate --json" + options, TRUTH).json().get("truthEnclosed").asInt())
          .isEqualTo(8);
    }
  }

  @Test
  void showsTheBiasOfRanges() throws IOException {
    Path ranges =
        Files.writeString(folder.resolve("r.csv"), "event,west,gate\ne,50.2,50.4\nf,1,1\n");
    Path truth = Files.writeString(folder.resolve("t.csv"), "event,x,y\ne,30,40\n");
    Path out = folder.resolve("out.json");
    Run run =
        run("calibrate --sensors", SENSORS, "--ranges", ranges, "--truth", truth, "--out", out)
            .succeeded();
    assertThat(run.out())
        .containsPattern("gate +1 +0.40 ")
        .contains("off-centre", "1 with a true position, 1 without");
    JsonNode json = new Run(0, Files.readString(out), "").json();
    assertThat(json.at("/residuals/1/sensor").asText()).isEqualTo("west");
    assertThat(json.at("/residuals/1/median").asDouble()).isCloseTo(0.2, within(1e-9));
  }

  @Test
  void needsTruePositions() throws IOException {
    run("calibrate --sensors", SENSORS, "--arrivals", ECHOES).refused("give --truth");
    onEchoes("calibrate", Files.writeString(folder.resolve("t.csv"), "event,x,y\nother,0,0\n"))
        .refused("name events alike");
  }
}

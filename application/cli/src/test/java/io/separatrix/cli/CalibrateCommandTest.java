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
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        .contains("off-centre", "1 with a true position, 1 without", "--outliers 1")
        .doesNotContain("--outliers 2");
    JsonNode json = new Run(0, Files.readString(out), "").json();
    assertThat(json.at("/residuals/1/sensor").asText()).isEqualTo("west");
    assertThat(json.at("/residuals/1/median").asDouble()).isCloseTo(0.2, within(1e-9));
  }

  @Test
  void whatItOffersCanBePastedIntoLocate() throws IOException {
    StringBuilder ranges = new StringBuilder("event,a,b,c\n");
    StringBuilder bearings = new StringBuilder("event,sensor,bearing\n");
    StringBuilder truth = new StringBuilder("event,x,y\n");
    for (int i = 0; i < 12; i++) {
      double x = 10 + 17 * i % 90;
      double y = 5 + 29 * i % 70;
      double noise = 0.02 * Math.sin(7 * i);
      ranges.append(i + "," + (1.07 * Math.hypot(x, y) + noise));
      ranges.append("," + (1.07 * Math.hypot(x - 100, y) + 2 - noise));
      ranges.append("," + (1.07 * Math.hypot(x, y - 100) + 0.02 * Math.cos(5 * i)) + "\n");
      bearings.append(i + ",a," + (Math.toDegrees(Math.atan2(x, y)) + Math.cos(3 * i)) + "\n");
      truth.append(i + "," + x + "," + y + "\n");
    }
    List<String> places = List.of(",x,y", ",0,0", ",100,0", ",0,100");
    Path sensors = Files.writeString(folder.resolve("s.csv"), "id,x,y\na,0,0\nb,100,0\nc,0,100\n");
    Object[] files = {
      "--sensors", sensors,
      "--ranges", Files.writeString(folder.resolve("r.csv"), ranges),
      "--bearings", Files.writeString(folder.resolve("b.csv"), bearings),
      "--truth", Files.writeString(folder.resolve("t.csv"), truth)
    };
    List<String> lines = Run.of(with(files, "calibrate")).succeeded().out().lines().toList();
    String scale =
        lines.stream().filter(line -> line.startsWith("--scale")).findFirst().orElseThrow();
    assertThat(Double.parseDouble(scale.substring(8))).isCloseTo(1.07, within(0.001));

    int delays = lines.indexOf("id,delay (m)");
    Files.write(
        sensors,
        IntStream.range(0, 4).mapToObj(i -> lines.get(delays + i) + places.get(i)).toList());
    String row =
        lines.stream()
            .skip(delays)
            .filter(line -> line.startsWith("--outliers 0"))
            .findFirst()
            .orElseThrow();
    String bounds = row.substring(row.lastIndexOf("  ") + 2);
    assertThat(bounds).matches("--error 0.0[0-4]\\d*m --error 1(.\\d+)?deg");
    Run located = Run.of(with(files, "locate --json " + scale + " " + bounds)).succeeded();
    assertThat(located.json().get("truthEnclosed").asInt()).isEqualTo(12);
  }

  private static Object[] with(Object[] files, String words) {
    return Stream.concat(Stream.of(words.split(" ")), Stream.of(files)).toArray();
  }

  @Test
  void theRangesOfAMovingSourceAreComparedOneByOne() throws IOException {
    StringBuilder log = new StringBuilder("time,sensor,range\n");
    for (int time = 1; time < 10; time++) {
      log.append(time + ",west," + 11 * time + "\n");
    }
    Path ranges = Files.writeString(folder.resolve("r.csv"), log);
    Path truth = Files.writeString(folder.resolve("t.csv"), "time,x,y\n0,0,0\n10,60,80\n");
    JsonNode json =
        run("calibrate --json --sensors", SENSORS, "--ranges", ranges, "--truth", truth)
            .succeeded()
            .json();
    assertThat(json.get("events").asInt()).isEqualTo(9);
    assertThat(json.get("scale").asDouble()).isCloseTo(1.1, within(1e-6));
  }

  @Test
  void needsTruePositions() throws IOException {
    run("calibrate --sensors", SENSORS, "--arrivals", ECHOES).refused("give --truth");
    onEchoes("calibrate", Files.writeString(folder.resolve("t.csv"), "event,x,y\nother,0,0\n"))
        .refused("name events alike");
  }
}

package io.separatrix.it;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives, unpacked far from the checkout in a path with a space. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static Path home;
  private static Path launcher;

  @BeforeAll
  static void unpack(@TempDir Path scratch) throws IOException {
    home = Build.unpack(scratch);
    launcher = home.resolve("bin/separatrix");
  }

  @ParameterizedTest
  @EnumSource
  void locatesEveryExampleCall(Jdk jdk, @TempDir Path work) throws IOException {
    Path data = home.resolve("examples/arrivals");
    String json =
        Command.of(
                List.of(launcher, "locate", "--speed", "343", "--error", "2ms", "--json"),
                List.of("--sensors", data.resolve("sensors.csv")),
                List.of("--arrivals", data.resolve("arrivals.csv")),
                List.of("--truth", data.resolve("truth.csv")),
                List.of("--out", "my fixes.csv", "--out", "map.png", "--out", "report.html"))
            .in(work)
            .on(jdk.home())
            .output();
    JsonNode summary = new ObjectMapper().readTree(json);
    int calls = Files.readAllLines(data.resolve("truth.csv")).size() - 1;
    assertThat(summary.get("events").asInt()).isPositive().isEqualTo(calls);
    assertThat(summary.get("truthEnclosed").asInt()).isEqualTo(calls);
    assertThat(work.resolve("my fixes.csv")).content().contains("call-1,located,");
    assertThat(Build.names(work)).containsExactly("map.png", "my fixes.csv", "report.html");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LANG=xx_XX.UTF-8", "LC_ALL=xx_XX", "LANG=C.UTF-8 LC_TIME=xx_XX", "LANG=C"})
  void opensAnAccentedFileNameWhateverTheLocale(String locale, @TempDir Path work)
      throws IOException {
    // The shell spells the name, since this JVM's own locale may not be able to.
    String script =
        """
        name=$(printf 'capteurs-\\303\\251.csv')
        cp "$2/sensors.csv" "$name"
        trap 'rm "$name"' EXIT
        unset LANG LC_ALL LC_CTYPE
        env $1 "$0" locate --sensors "$name" --arrivals "$2/arrivals.csv" --speed 343 --error 2ms
        """;
    Path data = home.resolve("examples/arrivals");
    assertThat(Command.of("sh", "-c", script, launcher, locale, data).in(work).output())
        .contains("7 located");
  }

  @Test
  void theExamplePluginPassesItsContractAndJoinsTheLanguage() throws IOException {
    assertThat(
            Build.PARABOLA.resolve(
                "surefire-reports/org.example.parabola.ParabolaContractTest.txt"))
        .content()
        .containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0");
    List<Object> plugins = List.of("--plugins", Build.PARABOLA);
    assertThat(Command.of(launcher, "shapes").output()).doesNotContain("parabola");
    assertThat(Command.of(launcher, "shapes", plugins).output()).contains("parabola");

    JsonNode paving =
        new ObjectMapper()
            .readTree(
                Command.of(
                        List.of(launcher, "pave", "parabola(vertex=(0,0), a=1)", "--json"),
                        List.of("--frame", "x=[-1,1], y=[0,1]", "--eps", "0.001"),
                        plugins)
                    .output());
    double inside = paving.at("/inside/volume").asDouble();
    double undecided = paving.at("/undecided/volume").asDouble();
    assertThat(4.0 / 3).isBetween(inside, inside + undecided);
    assertThat(undecided).isLessThan(0.01);
  }

  @Test
  void aKindOfMeasurementFromAPluginGetsFilesOutliersCalibrationAndTheReport(@TempDir Path work)
      throws IOException {
    Path examples = home.resolve("examples");
    List<String> survey =
        List.of(
            "--plugins=" + Build.SIGNAL_STRENGTH,
            "--sensors=" + examples.resolve("arrivals/sensors.csv"),
            "--truth=" + examples.resolve("arrivals/truth.csv"),
            "--measurements=rssi=" + examples.resolve("signal-strength-plugin/rssi.csv"),
            "--json");
    List<String> options = List.of("--error=1dB", "--outliers=auto", "--out=report.html");
    JsonNode summary =
        new ObjectMapper()
            .readTree(Command.of(launcher, "locate", survey, options).in(work).output());
    assertThat(summary.get("truthEnclosed").asInt()).isEqualTo(8);
    assertThat(summary.at("/suspects/0/sensor").asText()).isEqualTo("barn");
    assertThat(work.resolve("report.html")).content().contains("1dB");
    assertThat(Command.of(launcher, "calibrate", survey).output()).containsPattern("\\ddB");
  }

  @Test
  void aPluginIsLoadedAsAModule(@TempDir Path work) throws IOException {
    String script = "JAVA_OPTS=-Xlog:module+load:file=modules.txt \"$0\" shapes --plugins=\"$1\"";
    Command.of("sh", "-c", script, launcher, Build.PARABOLA).in(work).output();
    assertThat(work.resolve("modules.txt")).content().contains("org.example.parabola location");
  }

  @Test
  void theManualsWayToCallItWorksAndGivesTheVersion() throws IOException {
    assertThat(Command.of("./separatrix", "--version").in(home).output())
        .isEqualTo("separatrix " + Build.VERSION + "\n");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws IOException {
    assertThat(completions("l")).containsExactly("locate");
    assertThat(completions("pave", "--fr")).containsExactly("--frame");
    assertThat(completions("locate", "--se")).contains("--sensors", "--sensor-error");
    assertThat(completions("shapes", "--h")).containsExactly("--help");
    assertThat(completions("pave", "exam")).as("left to file names").isEmpty();
  }

  @Test
  void theNoticesNameEveryOutsideLibrary() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY.md"));
    assertThat(Build.names(home.resolve("lib")))
        .filteredOn(jar -> !jar.endsWith("-" + Build.VERSION + ".jar"))
        .isNotEmpty()
        .allSatisfy(jar -> assertThat(notices).contains(jar.replaceAll("(.*)-\\d.*", ":$1`")));
    assertThat(home.resolve("LICENSE")).hasSameBinaryContentAs(Build.ROOT.resolve("LICENSE"));
  }

  @Test
  void theZipHoldsTheSameFilesAndModes(@TempDir Path scratch) throws IOException {
    Path tar = Build.unpack(scratch);
    try (FileSystem zip =
        FileSystems.newFileSystem(
            Build.archive("zip"), Map.of("enablePosixFileAttributes", true))) {
      Path top = zip.getPath(tar.getFileName().toString());
      assertThat(files(top)).isEqualTo(files(tar)).noneMatch(file -> file.contains("target/"));
      for (String file : files(tar)) {
        assertThat(Files.mismatch(top.resolve(file), tar.resolve(file))).as(file).isEqualTo(-1);
      }
      assertThat(Files.getPosixFilePermissions(top.resolve("bin/separatrix")).toString())
          .contains("OWNER_EXECUTE");
      assertThat(Files.readString(top.resolve("bin/separatrix.bat"), US_ASCII))
          .startsWith("@echo off\r\n");
    }
  }

  private static List<String> files(Path top) throws IOException {
    try (Stream<Path> all = Files.walk(top)) {
      return all.filter(Files::isRegularFile)
          .map(file -> top.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  private static List<String> completions(String... words) throws IOException {
    String script =
        """
        source completion/separatrix.bash
        COMP_WORDS=("$0" "$@") COMP_CWORD=$#
        _separatrix
        for word in "${COMPREPLY[@]}"; do echo "$word"; done
        """;
    return Command.of("bash", "-c", script, launcher, List.of(words))
        .in(home)
        .output()
        .lines()
        .toList();
  }
}

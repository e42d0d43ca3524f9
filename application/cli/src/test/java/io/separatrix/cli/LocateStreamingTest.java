package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocateStreamingTest {
  private static final int EVENTS = 30_000;

  @TempDir Path folder;

  /** Holding the rows of either file would take more than the whole heap. */
  @Test
  void twoFilesInTheSameOrderStreamThroughASmallHeap() throws IOException, InterruptedException {
    Path out = folder.resolve("fixes.csv");
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx16m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "locate",
                "--sensors=" + LocateCommandTest.SENSORS,
                "--ranges=" + ranges("1.csv", "west,50", "gate,50"),
                "--ranges=" + ranges("2.csv", "oak,57", "east,98.5"),
                "--error=1m",
                "--eps=5",
                "--out=" + out)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    List<String> rows = Files.readAllLines(out);
    assertThat(rows).hasSize(EVENTS + 1);
    for (int event = 0; event < EVENTS; event++) {
      assertThat(rows.get(event + 1)).startsWith(event + ",located,");
    }
  }

  private Path ranges(String name, String... readings) throws IOException {
    Path file = folder.resolve(name);
    try (Writer text = Files.newBufferedWriter(file)) {
      text.write("event,sensor,range,note\n");
      for (int event = 0; event < EVENTS; event++) {
        for (String reading : readings) {
          text.write(event + "," + reading + "," + "padding ".repeat(20) + "\n");
        }
      }
    }
    return file;
  }
}

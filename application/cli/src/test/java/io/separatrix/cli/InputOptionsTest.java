package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as instruments write them give what their clean equivalents do. */
class InputOptionsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run locate(Object... options) throws IOException {
    Path sensors = file("sensors.csv", "x,y\n0,0\n100,0\n0,100\n90,90\n");
    List<Object> all = new ArrayList<>(List.of("locate", "--sensors", sensors, "--speed", 343));
    all.addAll(List.of("--error", "2ms", "--first-sensor", 1));
    all.addAll(List.of(options));
    return Run.of(all.toArray());
  }

  private static String firstFix(Run run) {
    return run.succeeded().out().lines().skip(1).findFirst().orElseThrow();
  }

  @Test
  void optionsSettleWhatAFileLeavesOpen() throws IOException {
    Path clean = file("clean.csv", "event,sensor,time\ne,1,1.1458\ne,2,1.2351\ne,3,1.1956\n");
    String expected = firstFix(locate("--arrivals", clean));
    assertThat(expected).contains("located", "30.0", "40.0");

    Path raw = file("raw.txt", "e T 7 11458 12351 11956 -1\nf U 7 1 2 3 4\n");
    String header = "raw.txt=event,tag,-,1,2,3,4";
    assertThat(
            firstFix(
                locate(
                    "--measurements",
                    "arrival=" + raw,
                    "--header",
                    header,
                    "--sample-rate",
                    "10kHz",
                    "--missing=-1",
                    "--transmitter",
                    "T")))
        .isEqualTo(expected);

    Path lists =
        file(
            "lists.json",
            "{'old':[{'event':'e','mic':1,'at':0}],'new':[{'event':'e','mic':1,'at':1145.8},{'event':'e','mic':2,'at':1235.1},{'event':'e','mic':3,'at':1195.6}]}"
                .replace('\'', '"'));
    assertThat(
            firstFix(
                locate(
                    "--arrivals",
                    lists,
                    "--sheet",
                    "new",
                    "--column",
                    "arrivals:time=at",
                    "--unit",
                    "lists.json:time=ms")))
        .isEqualTo(expected);
  }

  @Test
  void badValuesNameTheirOption() throws IOException {
    Path ranges = file("ranges.csv", "event,sensor,range\ne,1,50\n");
    locate("--measurements", "smell=" + ranges).refused("--measurements", "bearing");
    locate("--measurements", "ranges.csv").refused("--measurements", "name the kind first");
    locate("--ranges", ranges, "--sample-rate", "fast").refused("--sample-rate", "48000");
    locate("--ranges", ranges, "--unit", "other.csv:range=mm").refused("'other.csv'");
    locate("--ranges", ranges, "--transmitter", "T").refused("--transmitter needs a column");
  }
}

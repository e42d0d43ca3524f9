package io.separatrix.cli;

import static io.separatrix.cli.PaveTest.DISC;
import static io.separatrix.cli.PaveTest.FRAME;
import static org.assertj.core.api.Assertions.assertThat;

import io.separatrix.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--eps=0|--eps 0: give a positive",
        "--eps=-1|--eps -1",
        "--eps=0,1|--eps 0,1",
        "--eps=NaN|--eps NaN",
        "--eps=1e-17|below the spacing of doubles",
        "--epz=1|did you mean --eps",
        "--eps|--eps",
        "--threads=0|--threads 0",
        "--threads=two|--threads",
        "--timeout=soon|--timeout soon",
        "--timeout=-1s|--timeout -1s",
        "--max-boxes=0|--max-boxes 0",
        "--max-boxes=2.5|--max-boxes 2.5",
        "--method=best|forward-backward",
        "--axes=x|--axes x",
        "--axes=x,z|'z' is not among",
        "--mark=a=(1,2,3)|--mark",
        "--mark=a=(1,|--mark",
        "--plugins=nowhere|--plugins nowhere",
        "--out=p.pdf|.csv, .json, .svg, .png",
        "--out=nowhere/p.csv|there is no directory",
        "and|Unmatched argument"
      })
  void aBadOptionCostsNoFile(String option, String message) throws IOException {
    Path old = Files.writeString(directory.resolve("old.csv"), "precious");
    Run.of("pave", DISC, FRAME, "--out", old, "--out", directory.resolve("new.svg"), option)
        .refused(message);
    assertThat(directory.toFile().list()).containsExactly("old.csv");
    assertThat(old).hasContent("precious");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hyperbla(q=(1,2))|x=[0,1], y=[0,1]|hyperbola",
        "(x-1)*(x+1)|x=[0,1]|the set, line 1, column",
        "x <= 1|x=[1,0]|--frame, line 1",
        "x <= 1|x=[0,1e999]|--frame",
        "range(a=(0,0), d=1)|x=[0,1]|the set, line 1",
        "missing.set|x=[0,1]|missing.set: no such file",
        "paving(\"missing.csv\")|x=[0,1]|missing.csv: no such file",
        ".|x=[0,1]|is a directory"
      })
  void aBadSetOrFrameIsNamed(String set, String frame, String message) {
    Run.of("pave", set, "--frame", frame).refused(message);
  }

  @Test
  void commandsAndFilesAreChecked() throws IOException {
    Run.of().refused("pave");
    Run.of("pav").refused("unknown command 'pav'");
    Run.of("pave").refused("SET");
    Run.of("pave", DISC).refused("--frame is missing");
    Path csv = directory.resolve("p.csv");
    Run.of("pave", DISC, FRAME, "--out", csv, "--out", directory.resolve("./p.csv"))
        .refused("twice");
    Path set = Files.writeString(directory.resolve("bad.set"), "# two lines\nx <= \u001b[2J");
    assertThat(Run.of("pave", set, FRAME).refused("bad.set, line 2").err())
        .doesNotContain("\u001b");
    Path link = Files.createSymbolicLink(csv, Files.writeString(set, DISC));
    Run.of("pave", set, FRAME, "--out", link).refused("would overwrite the input");
  }

  @Test
  void everyCommandHasHelp() {
    for (String name : List.of("shapes", "pave", "compare")) {
      assertThat(Run.of("--help").succeeded().out()).contains("  " + name + " ");
      assertThat(Run.of(name, "--help").succeeded().out()).contains("separatrix " + name, "--json");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 141, ''",
    "No space left on device, 2, separatrix: cannot write standard output: No space left on device"
  })
  void aFailingStandardOutputCostsNoFile(String reason, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Path csv = directory.resolve("p.csv");
    assertThat(Main.run(new Console(failing, err, false), "pave", DISC, FRAME, "--out=" + csv))
        .isEqualTo(status);
    assertThat(err.toString().strip()).isEqualTo(message);
    assertThat(csv).isNotEmptyFile();
  }

  @Test
  void mangledCommandsEndWithStatus0Or2() {
    String[] sets = {
      "hyperbola(q=(-1,5,2,-2,30,-2)) and not range(a=(0,0), d=[1,2])",
      "sin(x*y) in [0.2,0.5] or y = log(x)",
      "atLeast(1, x^2 <= y, image((2,1), sqrt(x) > 1/y))",
      "rangeDifference(a=(1,0), b=(-1,0), d=[0,2]) or rangeSum(a=(1,0), b=(0,0), d=1)",
      "exists(z=[-1,1], x^2 + z <= y)"
    };
    SplittableRandom random = new SplittableRandom(7);
    int[] statuses = new int[3];
    for (int i = 0; i < 600; i++) {
      List<String> words =
          new ArrayList<>(
              List.of(
                  sets[i % sets.length],
                  "--frame=x=[-2,2], y=[-1,3]",
                  "--mark=a=(1,2)",
                  "--axes=y,x"));
      int victim = Math.max(0, random.nextInt(-3, words.size()));
      words.set(victim, mangle(words.get(victim), random));
      words.add(0, "pave");
      words.addAll(List.of("--regions", "--out=" + directory.resolve("p.svg")));
      Run run = Run.of(words.toArray());
      assertThat(run.status()).as(words + run.err()).isIn(0, 2);
      if (run.status() == 2) {
        run.refused();
      }
      statuses[run.status()]++;
    }
    assertThat(Math.min(statuses[0], statuses[2])).isGreaterThan(30);
    assertThat(directory.toFile().list()).containsExactly("p.svg");
  }

  private static String mangle(String word, SplittableRandom random) {
    String[] pieces =
        "|0|9|-|.|,|(|)|[|]|^|=|x|z| |e308|e-320|#|\"|\n|\0|é|\ud83d|not ".split("\\|");
    int at = random.nextInt(word.length());
    return word.substring(0, at)
        + pieces[random.nextInt(pieces.length)]
        + word.substring(at + random.nextInt(2));
  }
}

package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaveTest {
  static final String DISC = "x^2 + y^2 <= 1";
  static final String FRAME = "--frame=x=[-2,2], y=[-2,2]";

  @TempDir Path directory;

  static void assertBrackets(JsonNode json, double volume) {
    double inside = json.at("/inside/volume").asDouble();
    assertThat(volume).isBetween(inside, inside + json.at("/undecided/volume").asDouble());
    assertThat(volume).isBetween(json.at("/volume/0").asDouble(), json.at("/volume/1").asDouble());
  }

  @Test
  void everyOutputTellsOfTheSameBoxes() throws IOException {
    JsonNode json =
        Run.of(
                "pave",
                DISC,
                FRAME,
                "--eps=0.1",
                "--json",
                out("p.csv"),
                out("p.JSON"),
                out("p.png"))
            .succeeded()
            .json();
    assertBrackets(json, Math.PI);
    assertThat(json.get("complete").asBoolean()).isTrue();
    assertThat(json.get("separations").asLong()).isPositive();
    assertThat(json.get("seconds").asDouble()).isPositive();
    assertThat(json.has("regions")).isFalse();
    List<String> rows = Files.readAllLines(directory.resolve("p.csv"));
    assertThat(rows.get(0)).isEqualTo("class,x_lo,x_hi,y_lo,y_hi");
    JsonNode file = new ObjectMapper().readTree(directory.resolve("p.JSON").toFile());
    assertThat(file.get("boxes")).hasSize(rows.size() - 1);
    for (String verdict : List.of("inside", "outside", "undecided")) {
      assertThat(rows)
          .filteredOn(row -> row.startsWith(verdict))
          .hasSize(json.get(verdict).get("boxes").asInt());
      assertThat(file.get(verdict)).isEqualTo(json.get(verdict));
    }
    assertThat(ImageIO.read(directory.resolve("p.png").toFile()).getWidth()).isGreaterThan(500);
    assertThat(directory.toFile().list()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-x^2 >= -1|x=[-2,2]|2",
        "x^2+y^2+z^2 <= 1|x=[-1,1], y=[-1,1], z=[-1,1]|4.18879",
        "a+b+c+d <= 2|a=[0,1], b=[0,1], c=[0,1], d=[0,1]|0.5",
        "x <= 0|x=[-1,1], y=[3,3]|0"
      })
  void pavesAndDrawsAnyDimension(String set, String frame, double volume) throws IOException {
    assertBrackets(
        Run.of("pave", set, "--frame", frame, "--json", out("p.svg")).succeeded().json(), volume);
    assertThat(Files.readString(directory.resolve("p.svg"))).endsWith("</svg>\n");
  }

  @Test
  void drawsTheChosenAxesAndMarks() throws IOException {
    Run.of(
            "pave",
            "u <= 0",
            "--frame=u=[-1,1],v=[0,1],w=[0,1]",
            "--axes=w,u",
            "--mark=mic A=(0,0,0.5), b=(1,1,1)",
            "--mark=0,0,0",
            out("p.svg"))
        .succeeded();
    assertThat(Files.readString(directory.resolve("p.svg")))
        .contains(">w</text>", "rotate(-90)\">u</text>", ">mic A</text>", ">b</text>")
        .doesNotContain(">v</text>");
  }

  @Test
  void eachMethodIsTighterThanTheNext() {
    List<Double> undecided = new ArrayList<>();
    for (String method : List.of("automatic", "centred", "forward-backward")) {
      JsonNode json =
          Run.of(
                  "pave",
                  Run.ROOT.resolve("examples/paper/hyperbola.set"),
                  "--method",
                  method,
                  "--json")
              .succeeded()
              .json();
      assertBrackets(json, 9.019073);
      undecided.add(json.at("/undecided/volume").asDouble());
    }
    assertThat(undecided).isSorted().doesNotHaveDuplicates();
    assertThat(
            Run.of("pave", "range(a=(0,0), d=[0,1])", FRAME, "--method=centred").succeeded().err())
        .contains("warning: range(...) keeps its own separator");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsSetFilesAsEditorsSaveThem(String charset) throws IOException {
    String text = "# café\r\nframe: x=[-2,2], y=[-2,2]\r\neps: 0.5\r\n" + DISC + " # a disc\r\n";
    for (String mark : List.of("", "\uFEFF")) {
      Path file =
          Files.writeString(directory.resolve("a b.set"), mark + text, Charset.forName(charset));
      assertThat(Run.of("pave", file, "--eps=0.1"))
          .isEqualTo(Run.of("pave", DISC, FRAME, "--eps=0.1"));
    }
  }

  @Test
  void aSavedPavingIsASetRelativeToItsFile() throws IOException {
    Run.of("pave", DISC, FRAME, "--eps=0.02", out("disc.csv")).succeeded();
    Path set = Files.writeString(directory.resolve("half.set"), "paving(\"disc.csv\") and x >= 0");
    Run half = Run.of("pave", set, FRAME, "--eps=0.02", "--json").succeeded();
    assertBrackets(half.json(), Math.PI / 2);
    assertThat(half.json().at("/undecided/volume").asDouble()).isLessThan(0.1);
    assertThat(half.err()).isEmpty();
    assertThat(Run.of("pave", set, "--frame=x=[0,3],y=[0,1]", "--eps=0.1").err())
        .contains("covers only x=");
    Run.of("pave", set, FRAME, out("disc.csv")).refused("would overwrite the input");
    List<String> rows = Files.readAllLines(directory.resolve("disc.csv"));
    Files.write(directory.resolve("disc.csv"), rows.subList(0, rows.size() - 7));
    Run.of("pave", set, FRAME).refused("half.set, line 1", "disc.csv", "cut short");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-boxes=1e3", "--timeout=20ms"})
  void aLimitGivesStatus3AndAValidPaving(String limit) {
    Run run = Run.of("pave", DISC, FRAME, "--eps=1e-12", limit, "--json", out("p.csv"));
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.json().get("complete").asBoolean()).isFalse();
    assertBrackets(run.json(), Math.PI);
    Run again = Run.of("pave", "paving('" + directory.resolve("p.csv") + "')", FRAME, "--json");
    assertBrackets(again.succeeded().json(), Math.PI);
    assertThat(again.err()).isEmpty();
  }

  @Test
  void anEmptySetIsAnAnswer() {
    assertThat(Run.of("pave", "x^2 < -1", FRAME, "--regions").succeeded().out())
        .contains("proved empty", "0 regions");
  }

  @Test
  void neitherLocaleNorThreadsChangeAnOutput() throws IOException {
    Locale usual = Locale.getDefault();
    List<String> expected = outputs(1);
    try {
      for (String locale : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        assertThat(outputs(3)).isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  private List<String> outputs(int threads) throws IOException {
    List<String> texts = new ArrayList<>();
    texts.add(
        Run.of(
                "pave",
                DISC,
                FRAME,
                "--eps=0.002",
                "--regions",
                "--threads",
                threads,
                out("p.csv"),
                out("p.json"),
                out("p.svg"))
            .succeeded()
            .out());
    texts.add(Run.of("shapes", "--json").succeeded().out());
    for (String name : List.of("p.csv", "p.json", "p.svg")) {
      texts.add(Files.readString(directory.resolve(name)));
    }
    return texts;
  }

  private String out(String name) {
    return "--out=" + directory.resolve(name);
  }
}

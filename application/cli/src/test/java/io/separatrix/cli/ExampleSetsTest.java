package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleSetsTest {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples");

  /** The areas come from quadrature or closed forms, and are right to half their last digit. */
  @ParameterizedTest
  @CsvSource({
    "hyperbola, 9.019073, 5e-7, 1",
    "hyperbola-two-points, 8.257516, 5e-7, 1",
    "ellipse, 16.755161, 5e-7, 1",
    "tdoa-as-printed, 0, 0, 0",
    "tdoa, 1.4239, 5e-5, 1",
    "tdoa-first-negative, 0.2392, 5e-5, 1",
    "tdoa-both-negative, 0.0747, 5e-5, 2",
    "tdoa-any-sign, 1.7378, 5e-5, 4",
    "paper/hyperbola, 9.019073, 5e-7, 1",
    "paper/tdoa-ab, 9.9312, 5e-5, 2",
    "paper/tdoa-ac, 35.9820, 5e-5, 2",
    "paper/tdoa-abc, 1.7378, 5e-5, 4"
  })
  void enclosesTheReferenceArea(String name, double area, double rounding, int regions) {
    Path file = EXAMPLES.resolve(name + ".set");
    JsonNode fine = Run.of("pave", file, "--eps=1e-4", "--json").succeeded().json();
    double lo = fine.at("/volume/0").asDouble();
    double hi = fine.at("/volume/1").asDouble();
    assertThat(area).isBetween(lo - rounding, hi + rounding);
    assertThat(hi - lo).isLessThanOrEqualTo(area / 200);
    assertThat(Run.of("pave", file, "--regions", "--json").json().get("regions").asInt())
        .isEqualTo(regions);
  }

  @Test
  void theTorusHasPappussVolume() {
    PaveTest.assertBrackets(
        Run.of("pave", EXAMPLES.resolve("torus.set"), "--eps=0.1", "--json").succeeded().json(),
        2 * Math.PI * Math.PI * 2 * 0.49);
  }

  @ParameterizedTest
  @CsvSource({"hyperbola, 0.056", "ellipse, 0.50", "tdoa, 0.215"})
  void leavesLessUndecidedThanThePeers(String name, double most) {
    JsonNode json = Run.of("pave", EXAMPLES.resolve(name + ".set"), "--json").succeeded().json();
    assertThat(json.at("/undecided/volume").asDouble()).isLessThan(most);
  }

  @Test
  void theMinimalSeparatorWinsThePapersComparisonByTheDocumentedFigures() throws IOException {
    List<Object> command = new ArrayList<>(List.of("compare"));
    for (String name : List.of("hyperbola", "tdoa-ab", "tdoa-ac", "tdoa-abc")) {
      command.add(EXAMPLES.resolve("paper/" + name + ".set"));
    }
    assertThat(Files.readString(Run.ROOT.resolve("docs/comparison.md")))
        .contains(Run.of(command.toArray()).succeeded().out());
    command.add("--json");
    JsonNode pavings = Run.of(command.toArray()).succeeded().json().get("pavings");
    assertThat(pavings).hasSize(8);
    for (int i = 0; i < 8; i += 2) {
      assertThat(pavings.get(i).get("method").asText()).isEqualTo("forward-backward");
      assertThat(pavings.get(i).at("/undecided/volume").asDouble())
          .isGreaterThan(5 * pavings.get(i + 1).at("/undecided/volume").asDouble());
    }
  }
}

package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void listsEachRootWithItsClass() throws IOException {
    Path csv = folder.resolve("roots.csv");
    Path svg = folder.resolve("roots.svg");
    Run run = Run.of("solve", "(x^2 - 2)*x^2 = 0", "--frame=x=[-1,2]", "--out", csv, "--out", svg);
    assertThat(run.succeeded().out()).contains("1.414213562", "Proved: 1 solution. Any other lies");
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines).hasSize(3).startsWith("class,x_lo,x_hi");
    String[] root = lines.get(1).split(",");
    assertThat(root[0]).isEqualTo("unique");
    assertThat(BigDecimal.valueOf(2))
        .isStrictlyBetween(new BigDecimal(root[1]).pow(2), new BigDecimal(root[2]).pow(2));
    assertThat(lines.get(2)).startsWith("unknown,");
    assertThat(svg).content().contains("1 unique, 1 unknown");
  }

  @Test
  void theExamplesHoldTheirKnownAnswers() {
    Path examples = Run.ROOT.resolve("examples");
    JsonNode arm = Run.of("solve", examples.resolve("inverse-kinematics.set"), "--json").json();
    assertThat(arm.get("boxes")).hasSize(4);
    for (JsonNode root : arm.get("boxes")) {
      assertThat(root.get("class").asText()).isEqualTo("unique");
      // The law of cosines, for the distance from the shoulder to the hand.
      assertThat(Math.cos(root.at("/box/elbow/0").asDouble())).isCloseTo(0.49 / 3, within(1e-12));
    }
    String truth = "--frame=fast=[1.499,1.501], slow=[0.1999,0.2001], share=[0.5999,0.6001]";
    JsonNode fit = Run.of("pave", examples.resolve("decay.set"), truth, "--json").json();
    assertThat(fit.at("/inside/volume").asDouble()).isCloseTo(8e-11, within(1e-15));
  }

  @Test
  void solvesAndPavesMinibex() throws IOException {
    Path file = folder.resolve("disc.bch");
    Files.writeString(file, "variables p[2]; constraints p'*p = 1; p(1) = p(2); end");
    JsonNode json = Run.of("solve", file, "--json").succeeded().json();
    assertThat(json.get("unique").asInt()).isEqualTo(2);
    assertThat(json.get("unknown").asInt()).isZero();
    assertThat(json.get("complete").asBoolean()).isTrue();
    assertThat(json.at("/boxes/1/box/p2/0").asDouble()).isBetween(0.7071, 0.7072);
    assertThat(Run.of("solve", file, "--frame=p[1..2]=[1,2]").out()).contains("no solution");
    Run.of("solve", file, "--frame=x=[0,1]").refused("--frame", "p1, p2");
    Run.of("pave", file).refused("finite ends");
    Files.writeString(file, "variables p[2] in [-2,2];\nconstraints p'*p <= 1; end");
    PaveTest.assertBrackets(Run.of("pave", file, "--json").succeeded().json(), Math.PI);
    Files.writeString(file, "variables x;\nminimize x;");
    Run.of("solve", file).refused("disc.bch, line 2", "'minimize' is not supported");
  }

  @Test
  void aCurveEndsIncompleteWithAdvice() {
    Run run = Run.of("solve", "x = y", "--frame=x=[0,1], y=[0,1]", "--max-boxes=200");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("1 equation in 2 variables", "'pave'");
    assertThat(run.out()).contains("eps was widened");
  }

  @Test
  void warnsOfAPowerOfANegativeBase() {
    for (String command : List.of("pave", "solve")) {
      Run run = Run.of(command, "z = x^y and y = 2", "--frame=x=[-2,-1], y=[0,3], z=[0,9]");
      assertThat(run.succeeded().err())
          .contains("warning: the set, line 1, column 1: the power x^y");
    }
  }

  @Test
  void loopsOverATableBesideTheSet() throws IOException {
    Path table = Files.writeString(folder.resolve("rows.csv"), "note;t;v\na;1;2,5\nb;2;4,5\n");
    Path set = folder.resolve("line.set");
    Files.writeString(set, "frame: a=[-9,9], b=[-9,9]\nand((t, v) in 'rows.csv', a*t + b = v)");
    assertThat(Run.of("solve", set).succeeded().out()).containsPattern("unique +2 +0.5\n");
    Run.of("solve", set, "--out", table).refused("rows.csv");
    Files.writeString(table, "t,v\n1,2\n2,oops\n");
    Run.of("solve", set).refused("line.set, line 2", "rows.csv", "line 3", "oops");
  }
}

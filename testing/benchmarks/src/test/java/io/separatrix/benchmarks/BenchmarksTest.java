package io.separatrix.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The parts that a wrong figure could come from. Nothing here is timed. */
class BenchmarksTest {
  private static List<String> driverOutput() {
    List<String> lines = new ArrayList<>();
    for (Peers.Figure figure : Peers.stated().figures()) {
      lines.add(
          figure.workload() + " slow   eps=" + figure.eps() + " calls=1 area=3 inside=0 ms=9000.0");
    }
    lines.add(
        "hyperbola quick  eps=1.00001e-05 calls=9 undecided=4  area=4e-05  inside=9.01 ms=250.0");
    return lines;
  }

  @Test
  void theBestPeerHasTheLeastTimeTimesArea() {
    assertThat(Peers.stated().fastest("hyperbola", 1e-5).peer()).isEqualTo("ibex");
    assertThat(Peers.stated().tightest("hyperbola", 1e-5).peer()).isEqualTo("codac-centred");
    assertThat(Peers.parse(driverOutput()).fastest("hyperbola", 1e-5))
        .isEqualTo(new Peers.Figure("hyperbola", "quick", 1.00001e-5, 4e-5, 0.25));
  }

  @Test
  void partialOrForeignOutputIsRefused() {
    List<String> lines = driverOutput();
    lines.removeIf(line -> line.startsWith("gunshots"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Peers.parse(lines))
        .withMessageContaining("gunshots");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Peers.parse(List.of("", "Segmentation fault")))
        .withMessageContaining("line 2");
  }

  @Test
  void sectionsAreChosenByName() {
    assertThat(Options.parse().sections()).containsExactly(Section.values());
    assertThat(Options.parse("memory", "micro").sections())
        .containsExactly(Section.MEMORY, Section.MICRO);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Options.parse("macro"))
        .withMessageContaining("macro");
    assertThatIllegalArgumentException().isThrownBy(() -> Options.parse("--peers"));
  }

  @Test
  void leastSquaresFindsTheSource() {
    Survey survey = new Survey(2, 8, 0);
    for (int i = 0; i < 20; i++) {
      assertThat(Survey.distance(LeastSquares.fix(survey.event(i)), survey.source(i)))
          .isLessThan(2);
    }
  }

  @Test
  void chocoCoversTheCurveWithAnAreaThatShrinksAsEps() {
    assertThat(Choco.coverArea(0.1) / Choco.coverArea(0.01)).isBetween(4.0, 25.0);
  }

  @Test
  void theFirstCommandMayRunOverSeveralLines() throws IOException {
    assertThat(Startup.firstCommand("Use ./separatrix so:\n./separatrix a \\\n b\n./separatrix c"))
        .isEqualTo("./separatrix a  b");
  }

  @Test
  void figuresHaveThreeDigits() {
    assertThat(List.of(Table.number(12345), Table.number(0.04567), Table.number(1e-5)))
        .containsExactly("12,300", "0.0457", "1e-5");
    assertThat(List.of(Table.time(2.5e-8), Table.time(0.01234), Table.time(81)))
        .containsExactly("25 ns", "12.3 ms", "81 s");
  }
}

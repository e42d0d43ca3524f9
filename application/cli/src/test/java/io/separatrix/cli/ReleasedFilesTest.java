package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.separatrix.contractors.Verdict;
import io.separatrix.formats.paving.SavedPaving;
import io.separatrix.interval.Box;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that release 0.1.0 wrote or read, with the figures that it gave. Never regenerate them. */
class ReleasedFilesTest {
  private static final Path FILES =
      Run.ROOT.resolve("application/cli/src/test/resources/released-0.1.0");

  @ParameterizedTest
  @CsvSource({
    "ring.csv, x y, 2.7886831441030164, 3.4958368603863414",
    "ball.csv, u v w, 3.9368887444159263E-16, 6.589940258299249E-16"
  })
  void aSavedPavingOpensWithEveryBoxToTheLastBit(String name, String axes, double lo, double hi)
      throws IOException {
    SavedPaving saved = SavedPaving.read(FILES.resolve(name));
    assertThat(saved.variables()).containsExactly(axes.split(" "));
    List<String> lines = Files.readAllLines(FILES.resolve(name));
    for (Verdict verdict : Verdict.values()) {
      List<Box> written = new ArrayList<>();
      for (String line : lines) {
        if (line.startsWith(verdict.name().toLowerCase(Locale.ROOT))) {
          written.add(
              Box.ofBounds(
                  Arrays.stream(line.split(",")).skip(1).mapToDouble(Double::valueOf).toArray()));
        }
      }
      assertThat(saved.paving().boxes(verdict))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(written);
    }
    assertThat(saved.paving().summary().volume().lo()).isCloseTo(lo, withinPercentage(1e-10));
    assertThat(saved.paving().summary().volume().hi()).isCloseTo(hi, withinPercentage(1e-10));
  }

  /** The boxes may change, but both brackets hold the area, and the new one is about as narrow. */
  @ParameterizedTest
  @CsvSource({
    "algebra, 9.041955158951055, 10.549552307573304",
    "ellipse, 16.59546614580851, 16.911575670201156",
    "expressions, 7.310316794927609, 7.450650760422497",
    "hyperbola, 9.003068446202452, 9.037253493003371",
    "shapes, 16.52549478291171, 18.645363120105316",
    "tdoa-any-sign, 1.637461767323852, 1.8355801537870498"
  })
  void aSetFileMeansWhatItMeant(String name, double lo, double hi) {
    JsonNode area =
        Run.of("pave", FILES.resolve(name + ".set"), "--json").succeeded().json().get("volume");
    assertThat(area.get(0).asDouble()).isLessThanOrEqualTo(hi);
    assertThat(area.get(1).asDouble())
        .isGreaterThanOrEqualTo(lo)
        .isLessThan(area.get(0).asDouble() + 1.25 * (hi - lo));
  }
}

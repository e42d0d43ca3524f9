package io.separatrix.formats.paving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paving;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedPavingTest {
  private static final String TABLE =
      """
      class,x_lo,x_hi,y_lo,y_hi
      inside,0,1,0,2.25
      undecided,1,2,0,1.5
      outside,1,2,1.5,2.25
      """;

  @TempDir Path directory;

  @Test
  void everyBoundReadsBackExactly() throws IOException {
    double[] cuts =
        new SplittableRandom(2).doubles(5000, -1, 1).map(x -> x / (1 - x * x)).sorted().toArray();
    Paving paving =
        Paving.of(
            sink -> {
              for (int i = 1; i < cuts.length; i++) {
                sink.accept(
                    Verdict.values()[i % 3], Box.ofBounds(cuts[i - 1], cuts[i], 1e-300, 0.1));
              }
            });
    Path file = directory.resolve("p.csv");
    try (OutputStream out = Files.newOutputStream(file)) {
      PavingWriter csv = PavingWriter.csv(out, List.of("θ", "y_lo"));
      paving.forEach(csv);
      csv.finish(paving.summary());
    }
    SavedPaving saved = SavedPaving.read(file);
    assertThat(saved.variables()).containsExactly("θ", "y_lo");
    for (Verdict verdict : Verdict.values()) {
      assertThat(saved.paving().boxes(verdict)).isEqualTo(paving.boxes(verdict));
    }
  }

  @Test
  void axesAreMatchedByName() throws IOException {
    SavedPaving saved = read(TABLE, "UTF-8");
    Separator set = saved.asSeparator(List.of("y", "z", "x"));
    assertThat(set.separate(Box.point(2, 99, 0.5)).verdict()).isEqualTo(Verdict.INSIDE);
    assertThat(set.separate(Box.point(2, 99, 1.5)).verdict()).isEqualTo(Verdict.OUTSIDE);
    assertThat(set.separate(Box.point(3, 99, 0.5)).verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> saved.asSeparator(List.of("x", "z")))
        .withMessageContaining("'y'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "x-UTF-32LE-BOM"})
  void readsWhatEditorsSave(String charset) throws IOException {
    Paving expected = read(TABLE, "UTF-8").paving();
    for (String text :
        List.of(
            "\uFEFF" + TABLE.replace("\n", "\r\n"),
            TABLE.strip(),
            TABLE.replace(",", " ; ").replace("inside", "\"INSIDE\"") + ";;;;\n")) {
      assertThat(read(text, charset).paving().summary()).isEqualTo(expected.summary());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y_hi|z_hi|line 1: expected a header",
        "undecided|maybe|line 3: expected inside, outside or undecided",
        "2,0,1.5|2,0|line 3: expected 5 cells",
        "2,0,1.5|2,0,NaN|line 3: expected a finite number",
        "2,0,1.5|2,0,1.5d|line 3: expected a finite number",
        "2,0,1.5|2,0,\"1,5\"|line 3: expected a number with a decimal point",
        "2,0,1.5|2,1.5,0|line 3: the bounds 1.5 and 0.0 are reversed",
        "2,0,1.5|2,0,1.6|overlap",
        "2,0,1.5|2,0,1.4|gap"
      })
  void refusesDamage(String good, String bad, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(TABLE.replace(good, bad), "UTF-8"))
        .withMessageContaining(message);
  }

  @Test
  void aCutFileIsRefusedUnlessItsWholeRowsTileASmallerFrame() throws IOException {
    int firstRowEnd = TABLE.indexOf("undecided");
    for (int length = 0; length < TABLE.length() - 1; length++) {
      String cut = TABLE.substring(0, length);
      if (length == firstRowEnd) {
        assertThat(read(cut, "UTF-8").paving().frame()).isEqualTo(Box.ofBounds(0, 1, 0, 2.25));
      } else {
        assertThatIllegalArgumentException().as(cut).isThrownBy(() -> read(cut, "UTF-8"));
      }
    }
  }

  @Test
  void aVariableCannotBeAFormula() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PavingWriter.csv(OutputStream.nullOutputStream(), List.of("=1+1")));
  }

  private SavedPaving read(String text, String charset) throws IOException {
    return SavedPaving.read(
        Files.writeString(directory.resolve("p.csv"), text, Charset.forName(charset)));
  }
}

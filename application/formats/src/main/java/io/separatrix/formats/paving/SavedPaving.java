package io.separatrix.formats.paving;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.formats.text.Decoding;
import io.separatrix.paver.Paving;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A paving read back from the CSV of {@link PavingWriter}, with the names of its axes. */
public final class SavedPaving {
  private final VariableNames variables;
  private final Paving paving;

  SavedPaving(VariableNames variables, Paving paving) {
    this.variables = variables;
    this.paving = paving;
  }

  /**
   * Reads a file, whose rows may come in any order. Their classes are taken on trust.
   *
   * @throws IllegalArgumentException naming the line of a bad row, or if there are no boxes, or
   *     they do not tile their hull
   */
  public static SavedPaving read(Path csv) throws IOException {
    try (InputStream in = Files.newInputStream(csv)) {
      return CsvPavingReader.read(Decoding.reader(in));
    } catch (UncheckedIOException e) {
      throw new IOException(csv + ": " + e.getMessage(), e);
    }
  }

  /** Returns the names of the axes, in the file's order. */
  public List<String> variables() {
    return variables.names();
  }

  /** Returns the boxes. Their frame is their hull. */
  public Paving paving() {
    return paving;
  }

  /**
   * Returns the set in a space with these axes, matched by name. Further axes are free, and nothing
   * is proved beyond the paving's frame.
   *
   * @throws IllegalArgumentException if one of the file's variables is missing
   */
  public Separator asSeparator(List<String> space) {
    if (space.equals(variables())) {
      return paving.asSeparator();
    }
    VariableNames target = new VariableNames(space);
    int[] axes = new int[variables().size()];
    for (int i = 0; i < axes.length; i++) {
      axes[i] = target.axis(variables().get(i));
    }
    return Separators.onAxes(paving.asSeparator(), space.size(), axes);
  }
}

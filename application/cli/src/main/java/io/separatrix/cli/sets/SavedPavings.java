package io.separatrix.cli.sets;

import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.Failures;
import io.separatrix.contractors.Separator;
import io.separatrix.expression.Frame;
import io.separatrix.expression.PavingLoader;
import io.separatrix.formats.paving.SavedPaving;
import io.separatrix.interval.Interval;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that one set names in {@code paving("file.csv")}, each read once. */
final class SavedPavings implements PavingLoader {
  private final SetSource source;
  private final Map<Path, SavedPaving> read = new LinkedHashMap<>();

  SavedPavings(SetSource source) {
    this.source = source;
  }

  @Override
  public Separator load(String name, List<String> variables) {
    Path file = source.resolve(name);
    SavedPaving saved = read.get(file);
    if (saved == null) {
      try {
        saved = SavedPaving.read(file);
      } catch (IOException e) {
        throw new IllegalArgumentException(file + ": " + Failures.reason(e), e);
      }
      read.put(file, saved);
    }
    return saved.asSeparator(variables);
  }

  List<Path> files() {
    return new ArrayList<>(read.keySet());
  }

  /** A file that lost its last rows may still tile a smaller box, and only this shows it. */
  void warnIfSmallerThan(Frame frame, Console console) {
    for (Map.Entry<Path, SavedPaving> entry : read.entrySet()) {
      List<String> names = entry.getValue().variables();
      for (int i = 0; i < names.size(); i++) {
        int axis = frame.variables().indexOf(names.get(i));
        Interval covered = entry.getValue().paving().frame().get(i);
        if (axis >= 0 && !covered.encloses(frame.box().get(axis))) {
          console.warn(
              entry.getKey()
                  + " covers only "
                  + names.get(i)
                  + "="
                  + covered
                  + " and proves nothing beyond: it was made on a smaller frame, or is cut short");
          break;
        }
      }
    }
  }
}

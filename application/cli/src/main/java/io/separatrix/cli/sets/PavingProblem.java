package io.separatrix.cli.sets;

import io.separatrix.cli.console.Console;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.ConstraintSystem;
import io.separatrix.expression.Frame;
import io.separatrix.expression.Method;
import io.separatrix.expression.SetLanguage;
import io.separatrix.expression.SetLanguageException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set to pave or to solve, with its frame and eps settled.
 *
 * @param minibex what the source says within that frame, if it is a Minibex file
 */
record PavingProblem(
    SetSource source,
    @Nullable ConstraintSystem minibex,
    Frame frame,
    double eps,
    SavedPavings pavings,
    TableFiles tables) {

  Separator compile(Shapes shapes, Method method, Console console) {
    SetLanguage language = language(shapes, console).method(method).precision(eps);
    try {
      return minibex == null
          ? language.compileWithin(source.text(), frame)
          : language.compile(warned(minibex, console));
    } catch (SetLanguageException e) {
      throw source.refusal(e);
    }
  }

  ConstraintSystem system(Shapes shapes, Console console) {
    try {
      return minibex == null
          ? language(shapes, console).system(source.text(), frame)
          : warned(minibex, console);
    } catch (SetLanguageException e) {
      throw source.refusal(e);
    }
  }

  private SetLanguage language(Shapes shapes, Console console) {
    return SetLanguage.with(shapes)
        .pavings(pavings)
        .tables(tables)
        .warnings(warning -> console.warn(source.name() + ", " + warning));
  }

  private ConstraintSystem warned(ConstraintSystem system, Console console) {
    system.warning().ifPresent(warning -> console.warn(source.name() + ": " + warning));
    return system;
  }

  /** Returns the files that the set was read from, once it is compiled. */
  List<Path> inputs() {
    List<Path> inputs = pavings.files();
    inputs.addAll(tables.files());
    Path file = source.file();
    if (file != null) {
      inputs.add(file);
    }
    return inputs;
  }

  int dimension() {
    return frame.variables().size();
  }
}

package io.separatrix.cli.sets;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.Frame;
import io.separatrix.expression.Method;
import io.separatrix.expression.SetLanguage;
import io.separatrix.expression.SetLanguageException;
import java.nio.file.Path;
import java.util.List;

/** A set to pave, with its frame and eps settled. */
record PavingProblem(SetSource source, Frame frame, double eps, SavedPavings pavings) {
  Separator compile(Shapes shapes, Method method) {
    try {
      return SetLanguage.with(shapes)
          .method(method)
          .precision(eps)
          .pavings(pavings)
          .compile(source.text(), frame.variables());
    } catch (SetLanguageException e) {
      throw source.refusal(e);
    }
  }

  /** Returns the files that the set was read from, once it is compiled. */
  List<Path> inputs() {
    List<Path> inputs = pavings.files();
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

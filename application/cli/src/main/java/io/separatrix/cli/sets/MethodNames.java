package io.separatrix.cli.sets;

import io.separatrix.cli.console.Console;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.Method;
import java.util.Locale;

/** The methods for comparisons, as the command line spells them. */
final class MethodNames {
  private MethodNames() {}

  static String name(Method method) {
    return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Method parse(String option, String text) {
    for (Method method : Method.values()) {
      if (name(method).equalsIgnoreCase(text.strip())) {
        return method;
      }
    }
    throw new IllegalArgumentException(
        option + " " + text + ": the methods are automatic, centred and forward-backward");
  }

  /** Someone who compares methods on a named shape would otherwise see no difference. */
  static void warnOfNamedShapes(SetSource source, Shapes shapes, Console console) {
    for (ShapeProvider shape : shapes.providers()) {
      if (source.calls(shape.id())) {
        console.warn(
            shape.id()
                + "(...) keeps its own separator under every method;"
                + " write it as a comparison to contract it otherwise");
        return;
      }
    }
  }
}

package io.separatrix.formats.paving;

import io.separatrix.interval.Box;
import java.util.HashSet;
import java.util.List;

/** The names of a paving's axes. Being plain names, they need no quoting and are no formulas. */
record VariableNames(List<String> names) {
  VariableNames {
    names = List.copyOf(names);
    if (names.isEmpty() || new HashSet<>(names).size() < names.size()) {
      throw new IllegalArgumentException("expected one or more different variables, not " + names);
    }
    for (String name : names) {
      if (!isName(name)) {
        throw new IllegalArgumentException(
            "the variable '" + name + "' is not a name of letters, digits and '_'");
      }
    }
  }

  void requireAxesOf(Box box) {
    if (box.dimension() != names.size()) {
      throw new IllegalArgumentException("the box " + box + " does not have the axes " + names);
    }
  }

  int axis(String name) {
    int axis = names.indexOf(name);
    if (axis < 0) {
      throw new IllegalArgumentException("'" + name + "' is not among the variables " + names);
    }
    return axis;
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (!(Character.isLetterOrDigit(c) || c == '_')) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}

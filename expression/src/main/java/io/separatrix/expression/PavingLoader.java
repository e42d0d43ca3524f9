package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import java.io.IOException;
import java.util.List;

/** Gives {@code paving("name")} its meaning. The language itself never opens a file. */
@FunctionalInterface
public interface PavingLoader {
  /**
   * Returns the set saved under a name, with one axis for each variable. An {@link IOException} or
   * {@link IllegalArgumentException} is reported at the name's position in the text.
   *
   * @param name the text between the quotes, unchecked
   * @param variables the variables in scope, in order
   */
  Separator load(String name, List<String> variables) throws IOException;
}

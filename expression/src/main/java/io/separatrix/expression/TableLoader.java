package io.separatrix.expression;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;

/**
 * Gives {@code and((t, y) in "name", ...)} its rows. The language itself never opens a file.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface TableLoader {
  /**
   * Returns the rows of a table, each with one number for each column asked for, in that order. An
   * {@link IOException} or {@link IllegalArgumentException} is reported at the name's position.
   *
   * @param name the text between the quotes, unchecked
   * @param columns the titles of the columns
   */
  List<List<BigDecimal>> load(String name, List<String> columns) throws IOException;
}

package io.separatrix.cli;

import java.util.function.Function;

/** Reads the values of options so that a refusal names the option. */
final class OptionValues {
  private OptionValues() {}

  static <T> T read(String option, String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + " " + text + ": " + e.getMessage(), e);
    }
  }
}

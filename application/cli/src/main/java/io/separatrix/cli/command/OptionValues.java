package io.separatrix.cli.command;

import java.util.function.Function;

/** Reads the values of options so that a refusal names the option. */
public final class OptionValues {
  private OptionValues() {}

  public static <T> T read(String option, String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + " " + text + ": " + e.getMessage(), e);
    }
  }
}

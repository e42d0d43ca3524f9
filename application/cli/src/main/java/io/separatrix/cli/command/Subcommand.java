package io.separatrix.cli.command;

import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import java.io.IOException;

/** A subcommand: a picocli {@code @Command} class that {@code Main} lists by name. */
public interface Subcommand {
  /**
   * Does the work, after picocli has filled in the options.
   *
   * @return {@link ExitStatus#DONE} or {@link ExitStatus#INCOMPLETE}
   * @throws IllegalArgumentException for bad input; the user sees its message alone
   */
  int run(Console console) throws IOException;
}

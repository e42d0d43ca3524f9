package io.separatrix.cli.console;

/** The statuses that the command ends with. */
public final class ExitStatus {
  public static final int DONE = 0;
  static final int BUG = 1;

  /** Bad input, or a lack of disk or memory that the user can mend. */
  static final int BAD_INPUT = 2;

  /** Stopped by a limit or by Ctrl-C, with valid partial output. */
  public static final int INCOMPLETE = 3;

  /** What shells report for a program that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}

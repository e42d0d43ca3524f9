package io.separatrix.cli.console;

import java.io.PrintStream;

/** One line on a terminal. It appears only once the work has lasted long enough to wonder. */
final class ProgressBar {
  private static final long DELAY_NANOS = 500_000_000;
  private static final long PERIOD_NANOS = 100_000_000;
  private static final int WIDTH = 30;

  private final PrintStream terminal;
  private final boolean enabled;
  private volatile long due = System.nanoTime() + DELAY_NANOS;
  private int shownLength;

  ProgressBar(PrintStream terminal, boolean enabled) {
    this.terminal = terminal;
    this.enabled = enabled;
  }

  void show(double fraction, String note) {
    if (enabled && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + PERIOD_NANOS;
      draw(Double.isNaN(fraction) ? note : bar(Math.max(0, Math.min(1, fraction))) + note);
    }
  }

  synchronized void clear() {
    if (shownLength > 0) {
      terminal.print("\r" + " ".repeat(shownLength) + "\r");
      shownLength = 0;
    }
  }

  private synchronized void draw(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
    shownLength = line.length();
  }

  private static String bar(double fraction) {
    int filled = (int) (fraction * WIDTH);
    return "["
        + "#".repeat(filled)
        + "-".repeat(WIDTH - filled)
        + "] "
        + (int) (fraction * 100)
        + "% ";
  }
}

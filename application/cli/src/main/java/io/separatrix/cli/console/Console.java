package io.separatrix.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;

/** What a subcommand has of the outside world: two streams, a progress bar and Ctrl-C. */
public final class Console {
  static final String STANDARD_OUTPUT = "standard output";

  private final OutputStream out;
  private final PrintStream err;
  private final ProgressBar progress;
  private final Shutdown shutdown = new Shutdown();

  /** Takes the two streams; {@code terminal} says that a person watches the second. */
  public Console(OutputStream out, OutputStream err, boolean terminal) {
    this.out = new BufferedOutputStream(new NamedOutput(out, STANDARD_OUTPUT), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.progress = new ProgressBar(this.err, terminal);
  }

  /** Returns standard output, buffered. {@code Main} flushes it; closing it only flushes. */
  public OutputStream out() {
    progress.clear();
    return out;
  }

  /** Prints a line of results. */
  public void println(String line) throws IOException {
    out().write((line + "\n").getBytes(UTF_8));
  }

  /** Prints a warning on standard error. */
  public void warn(String message) {
    error("warning: " + message);
  }

  /** Prints a message on standard error. Control characters in users' text are defused. */
  public void error(String message) {
    StringBuilder text = new StringBuilder("separatrix: ");
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      text.append(Character.isISOControl(c) && c != '\n' && c != '\t' ? '?' : c);
    }
    progress.clear();
    err.print(text.append('\n'));
  }

  /** Shows the part of the work that is done, from 0 to 1. Cheap, and safe from any thread. */
  public void progress(double fraction) {
    progress.show(fraction, "");
  }

  /** The same with a note, such as "1200 events". A fraction of NaN shows the note alone. */
  public void progress(double fraction, String note) {
    progress.show(fraction, note);
  }

  /**
   * Returns a flag that Ctrl-C raises. The caller promises to poll it, and then to finish with
   * valid partial output. Until this is called, Ctrl-C ends the program at once.
   */
  public BooleanSupplier stopRequested() {
    return shutdown.promiseToStop();
  }

  public Shutdown shutdown() {
    return shutdown;
  }
}

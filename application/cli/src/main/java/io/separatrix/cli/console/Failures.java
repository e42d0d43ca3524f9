package io.separatrix.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** Turns whatever stopped a command into one message and an exit status. */
public final class Failures {
  private Failures() {}

  public static int report(Throwable failure, Console console) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof UncheckedIOException
            || failure instanceof CompletionException
            || failure instanceof ExecutionException
            || cause instanceof OutOfMemoryError)) {
      return report(cause, console);
    }
    if (failure instanceof NamedOutput.Failure && cause != null && isClosedPipe(cause)) {
      return ExitStatus.CLOSED_PIPE;
    }
    if (failure instanceof CancellationException) {
      // Only synchronising has no coarser result to fall back on.
      console.error("the --timeout ran out before the clocks were bounded; nothing is written");
      return ExitStatus.INCOMPLETE;
    }
    if (failure instanceof IllegalArgumentException) {
      console.error(String.valueOf(failure.getMessage()));
    } else if (failure instanceof FileSystemException e) {
      console.error(e.getFile() + ": " + reason(e));
    } else if (failure instanceof IOException e) {
      console.error(reason(e));
    } else if (failure instanceof OutOfMemoryError) {
      console.error(
          "out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB: choose a larger --eps, or allow more, as in JAVA_OPTS=-Xmx8g");
    } else {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      console.error("this is a bug; please report it with the command that you ran\n" + trace);
      return ExitStatus.BUG;
    }
    return ExitStatus.BAD_INPUT;
  }

  /** Returns why a file operation failed, without the file's name where the JDK keeps it apart. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  /** The JDK gives no error number, only the system's words for it. */
  private static boolean isClosedPipe(Throwable cause) {
    return String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
  }
}

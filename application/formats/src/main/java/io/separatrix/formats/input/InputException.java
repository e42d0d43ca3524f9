package io.separatrix.formats.input;

import io.separatrix.formats.containers.UnreadableException;
import java.util.function.Supplier;

/** A file cannot be read as asked. The message names the file, the line if any, and the remedy. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  InputException(UnreadableException cause) {
    super(cause.getMessage(), cause);
  }

  /** Runs a step for a caller, who cannot name the exceptions of the packages below this one. */
  static <T> T from(Supplier<T> step) {
    try {
      return step.get();
    } catch (UnreadableException e) {
      throw new InputException(e);
    }
  }

  static void fromRunning(Runnable step) {
    try {
      step.run();
    } catch (UnreadableException e) {
      throw new InputException(e);
    }
  }
}

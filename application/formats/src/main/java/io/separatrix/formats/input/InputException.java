package io.separatrix.formats.input;

/** A file cannot be read as asked. The message names the file, the line if any, and the mend. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  InputException(String message) {
    super(message);
  }

  InputException(String message, Throwable cause) {
    super(message, cause);
  }
}

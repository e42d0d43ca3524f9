package io.separatrix.formats.containers;

/** A file cannot be read as asked. The message names the file, the cause and the remedy. */
public class UnreadableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public UnreadableException(String message) {
    super(message);
  }

  UnreadableException(String message, Throwable cause) {
    super(message, cause);
  }
}

package io.separatrix.formats.containers;

/** A file cannot be turned into rows. The message names the file, the cause and the remedy. */
public final class ContainerException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  ContainerException(String message) {
    super(message);
  }

  ContainerException(String message, Throwable cause) {
    super(message, cause);
  }
}

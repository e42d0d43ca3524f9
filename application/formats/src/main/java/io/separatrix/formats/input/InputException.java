package io.separatrix.formats.input;

import io.separatrix.formats.containers.ContainerException;

/** A file cannot be read as asked. The message names the file, the line if any, and the remedy. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  InputException(String message) {
    super(message);
  }

  InputException(ContainerException cause) {
    super(cause.getMessage(), cause);
  }
}

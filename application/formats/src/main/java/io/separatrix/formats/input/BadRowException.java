package io.separatrix.formats.input;

/** A fault confined to one row: it costs the events that need the row, and no others. */
final class BadRowException extends InputException {
  private static final long serialVersionUID = 1L;

  BadRowException(String message) {
    super(message);
  }
}

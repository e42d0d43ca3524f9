package io.separatrix.formats.tables;

import io.separatrix.formats.containers.UnreadableException;

/** A fault confined to one row: it costs the events that need the row, and no others. */
public final class BadRowException extends UnreadableException {
  private static final long serialVersionUID = 1L;

  BadRowException(String message) {
    super(message);
  }
}

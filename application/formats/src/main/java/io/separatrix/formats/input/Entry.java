package io.separatrix.formats.input;

import io.separatrix.localization.Event;
import io.separatrix.localization.Position;
import java.util.Optional;

/** What the files hold about one event: the event, or the reason why it cannot be read. */
public sealed interface Entry {
  /**
   * An event that was read.
   *
   * @param event its measurements from all the files
   * @param truth its true position, if there is a file of them that has it
   * @param place the file and line of its first row, for messages
   */
  record Accepted(Event event, Optional<Position> truth, String place) implements Entry {}

  /**
   * An event with a faulty row.
   *
   * @param event its name
   * @param message the file, the line and the fault
   */
  record Rejected(String event, String message) implements Entry {}
}

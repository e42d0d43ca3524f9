package io.separatrix.paver;

import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;

/** Receives the boxes of a paving, always on the thread that asked for them. */
@FunctionalInterface
public interface BoxSink {
  /** Takes a box that may be flat but is never empty. An exception ends the run. */
  void accept(Verdict verdict, Box box);
}

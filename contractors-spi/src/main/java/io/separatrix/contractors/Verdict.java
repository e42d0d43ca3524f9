package io.separatrix.contractors;

/** What is proved of a point or a box. */
public enum Verdict {
  /** Proved to belong to the set. */
  INSIDE,
  /** Proved not to belong to the set. */
  OUTSIDE,
  /** Neither is proved. */
  UNDECIDED
}

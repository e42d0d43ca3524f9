package io.separatrix.localization;

import java.util.Locale;

/** What a search found. Where several apply, the last one here wins. */
public enum Status {
  /** One region. */
  LOCATED,
  /** Several regions. */
  AMBIGUOUS,
  /**
   * No position is claimed: a region reaches the side of the frame or margin that was given, or the
   * source may be far outside the array. There may then be no region in the search box.
   */
  OPEN,
  /** It is proved that no position fits, of those that are not ruled out or beyond the reach. */
  INCONSISTENT,
  /** A limit or an interrupt stopped the search. The regions are valid but coarse. */
  INCOMPLETE;

  /** Returns the name in lower case, as files show it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

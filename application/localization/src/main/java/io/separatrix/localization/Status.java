package io.separatrix.localization;

import java.util.Locale;

/** What a search found. Where several apply, the last one here wins. */
public enum Status {
  /** One region. */
  LOCATED,
  /** Several regions. */
  AMBIGUOUS,
  /**
   * A region reaches the side of the search frame. With the default margin, also: positions beyond
   * the frame fit, and there may then be no region within it.
   */
  OPEN,
  /** It is proved that no position in the frame fits. */
  INCONSISTENT,
  /** A limit or an interrupt stopped the search. The regions are valid but coarse. */
  INCOMPLETE;

  /** Returns the name in lower case, as files show it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

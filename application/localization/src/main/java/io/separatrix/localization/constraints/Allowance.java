package io.separatrix.localization.constraints;

/**
 * How many measurements may be wrong.
 *
 * @param outliers so many in any way
 * @param late and so many more by an echo
 * @param trusted the suspect that may not be among them, or −1
 */
public record Allowance(int outliers, int late, int trusted) {
  /** Allows none. */
  public static final Allowance NONE = new Allowance(0, 0, -1);

  /** Returns this allowance for all but one suspect. */
  public Allowance trusting(int suspect) {
    return new Allowance(outliers, late, suspect);
  }
}

package io.separatrix.localization.constraints;

/**
 * How many measurements may be wrong.
 *
 * @param outliers so many in any way
 * @param late and so many more by an echo
 * @param trusted the suspects that may not be among them
 */
public record Allowance(int outliers, int late, Suspects trusted) {
  /** Allows none. */
  public static final Allowance NONE = new Allowance(0, 0);

  /** The suspects with the numbers from one up to another, which is left out. */
  public record Suspects(int from, int to) {
    static final Suspects NONE = new Suspects(0, 0);

    boolean contain(int suspect) {
      return suspect >= from && suspect < to;
    }
  }

  /** Lets any suspect be wrong. */
  public Allowance(int outliers, int late) {
    this(outliers, late, Suspects.NONE);
  }

  /** Returns this allowance for all but some suspects. */
  public Allowance trusting(int from, int to) {
    return new Allowance(outliers, late, new Suspects(from, to));
  }
}

package io.separatrix.benchmarks;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.expression.Frame;
import io.separatrix.expression.SetLanguage;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;

/** A set that the peers pave: at a coarse eps for tightness, and at a fine one for speed. */
record Workload(String name, String text, String frameText, double coarseEps, double fineEps) {
  static final Workload HYPERBOLA =
      new Workload("hyperbola", "hyperbola(q=(-1,5,2,-2,30,-2))", "x=[-2,2], y=[-2,2]", 0.1, 1e-5);
  static final Workload ELLIPSE =
      new Workload("ellipse", "ellipse(q=(-11,-6,-6,2,6,9))", "x=[-3,7], y=[-3,7]", 0.1, 1e-4);
  static final Workload TDOA =
      new Workload(
          "tdoa",
          "rangeDifference(a=(13,7), b=(4,6), d=[7.9,8.1])"
              + " and rangeDifference(a=(13,7), b=(16,10), d=[-4.1,-3.9])",
          "x=[0,20], y=[0,20]",
          0.05,
          1e-4);

  Separator set() {
    return SetLanguage.parse(text, "x", "y");
  }

  Box frame() {
    return Frame.parse(frameText).box();
  }

  /** Builds the set anew, so that its preparation is part of any timing. */
  Summary count(Paver paver) {
    return paver.count(set(), frame());
  }

  static double undecidedArea(Summary summary) {
    return summary.volume(Verdict.UNDECIDED).hi();
  }

  static long allBoxes(Summary summary) {
    return summary.boxes(Verdict.INSIDE)
        + summary.boxes(Verdict.OUTSIDE)
        + summary.boxes(Verdict.UNDECIDED);
  }
}

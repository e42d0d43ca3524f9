package io.separatrix.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The figures of Ibex and Codac on the reference workloads. */
record Peers(String origin, List<Figure> figures) {
  private static final String NUMBER = "(\\d[\\d.]*(?:[eE][-+]?\\d+)?)";
  private static final Pattern LINE =
      Pattern.compile(
          "(\\w+) (\\S+) +eps=" + NUMBER + " .* area=" + NUMBER + " .* ms=" + NUMBER + "\\s*");

  /** One peer's run. The time is NaN where it was too short to state. */
  record Figure(String workload, String peer, double eps, double area, double seconds) {
    /**
     * Time grows as 1/eps and the area shrinks as eps, so their product compares like with like.
     */
    double cost() {
      return seconds * area;
    }

    /** The peers leave the processor rounding upward, so their driver prints 0.1 as 0.100001. */
    boolean hasEps(double wanted) {
      return Math.abs(eps - wanted) <= 1e-4 * wanted;
    }
  }

  /** Ibex 2.9.1 and Codac 2, one thread, GCC 12 at -O3, on a 2-core AMD EPYC. */
  static Peers stated() {
    return new Peers(
        "stated figures from another run, so the ratios are only a guide",
        List.of(
            new Figure("hyperbola", "ibex", 0.1, 0.294, Double.NaN),
            new Figure("hyperbola", "codac-centred", 0.1, 0.0566, Double.NaN),
            new Figure("hyperbola", "ibex", 1e-5, 3.37e-5, 3.5),
            new Figure("hyperbola", "codac-centred", 1e-5, 4.63e-6, 32.9),
            new Figure("ellipse", "codac-ellipse", 0.1, 0.507, Double.NaN),
            new Figure("ellipse", "codac-ellipse", 1e-4, 5.02e-4, 4.1),
            new Figure("ellipse", "ibex", 1e-4, 3.39e-3, 4.2),
            new Figure("tdoa", "ibex", 0.05, 1.08, Double.NaN),
            new Figure("tdoa", "codac-centred", 0.05, 0.215, Double.NaN),
            new Figure("tdoa", "ibex", 1e-4, 2.22e-3, 11.4),
            new Figure("tdoa", "codac-centred", 1e-4, 4.01e-4, 9.1),
            new Figure("gunshots", "ibex", 0.5, 8920, 81)));
  }

  /** Reads the output of the peers' driver, which must cover every workload. */
  static Peers parse(List<String> lines) {
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (line.matches()) {
        double eps = Double.parseDouble(line.group(3));
        double area = Double.parseDouble(line.group(4));
        double seconds = Double.parseDouble(line.group(5)) / 1000;
        figures.add(new Figure(line.group(1), line.group(2), eps, area, seconds));
      } else if (!lines.get(i).isBlank()) {
        throw new IllegalArgumentException("line " + (i + 1) + " is no result: " + lines.get(i));
      }
    }
    Peers peers = new Peers("measured on this machine", figures);
    stated().figures.forEach(needed -> peers.fastest(needed.workload, needed.eps));
    return peers;
  }

  Figure fastest(String workload, double eps) {
    return best(workload, eps, Comparator.comparingDouble(Figure::cost));
  }

  Figure tightest(String workload, double eps) {
    return best(workload, eps, Comparator.comparingDouble(Figure::area));
  }

  private Figure best(String workload, double eps, Comparator<Figure> order) {
    return figures.stream()
        .filter(figure -> figure.workload.equals(workload) && figure.hasEps(eps))
        .min(order)
        .orElseThrow(
            () -> new IllegalArgumentException("no result for " + workload + " at eps " + eps));
  }
}

package io.separatrix.benchmarks;

import static io.separatrix.benchmarks.Table.number;
import static io.separatrix.benchmarks.Table.time;
import static io.separatrix.benchmarks.Workload.undecidedArea;

import com.fasterxml.jackson.databind.JsonNode;
import io.separatrix.benchmarks.Peers.Figure;
import io.separatrix.expression.Frame;
import io.separatrix.expression.Method;
import io.separatrix.expression.SetHeader;
import io.separatrix.expression.SetLanguage;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Sets without a built-in shape, on one thread, against the cheaper peer. In n dimensions the cost
 * of a given certainty is time × undecided^(n−1).
 */
final class GeneralSets {
  /** A set's file, an eps that takes a second or more from the command line, and a target. */
  private record Case(String name, double eps, int target) {}

  private static final List<Case> CASES =
      List.of(
          new Case("cassini", 1e-7, 100),
          new Case("ripple", 3e-6, 30),
          new Case("torus", 0.003, 30),
          new Case("decay2", 3e-9, 30),
          new Case("decay4", 0.004, 30));

  /** Ibex 2.9.1 and Codac 2, one thread, GCC 12 at -O3, on a 2 GHz Xeon. */
  private static final List<Figure> STATED =
      List.of(
          new Figure("cassini", "ibex", 1e-4, 5.81e-4, 2.5),
          new Figure("ripple", "ibex", 1e-3, 0.0490, 1.4),
          new Figure("torus", "codac-centred", 0.04, 1.52, 15.2),
          new Figure("decay2", "ibex", 1e-5, 4.20e-7, 10.6),
          new Figure("decay4", "ibex", 0.01, 8.96e-5, 15.5));

  private GeneralSets() {}

  static void run(Table table, Path folder, Peers peers) throws Exception {
    if (!Files.isDirectory(folder)) {
      table.row("general sets", "skipped: there is no " + folder);
      return;
    }
    for (Case set : CASES) {
      againstPeer(table, set, folder.resolve(set.name + ".set").toAbsolutePath(), peers);
    }
    withOutliers(table, "decay2", folder, 1e-7, 1e-5);
    withOutliers(table, "decay4", folder, 0.02, 0.02);
  }

  private static void againstPeer(Table table, Case set, Path file, Peers peers) throws Exception {
    String text = Files.readString(file);
    int dimension = frame(text).box().dimension();
    boolean measured = peers.figures().stream().anyMatch(run -> run.workload().equals(set.name));
    Figure peer =
        (measured ? peers.figures() : STATED)
            .stream()
                .filter(run -> run.workload().equals(set.name))
                .min(Comparator.comparingDouble(run -> cost(run.seconds(), run.area(), dimension)))
                .orElseThrow();
    table.row(
        set.name + ", cheaper peer (" + peer.peer() + (measured ? ")" : ", stated)"),
        describe(peer.seconds(), peer.area()));

    Timed<Summary> warm = count(text, Method.AUTOMATIC, set.eps);
    Timed<JsonNode> cold = Processes.cold(List.of("pave", file.toString(), "--eps", "" + set.eps));
    double undecided = undecidedArea(warm.result());
    for (Timed<?> run : List.of(warm, cold)) {
      double ratio =
          cost(peer.seconds(), peer.area(), dimension) / cost(run.seconds(), undecided, dimension);
      table.row(
          set.name + ", eps " + number(set.eps) + (run.equals(warm) ? ", warm" : ", cold"),
          describe(run.seconds(), undecided) + ": " + number(ratio) + "x",
          "at least " + set.target + "x",
          ratio >= set.target);
    }
  }

  /** The peers' driver has no relaxed intersection, so this compares with the centred form. */
  private static void withOutliers(
      Table table, String name, Path folder, double eps, double centredEps) throws Exception {
    List<String> lines = Files.readAllLines(folder.resolve(name + ".set"));
    List<String> bands = lines.stream().filter(line -> line.contains(" in [")).toList();
    String text =
        bands.stream()
            .map(band -> band.replaceFirst("\\s+and\\s*$", ""))
            .collect(
                Collectors.joining(
                    ", ", lines.get(0) + "\natLeast(" + (bands.size() - 2) + ", ", ")"));
    int dimension = frame(text).box().dimension();
    Timed<Summary> walked = count(text, Method.AUTOMATIC, eps);
    Timed<Summary> centred = count(text, Method.CENTRED, centredEps);
    double undecided = undecidedArea(walked.result());
    double ratio =
        cost(centred.seconds(), undecidedArea(centred.result()), dimension)
            / cost(walked.seconds(), undecided, dimension);
    table.row(
        name + " with `atLeast` all but two, eps " + number(eps) + ", warm",
        describe(walked.seconds(), undecided) + ": " + number(ratio) + "x the centred form");
  }

  private static Timed<Summary> count(String text, Method method, double eps) throws Exception {
    Frame frame = frame(text);
    SetLanguage language = SetLanguage.standard().method(method);
    return Timed.warm(
        () -> Paver.withEps(eps).count(language.compile(text, frame.variables()), frame.box()));
  }

  private static Frame frame(String text) {
    return SetHeader.parse(text).frame().orElseThrow();
  }

  private static double cost(double seconds, double undecided, int dimension) {
    return seconds * Math.pow(undecided, dimension - 1);
  }

  private static String describe(double seconds, double undecided) {
    return time(seconds) + ", undecided " + number(undecided);
  }
}

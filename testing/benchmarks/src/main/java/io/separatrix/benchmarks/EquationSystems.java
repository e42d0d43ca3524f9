package io.separatrix.benchmarks;

import static io.separatrix.benchmarks.Table.count;
import static io.separatrix.benchmarks.Table.number;
import static io.separatrix.benchmarks.Table.time;

import io.separatrix.expression.ConstraintSystem;
import io.separatrix.expression.SetLanguageException;
import io.separatrix.solver.Solutions;
import io.separatrix.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The solver on one thread: on a folder of Minibex files, and with and without symmetries. */
final class EquationSystems {
  private static final Solver SOLVER = Solver.standard().timeout(Duration.ofSeconds(20));

  /** A line that the peer's driver prints for a file that it finished. */
  private static final Pattern PEER_LINE =
      Pattern.compile("([^/\\s]+\\.bch) .* pending=0 ms=(\\d+)");

  private EquationSystems() {}

  /**
   * Solves each file once, in one JVM and without a warm-up. If the folder has a file ibex.txt with
   * the output of the peer's driver, the times are compared with those.
   */
  static void folder(Table table, Path folder) throws Exception {
    if (!Files.isDirectory(folder)) {
      table.row("Minibex files", "skipped: name a folder with --minibex");
      return;
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(file -> file.toString().endsWith(".bch")).sorted().toList();
    }
    Map<String, Double> peer = peerSeconds(folder.resolve("ibex.txt"));
    int read = 0;
    double ours = 0;
    double theirs = 0;
    boolean complete = true;
    for (Path file : files) {
      String name = String.valueOf(file.getFileName());
      try {
        ConstraintSystem system = ConstraintSystem.parseMinibex(Files.readString(file));
        read++;
        Timed<Solutions> run = Timed.once(() -> SOLVER.solve(system));
        Double other = peer.get(name);
        table.row(
            name,
            run.result()
                + "; "
                + time(run.seconds())
                + (other == null ? "" : ", Ibex " + time(other)));
        if (other != null) {
          ours += run.seconds();
          theirs += other;
          complete &= run.result().isComplete();
        }
      } catch (SetLanguageException refusal) {
        table.row(name, "not read: " + refusal.getMessage());
      }
    }
    table.row("Minibex files read", read + " of " + files.size());
    if (theirs > 0) {
      table.row(
          "in all, against Ibex without its linear relaxation",
          time(ours) + " and " + time(theirs) + ": " + number(theirs / ours) + "x",
          "at least 3x",
          complete && theirs >= 3 * ours);
    }
  }

  private static Map<String, Double> peerSeconds(Path file) throws IOException {
    Map<String, Double> seconds = new HashMap<>();
    Matcher line = PEER_LINE.matcher(Files.exists(file) ? Files.readString(file) : "");
    while (line.find()) {
      seconds.put(line.group(1), Double.parseDouble(line.group(2)) / 1000);
    }
    return seconds;
  }

  static void symmetry(Table table) throws Exception {
    ConstraintSystem system =
        ConstraintSystem.parse(
            "and(i in 1..7, x[i]^3 - 2*x[i] + x1*x2*x3*x4*x5*x6*x7/9 = 0)", "x[1..7]=[-3,3]");
    Timed<Solutions> plain = Timed.warm(() -> SOLVER.withoutSymmetry().solve(system));
    Timed<Solutions> reduced = Timed.warm(() -> SOLVER.solve(system));
    table.row(
        "7 variables, without and with their " + reduced.result().symmetries() + " symmetries",
        describe(plain)
            + "; "
            + describe(reduced)
            + ": "
            + number(plain.seconds() / reduced.seconds())
            + "x",
        "faster, as many roots",
        reduced.seconds() < plain.seconds()
            && reduced.result().toString().equals(plain.result().toString()));
  }

  private static String describe(Timed<Solutions> run) {
    return count(run.result().unique().size())
        + " roots from "
        + count(run.result().boxesSearched())
        + " boxes in "
        + time(run.seconds());
  }
}

package io.separatrix.cli.sets;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFile;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.symmetry.Polynomial;
import io.separatrix.symmetry.Symmetries;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code separatrix symmetries}. */
@Command(
    description = "Find the signed permutations that preserve a system of polynomials.",
    footer = "%n--out writes .txt and .json.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class SymmetriesCommand implements Subcommand {
  private static final int MAX_LIMIT = 1_000_000;

  /** Whether a symmetry may negate a polynomial. */
  enum Signs {
    KEPT,
    FREE
  }

  @Parameters(
      paramLabel = "POLYNOMIAL",
      description = "Such as 'x*y - z', 'x*y = z' or 'abs(x)^3 + cos(y)'.")
  private List<String> polynomials = new ArrayList<>();

  @Option(
      names = "--variables",
      paramLabel = "x,y",
      description = "The names that sigma permutes, in order. Required.")
  private @Nullable String variables;

  @Option(
      names = "--parameters",
      paramLabel = "q0,q1",
      description = "The names that gamma permutes, in order.")
  private @Nullable String parameters;

  @Option(
      names = "--signs",
      paramLabel = "kept|free",
      description =
          "Whether a polynomial may be mapped to minus one of the system's (default: kept for a"
              + " single polynomial with parameters, else free).")
  private @Nullable Signs signs;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List at most this many pairs (default: 10000). All are counted.")
  private int limit = 10_000;

  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    List<Polynomial> system = polynomials.stream().map(SymmetriesCommand::polynomial).toList();
    if (system.isEmpty() || variables == null) {
      throw new IllegalArgumentException(
          "give a polynomial and --variables, as in: symmetries 'x*y - z' --variables x,y,z");
    }
    if (limit < 0 || limit > MAX_LIMIT) {
      throw new IllegalArgumentException(
          "--limit " + limit + ": give a number from 0 to " + MAX_LIMIT);
    }
    List<String> x = names("--variables", variables);
    List<String> q = parameters == null ? List.of() : names("--parameters", parameters);
    boolean signsKept = signs == null ? system.size() == 1 && !q.isEmpty() : signs == Signs.KEPT;
    try (OutputFiles outputs = common.openOutputs(console, List.of("txt", "json"), List.of())) {
      Symmetries group =
          signsKept
              ? Symmetries.ofInequalities(system, x, q)
              : Symmetries.ofEquations(system, x, q);
      SymmetriesReport report = new SymmetriesReport(group, x, q, signsKept, limit);
      for (OutputFile file : outputs.all()) {
        report.write(file.format().equals("json"), file.stream());
      }
      outputs.commit();
      report.write(common.json(), console.out());
    }
    return ExitStatus.DONE;
  }

  private static Polynomial polynomial(String text) {
    if (text.startsWith("--")) {
      throw new IllegalArgumentException(
          "unknown option '" + text + "'; see 'separatrix symmetries --help'");
    }
    int equals = text.indexOf('=');
    return equals < 0
        ? Polynomial.parseWithFunctions(text)
        : Polynomial.parseWithFunctions(text.substring(0, equals))
            .sub(Polynomial.parseWithFunctions(text.substring(equals + 1)));
  }

  private static List<String> names(String option, String text) {
    List<String> names = new ArrayList<>();
    for (String word : text.split(",", -1)) {
      String name = word.strip();
      if (name.isEmpty()
          || Character.isDigit(name.charAt(0))
          || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_')) {
        throw new IllegalArgumentException(
            option
                + " "
                + text
                + ": '"
                + name
                + "' is not a name; give names joined by commas, as in x,y");
      }
      names.add(name);
    }
    return names;
  }
}

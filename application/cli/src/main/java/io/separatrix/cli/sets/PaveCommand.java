package io.separatrix.cli.sets;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.Method;
import io.separatrix.interval.Box;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Paving;
import io.separatrix.paver.Region;
import io.separatrix.paver.Summary;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code separatrix pave}. */
@Command(
    description = "Cover a frame with boxes: inside a set, outside it, or undecided.",
    footer = {
      "%n--out writes .csv, .json, .svg and .png. For example:",
      "  separatrix pave 'x^2 + y^2 <= 1' --frame 'x=[-2,2], y=[-2,2]' --out disc.png"
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class PaveCommand implements Subcommand {
  @Parameters(
      paramLabel = "SET",
      description = "A set in the set language, a .set file, or a Minibex .bch file.")
  private String set = "";

  @Mixin private SetOptions options = new SetOptions();

  @Option(names = "--regions", description = "Find the connected regions.")
  private boolean regions;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "For comparisons: automatic (the default), centred (no conic is recognized) or forward-backward.")
  private String method = "automatic";

  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    Method chosen = MethodNames.parse("--method", method);
    PavingProblem problem = options.problem(set);
    Shapes shapes = common.shapes();
    Separator separator = problem.compile(shapes, chosen, console);
    Paver paver = options.paver(problem, common, console);
    PaveResult result;
    try (OutputFiles files = common.openOutputs(console, PaveOutputs.FORMATS, problem.inputs())) {
      PaveOutputs outputs = new PaveOutputs(files.all(), problem, options, console);
      problem.pavings().warnIfSmallerThan(problem.frame(), console);
      if (chosen != Method.AUTOMATIC) {
        MethodNames.warnOfNamedShapes(problem.source(), shapes, console);
      }
      result = pave(problem, separator, paver, outputs);
      outputs.finish(result);
      files.commit();
    }
    if (common.json()) {
      result.writeJson(console.out());
    } else {
      console.println(result.text());
    }
    return result.summary().isComplete() ? ExitStatus.DONE : ExitStatus.INCOMPLETE;
  }

  private PaveResult pave(
      PavingProblem problem, Separator separator, Paver paver, PaveOutputs outputs) {
    Box frame = problem.frame().box();
    long start = System.nanoTime();
    if (!regions) {
      Summary summary =
          outputs.isEmpty()
              ? paver.count(separator, frame)
              : paver.stream(separator, frame, outputs);
      return new PaveResult(problem, summary, null, System.nanoTime() - start);
    }
    Paving paving = (outputs.isEmpty() ? paver.withoutOutside() : paver).pave(separator, frame);
    List<Region> found = paving.regions();
    long nanos = System.nanoTime() - start;
    if (!outputs.isEmpty()) {
      paving.forEach(outputs);
    }
    return new PaveResult(problem, paving.summary(), found, nanos);
  }
}

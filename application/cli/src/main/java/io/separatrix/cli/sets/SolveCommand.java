package io.separatrix.cli.sets;

import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFile;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.cli.console.TextTable;
import io.separatrix.expression.ConstraintSystem;
import io.separatrix.formats.paving.PavingPicture;
import io.separatrix.solver.Solutions;
import io.separatrix.solver.Solver;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code separatrix solve}. */
@Command(
    description = "Find every solution of a system of equations, and prove which are unique.",
    footer = {
      "%n--eps is 1e-8 and --max-boxes 100000 unless given. A range may be unbounded.",
      "--out writes .csv, .json, .svg and .png. For example:",
      "  separatrix solve 'x^2 + y^2 = 1 and y = x^2' --frame 'x=[-2,2], y=[-2,2]'"
    },
    sortOptions = false,
    abbreviateSynopsis = true)
public final class SolveCommand implements Subcommand {
  @Parameters(
      paramLabel = "SYSTEM",
      description =
          "Equations and inequalities joined by 'and', a .set file, or a Minibex .bch file.")
  private String text = "";

  @Mixin private SetOptions options = new SetOptions();

  @Option(names = "--no-symmetry", description = "Search the whole frame, whatever its symmetries.")
  private boolean noSymmetry;

  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    PavingProblem problem = options.problemToSolve(text);
    ConstraintSystem system = problem.system(common.shapes(), console);
    Solver solver = solver(problem, console);
    SolveResult result;
    try (OutputFiles files = common.openOutputs(console, PaveOutputs.FORMATS, problem.inputs())) {
      List<OutputFile> pictureFiles = new ArrayList<>(files.all());
      pictureFiles.removeIf(file -> List.of("csv", "json").contains(file.format()));
      PavingPicture picture =
          pictureFiles.isEmpty() && !options.shapesPicture() ? null : options.picture(problem);
      problem.pavings().warnIfSmallerThan(problem.frame(), console);
      warnUnlessSquare(system, console);
      long start = System.nanoTime();
      Solutions solutions = solver.solve(system);
      result = new SolveResult(problem, solutions, System.nanoTime() - start);
      for (OutputFile file : files.all()) {
        if (file.format().equals("csv")) {
          result.writeCsv(file.stream());
        } else if (file.format().equals("json")) {
          result.writeJson(file.stream());
        }
      }
      if (picture != null) {
        PaveOutputs.writePictures(List.of(result.drawOn(picture)), 1, pictureFiles);
      }
      files.commit();
    }
    if (common.json()) {
      result.writeJson(console.out());
    } else {
      console.println(result.text());
    }
    return result.solutions().isComplete() ? ExitStatus.DONE : ExitStatus.INCOMPLETE;
  }

  private Solver solver(PavingProblem problem, Console console) {
    Solver solver =
        Solver.standard()
            .eps(problem.eps())
            .threads(common.threads())
            .cancelWhen(console.stopRequested())
            .onProgress(console::progress);
    OptionalLong maxBoxes = options.maxBoxes();
    Duration timeout = common.timeout().orElse(null);
    solver = maxBoxes.isEmpty() ? solver : solver.maxBoxes(maxBoxes.getAsLong());
    solver = timeout == null ? solver : solver.timeout(timeout);
    return noSymmetry ? solver.withoutSymmetry() : solver;
  }

  private static void warnUnlessSquare(ConstraintSystem system, Console console) {
    int variables = system.frame().variables().size();
    if (system.equationCount() != variables) {
      console.warn(
          "the system has "
              + TextTable.count(system.equationCount(), "equation")
              + " in "
              + TextTable.count(variables, "variable")
              + ", and a solution is proved only with as many equations as variables"
              + (system.equationCount() < variables ? "; 'pave' suits curves and regions" : ""));
    }
  }
}

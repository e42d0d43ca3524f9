package io.separatrix.cli.sets;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.command.CommonOptions;
import io.separatrix.cli.command.Subcommand;
import io.separatrix.cli.console.Console;
import io.separatrix.cli.console.ExitStatus;
import io.separatrix.cli.console.OutputFiles;
import io.separatrix.cli.console.TextTable;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Verdict;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.expression.Method;
import io.separatrix.formats.paving.PavingPicture;
import io.separatrix.formats.text.Json;
import io.separatrix.paver.Paver;
import io.separatrix.paver.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code separatrix compare}. */
@Command(
    description = "Pave sets by several methods, and show what each leaves undecided.",
    footer = "%n--out writes .svg and .png, with a row per set and a column per method.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class CompareCommand implements Subcommand {
  /** One set under one method, checked and ready to run. */
  private record Trial(
      PavingProblem problem, String method, Separator set, Paver paver, PavingPicture picture) {
    PaveResult run() {
      long start = System.nanoTime();
      Summary summary = paver.stream(set, problem.frame().box(), picture);
      PaveResult result = new PaveResult(problem, summary, null, System.nanoTime() - start);
      picture.title(method + ": " + problem.source().title(), result.caption());
      return result;
    }
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "SET",
      description = "Sets in the set language, or .set files.")
  private List<String> sets = new ArrayList<>();

  @Mixin private SetOptions options = new SetOptions();

  @Option(
      names = "--methods",
      paramLabel = "NAMES",
      description =
          "Some of forward-backward, centred and automatic (default: the first and last).")
  private String methods = "forward-backward,automatic";

  @Mixin private CommonOptions common = new CommonOptions();

  @Override
  public int run(Console console) throws IOException {
    Shapes shapes = common.shapes();
    String[] names = methods.split(",", -1);
    List<Trial> trials = new ArrayList<>();
    List<Path> inputs = new ArrayList<>();
    for (String set : sets) {
      PavingProblem problem = options.problem(set);
      for (String name : names) {
        Method method = MethodNames.parse("--methods", name);
        trials.add(
            new Trial(
                problem,
                MethodNames.name(method),
                problem.compile(shapes, method, console),
                options.paver(problem, common, console),
                options.picture(problem)));
      }
      inputs.addAll(problem.inputs());
      problem.pavings().warnIfSmallerThan(problem.frame(), console);
      MethodNames.warnOfNamedShapes(problem.source(), shapes, console);
    }
    List<PaveResult> results;
    try (OutputFiles files = common.openOutputs(console, List.of("svg", "png"), inputs)) {
      results = trials.stream().map(Trial::run).toList();
      PaveOutputs.writePictures(
          trials.stream().map(Trial::picture).toList(), names.length, files.all());
      files.commit();
    }
    if (common.json()) {
      printJson(trials, results, console);
    } else {
      printTable(trials, results, console);
    }
    return results.stream().allMatch(result -> result.summary().isComplete())
        ? ExitStatus.DONE
        : ExitStatus.INCOMPLETE;
  }

  private static void printTable(List<Trial> trials, List<PaveResult> results, Console console)
      throws IOException {
    TextTable table = new TextTable("llrrrr");
    table.add("set", "method", "inside", "undecided", "undecided boxes", "separations");
    for (int i = 0; i < trials.size(); i++) {
      Summary summary = results.get(i).summary();
      table.add(
          trials.get(i).problem.source().title(),
          trials.get(i).method + (summary.isComplete() ? "" : " (incomplete)"),
          results.get(i).volume(Verdict.INSIDE, 4),
          results.get(i).volume(Verdict.UNDECIDED, 3),
          Long.toString(summary.boxes(Verdict.UNDECIDED)),
          Long.toString(summary.separations()));
    }
    console.println(table.toString());
  }

  private static void printJson(List<Trial> trials, List<PaveResult> results, Console console)
      throws IOException {
    try (JsonGenerator json = Json.indented(console.out())) {
      json.writeStartObject();
      json.writeArrayFieldStart("pavings");
      for (int i = 0; i < trials.size(); i++) {
        json.writeStartObject();
        json.writeStringField("set", trials.get(i).problem.source().title());
        json.writeStringField("method", trials.get(i).method);
        results.get(i).writeFields(json);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }
}

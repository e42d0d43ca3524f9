package io.separatrix.cli.sets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.console.TextTable;
import io.separatrix.contractors.Verdict;
import io.separatrix.formats.paving.PavingPicture;
import io.separatrix.formats.text.Json;
import io.separatrix.formats.text.Numbers;
import io.separatrix.formats.text.Summaries;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.solver.Solutions;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** What the solver found: for people, as CSV, as JSON and as a picture. */
record SolveResult(PavingProblem problem, Solutions solutions, long nanos) {
  private static final int MOST_ROWS_SHOWN = 40;
  private static final int MOST_VARIABLES_SHOWN = 8;
  private static final int MOST_MARKS = 5_000;
  private static final int DIGITS_SHOWN = 10;

  /** Enough to tell any two doubles apart. */
  private static final int DIGITS_WRITTEN = 17;

  private record Row(String kind, Box box) {}

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    solutions.unique().forEach(box -> rows.add(new Row("unique", box)));
    solutions.unknown().forEach(box -> rows.add(new Row("unknown", box)));
    return rows;
  }

  String text() {
    List<Row> rows = rows();
    int shown = Math.min(problem.dimension(), MOST_VARIABLES_SHOWN);
    TextTable table = new TextTable("l" + "r".repeat(shown));
    List<String> titles = new ArrayList<>(List.of(""));
    titles.addAll(problem.frame().variables().subList(0, shown));
    table.add(titles);
    for (Row row : rows.subList(0, Math.min(rows.size(), MOST_ROWS_SHOWN))) {
      List<String> cells = new ArrayList<>(List.of(row.kind));
      for (int axis = 0; axis < shown; axis++) {
        cells.add(cell(row.box.get(axis), row.kind.equals("unique")));
      }
      table.add(cells);
    }
    StringJoiner text = new StringJoiner("\n");
    if (!rows.isEmpty()) {
      boolean cut = rows.size() > MOST_ROWS_SHOWN || shown < problem.dimension();
      text.add(table + (cut ? "\nand more, which --json and --out list\n" : "\n"));
    }
    text.add(verdict());
    if (solutions.eps() > problem.eps()) {
      text.add(
          "Incomplete: eps was widened to "
              + Numbers.up(solutions.eps(), 2)
              + ", since there were more boxes than --max-boxes allows.");
    } else if (!solutions.isComplete()) {
      text.add("Incomplete: stopped early, so what was not searched is unknown.");
    }
    return text.toString();
  }

  /** A proved root reads best as a number, where its box is narrower than the digits shown. */
  private static String cell(Interval side, boolean proved) {
    if (proved && side.contains(0) && side.width() < 1e-12) {
      return "0";
    }
    return proved && side.width() <= 1e-11 * side.mag()
        ? Numbers.nearest(side.mid(), DIGITS_SHOWN)
        : Numbers.outward(side.lo(), side.hi(), 2);
  }

  private String verdict() {
    int unique = solutions.unique().size();
    int unknown = solutions.unknown().size();
    if (unknown == 0) {
      return unique == 0
          ? "It is proved that there is no solution in the frame."
          : "It is proved that the frame holds exactly "
              + TextTable.count(unique, "solution")
              + ".";
    }
    return (unique == 0
            ? "It is not proved that there is a solution. If there is, it lies in "
            : "Proved: " + TextTable.count(unique, "solution") + ". Any other lies in ")
        + (unknown == 1 ? "the unknown box." : "one of " + unknown + " unknown boxes.");
  }

  /** Rounds outward: a root is only a few doubles from the bounds, and a decimal means itself. */
  void writeCsv(OutputStream out) throws IOException {
    StringBuilder line = new StringBuilder("class");
    for (String name : problem.frame().variables()) {
      line.append(',').append(name).append("_lo,").append(name).append("_hi");
    }
    out.write(line.append('\n').toString().getBytes(UTF_8));
    for (Row row : rows()) {
      line.setLength(0);
      line.append(row.kind);
      for (int axis = 0; axis < problem.dimension(); axis++) {
        line.append(',').append(Numbers.down(row.box.lo(axis), DIGITS_WRITTEN));
        line.append(',').append(Numbers.up(row.box.hi(axis), DIGITS_WRITTEN));
      }
      out.write(line.append('\n').toString().getBytes(UTF_8));
    }
  }

  void writeJson(OutputStream out) throws IOException {
    List<String> variables = problem.frame().variables();
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("unique", solutions.unique().size());
      json.writeNumberField("unknown", solutions.unknown().size());
      json.writeBooleanField("complete", solutions.isComplete());
      json.writeNumberField("seconds", nanos / 1e9);
      json.writeNumberField("eps", solutions.eps());
      json.writeNumberField("symmetries", solutions.symmetries());
      json.writeNumberField("searched", solutions.boxesSearched());
      Summaries.write(json, "frame", variables, problem.frame().box());
      json.writeArrayFieldStart("boxes");
      for (Row row : rows()) {
        json.writeStartObject();
        json.writeStringField("class", row.kind);
        Summaries.write(json, "box", variables, row.box);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  /** Marks each proved root, with its row's number if there are few. */
  PavingPicture drawOn(PavingPicture picture) {
    List<Box> unique = solutions.unique();
    for (int i = 0; i < unique.size(); i++) {
      picture.accept(Verdict.UNDECIDED, unique.get(i));
      if (i < MOST_MARKS) {
        picture.mark(
            unique.size() <= MOST_ROWS_SHOWN ? Integer.toString(i + 1) : "", unique.get(i).mid());
      }
    }
    solutions.unknown().forEach(box -> picture.accept(Verdict.UNDECIDED, box));
    return picture.title(problem.source().title(), solutions.toString());
  }
}

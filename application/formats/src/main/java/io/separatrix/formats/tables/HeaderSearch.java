package io.separatrix.formats.tables;

import io.separatrix.formats.containers.RowSource;
import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.TableOptions.Choice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Finds the table in a file. Of the ways to read the file, the first wins that makes a complete
 * header of one of its first rows; whatever stands above that row is a title.
 */
public final class HeaderSearch {
  static final int SAMPLE_ROWS = 500;
  private static final int MAX_TITLE_ROWS = 100;

  /**
   * A table that was found.
   *
   * @param skipped how many rows are not below the header
   * @param sample the first rows below it
   */
  public record Found(RowSource source, Header header, int skipped, List<Row> sample) {}

  private final String file;
  private final TableLayout layout;
  private final TableOptions options;
  private @Nullable Header closest;
  private @Nullable UnreadableException broken;
  private @Nullable Row widestFirst;

  public HeaderSearch(String file, TableLayout layout, TableOptions options) {
    this.file = file;
    this.layout = layout;
    this.options = options;
  }

  /** The table, or null if there is none: {@link #failure} then says why. */
  public @Nullable Found find(List<RowSource> sources) {
    List<Found> found = new ArrayList<>();
    for (RowSource source : chosen(sources)) {
      List<Row> rows = sample(source);
      TableOptions own = options.withDefined(source.definedColumns());
      Found table =
          options.titles() == null ? search(source, rows, own) : entitle(source, rows, own);
      if (table != null && (source.part().isEmpty() || isCalledByContent(source.part()))) {
        return table;
      }
      if (table != null) {
        found.add(table);
      }
    }
    if (found.size() > 1) {
      StringJoiner choices = new StringJoiner(" or ");
      found.forEach(
          f -> choices.add(CellText.option("--sheet", layout.content() + "=" + f.source.part())));
      throw new UnreadableException(
          file
              + " has several tables that could hold the "
              + layout.content()
              + "; give "
              + choices);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  private List<RowSource> chosen(List<RowSource> sources) {
    for (Choice sheet : options.sheets()) {
      List<RowSource> named = new ArrayList<>(sources);
      named.removeIf(source -> !source.part().equalsIgnoreCase(sheet.value()));
      StringJoiner parts = new StringJoiner(", ");
      sources.forEach(source -> parts.add(CellText.quote(source.part())));
      if (!named.isEmpty()) {
        return named;
      }
      if (!sheet.file().isEmpty() || (sources.size() > 1 && !sources.get(0).part().isEmpty())) {
        throw new UnreadableException(
            file
                + " has no sheet "
                + CellText.quote(sheet.value())
                + (sources.get(0).part().isEmpty() ? "" : ", only " + parts)
                + "; choose a sheet for one file as in --sheet sensors=NAME");
      }
    }
    return sources;
  }

  private boolean isCalledByContent(String part) {
    String key = CellText.key(part);
    return key.equals(layout.content())
        || key.equals(Map.of("sensors", "points", "truth", "tracks").get(layout.content()));
  }

  private List<Row> sample(RowSource source) {
    List<Row> rows = new ArrayList<>();
    try (RowCursor cursor = new RowCursor(file, source)) {
      for (Row row = cursor.next(); row != null && rows.size() < SAMPLE_ROWS; row = cursor.next()) {
        rows.add(row);
      }
    } catch (UnreadableException e) {
      // With the right separator, the pass over the whole file meets this again.
      broken = broken == null ? e : broken;
    }
    if (!rows.isEmpty() && (widestFirst == null || rows.get(0).width() > widestFirst.width())) {
      widestFirst = rows.get(0);
    }
    return rows;
  }

  private @Nullable Found search(RowSource source, List<Row> rows, TableOptions own) {
    for (int at = 0; at < Math.min(rows.size(), MAX_TITLE_ROWS); at++) {
      Header header = layout.read(rows.get(at), own);
      if (at > 0 && isData(header, rows.get(at - 1))) {
        continue;
      }
      if (layout.lacking(header) == null) {
        return new Found(source, header, at + 1, rows.subList(at + 1, rows.size()));
      }
      if (closest == null || fit(header) > fit(closest)) {
        closest = header;
      }
    }
    return null;
  }

  /**
   * Cells such as Y, or the names of two sensors, can make a row of data pass for titles. It is
   * data if it has numbers and is as wide as the row above, or stands below most of a long header.
   */
  private boolean isData(Header header, Row above) {
    if (header.sensorColumns.isEmpty()) {
      return numbers(header.row) > 0
          && above.cells().size() == header.row.cells().size()
          && above.width() > 2;
    }
    return closest != null && closest.columns().size() > 1 && closest.has(ColumnKind.SENSOR);
  }

  private static int numbers(Row row) {
    int numbers = 0;
    for (int index = 0; index < row.width(); index++) {
      numbers += CellText.isNumeric(row.cell(index)) ? 1 : 0;
    }
    return numbers;
  }

  private static int fit(Header header) {
    return 2 * header.columns().size() + (header.row.width() > 1 && header.row.line() <= 1 ? 1 : 0);
  }

  /** Puts the user's titles over the first row that holds a number and has cells enough. */
  private @Nullable Found entitle(RowSource source, List<Row> rows, TableOptions own) {
    List<String> titles = new ArrayList<>(Objects.requireNonNull(options.titles()));
    for (int at = 0; at < Math.min(rows.size(), MAX_TITLE_ROWS); at++) {
      Row first = rows.get(at);
      if (numbers(first) > 0 && 2 * first.cells().size() > titles.size() + 1) {
        if (rows.stream().noneMatch(row -> row.cells().size() >= titles.size())) {
          return null;
        }
        titles.addAll(Collections.nCopies(Math.max(0, first.cells().size() - titles.size()), ""));
        closest = layout.read(new Row(file, "", 0, titles), own);
        return layout.lacking(closest) == null
            ? new Found(source, closest, at, rows.subList(at, rows.size()))
            : null;
      }
    }
    return null;
  }

  /**
   * Says why no table was found.
   *
   * @param foreign what else the file seems to be, if anything
   */
  UnreadableException failure(@Nullable String foreign) {
    if (options.titles() != null && closest == null && widestFirst != null) {
      return widestFirst.fatal("--header gives more titles than the rows have cells");
    }
    ColumnKind lacking = closest == null ? null : layout.lacking(closest);
    boolean understood = closest != null && (closest.row.line() == 0 || knownTitles(closest) > 0);
    if (foreign != null
        && (closest == null || knownTitles(closest) < 2 || numbers(closest.row) > 0)) {
      return new UnreadableException(file + " was not understood: it seems to be " + foreign);
    }
    if (closest == null || lacking == null || widestFirst == null) {
      return broken != null ? broken : new UnreadableException(file + " is empty");
    }
    if (understood && numbers(closest.row) == 0) {
      return closest.missing(lacking);
    }
    String header = CellText.option("--header", file + "=" + layout.example());
    if (numbers(widestFirst) > 0) {
      return widestFirst.fatal(
          "the file was not understood: it seems to have no header row, and so no "
              + lacking.label
              + " column; name its columns in order, with - for one to skip, as in "
              + header
              + " (if this row does hold titles, give --column "
              + lacking.label
              + "=TITLE)");
    }
    return closest.row.fatal(
        "the file was not understood as a table of "
            + layout.content()
            + ": none of the titles "
            + closest.titles()
            + " is known; the usual ones are "
            + layout.example()
            + ", and --column "
            + lacking.label
            + "=TITLE chooses another"
            + (CellText.isUndecoded(closest.titles()) ? "; give --encoding for the titles" : ""));
  }

  private static int knownTitles(Header header) {
    int known = header.sensorColumns.size();
    for (Column column : header.columns()) {
      boolean byPlace = column.index() == 0 && column.kind().rank(column.name()) < 0;
      known += byPlace && !header.isChosen(column.kind()) ? 0 : 1;
    }
    return known;
  }
}

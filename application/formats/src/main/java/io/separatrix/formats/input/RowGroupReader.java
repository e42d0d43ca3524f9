package io.separatrix.formats.input;

import io.separatrix.formats.containers.RowSource;
import io.separatrix.formats.containers.RowSource.RawRow;
import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.BadRowException;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.HeaderSearch;
import io.separatrix.formats.tables.Row;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.TableLayout;
import io.separatrix.localization.Sensor;
import io.separatrix.localization.spi.MeasurementKind;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads tables as a {@link Survey} reads files, for an engine such as Spark that holds the rows and
 * brings those of an event together itself. For one thread.
 *
 * <p>A table's titles show its kind of measurement. Its rows have no order, so a doubt about one of
 * them rejects only its event, and so does a blank value in a table with one value to a row.
 *
 * @since 0.2
 */
public final class RowGroupReader {
  /**
   * A table in memory.
   *
   * @param name what messages call it
   * @param rows all the sensors, or a sample of the measurements; an absent value is empty
   */
  public record TextTable(String name, List<String> titles, List<List<String>> rows)
      implements Serializable {}

  /**
   * A column that is read.
   *
   * @param kind what it holds, as {@link ReadOptions#withColumn} calls that
   * @param holdsNames whether it holds no numbers or times
   * @param holdsArrivals whether it holds times that are subtracted from each other
   */
  public record UsedColumn(
      int index, String kind, boolean holdsNames, boolean holdsArrivals, boolean hasUnit) {}

  /** Rows that are replaced for each group. */
  private static final class HeldRows implements RowSource {
    List<List<String>> rows = List.of();

    @Override
    public Cursor open() {
      return Cursor.over(rows.stream().map(cells -> new RawRow(Row.LOOSE, cells)).iterator());
    }
  }

  private final SurveyTables tables;
  private final List<HeldRows> held = new ArrayList<>();

  /**
   * Reads the sensors, and checks the samples against the options.
   *
   * @param warnings is told of doubts about whole tables, and not about single events
   * @throws InputException if a table is incomplete or ambiguous, or contradicts the options
   */
  public static RowGroupReader of(
      TextTable sensors, List<TextTable> samples, ReadOptions options, Consumer<String> warnings) {
    return InputException.from(() -> new RowGroupReader(sensors, samples, options, warnings));
  }

  private RowGroupReader(
      TextTable sensors, List<TextTable> samples, ReadOptions options, Consumer<String> warnings) {
    if (!options.keptTransmitters.isEmpty()) {
      throw new UnreadableException(
          "a group may lack a transmitter: filter the tables, and not the reading");
    }
    ReadOptions given = options.withKinds(options.kinds());
    // The kinds decide the unit of the sensors' bounds, and the sensors which titles are theirs.
    SurveyTables first = open(sensors, List.of(), given, new ReadWarnings(text -> {}));
    List<MeasurementKind> kinds = samples.stream().map(sample -> kindOf(sample, first)).toList();
    tables = open(sensors, kinds, given, new ReadWarnings(warnings).ofWholeTables());
    for (int i = 0; i < samples.size(); i++) {
      held.add(new HeldRows());
      MeasurementLayout layout = new MeasurementLayout(kinds.get(i), tables.sensors);
      Table table = table(samples.get(i), held.get(i), layout, tables);
      MeasurementTable source = new MeasurementTable(table, layout, tables.warnings);
      if (!source.isLog()) {
        table.header.get(ColumnKind.EVENT);
      }
      tables.measurements.add(source);
    }
    tables.sensors.table.header.get(ColumnKind.ID);
    tables.checkValues();
  }

  private static SurveyTables open(
      TextTable sensors, List<MeasurementKind> kinds, ReadOptions options, ReadWarnings warnings) {
    return new SurveyTables(
        (survey, layout) -> table(sensors, new HeldRows(), layout, survey),
        kinds,
        options,
        warnings,
        new ArrayDeque<>());
  }

  private static Header header(TextTable text, TableLayout layout, SurveyTables survey) {
    return layout.read(
        new Row(text.name(), "", 0, text.titles()), survey.limitedTo(text.name(), layout));
  }

  private static Table table(
      TextTable text, HeldRows source, TableLayout layout, SurveyTables survey) {
    Header header = header(text, layout, survey);
    ColumnKind lacking = layout.lacking(header);
    if (lacking != null) {
      throw header.missing(lacking);
    }
    source.rows = text.rows();
    List<Row> sample = new ArrayList<>();
    text.rows().forEach(cells -> sample.add(new Row(text.name(), "", Row.LOOSE, cells)));
    return survey.adopt(
        new Table(new HeaderSearch.Found(source, header, 0, sample), layout.content()));
  }

  /**
   * Of several kinds that fit, the one wins whose own title is there; a log's time is no arrival.
   */
  private static MeasurementKind kindOf(TextTable text, SurveyTables survey) {
    Map<MeasurementKind, Integer> scores = new LinkedHashMap<>();
    List<String> titles = new ArrayList<>();
    for (MeasurementKind kind : survey.options.kinds().all()) {
      MeasurementLayout layout = new MeasurementLayout(kind, survey.sensors);
      Header header = header(text, layout, survey);
      Column value = header.peek(layout.value);
      boolean complete = layout.lacking(header) == null;
      boolean instant =
          kind.sharesEmissionTime() && (!header.has(ColumnKind.EVENT) || survey.options.instants);
      titles.add(layout.value.label);
      if (value != null || complete) {
        boolean own =
            value != null
                && (header.isChosen(layout.value) || layout.value.rank(value.name()) == 0);
        scores.put(
            kind,
            (complete ? 4 : 0) + (instant && value != null ? 1 : own ? 3 : value != null ? 2 : 0));
      }
    }
    int best = scores.values().stream().max(Comparator.naturalOrder()).orElse(0);
    scores.values().removeIf(score -> score < best);
    if (scores.size() == 1) {
      return scores.keySet().iterator().next();
    }
    throw new UnreadableException(
        text.name()
            + " "
            + text.titles()
            + ": "
            + (scores.isEmpty()
                ? "no column is named "
                    + String.join(", ", titles)
                    + ", with or without a unit such as _ns"
                : "it could hold each of "
                    + scores.keySet().stream().map(MeasurementLayout::content).toList()
                    + "; keep the columns of one, and in a wide table name them as in time_A or range_A"));
  }

  /** Tells whether the sensors are given by latitude and longitude. */
  public boolean isGeodetic() {
    return tables.sensors.isGeodetic();
  }

  /** Tells whether any sensor has a z, a height or a depth. */
  public boolean hasHeights() {
    return tables.sensors.hasHeights();
  }

  /** Returns the sensors whose rows have no fault. */
  public List<Sensor> sensors() {
    return InputException.from(tables.sensors::usable);
  }

  /** Returns the columns of the sensors that are read. */
  public List<UsedColumn> sensorColumns() {
    return used(tables.sensors.table, null);
  }

  /** Returns the columns that are read of a table of measurements, counted from 0. */
  public List<UsedColumn> columns(int table) {
    MeasurementTable source = tables.measurements.get(table);
    return used(source.table, source.layout.kind.sharesEmissionTime() ? source.layout.value : null);
  }

  private static List<UsedColumn> used(Table table, @Nullable ColumnKind arrivals) {
    return table.header.columns().stream()
        .map(
            c ->
                new UsedColumn(
                    c.index(),
                    c.kind().label,
                    c.kind().holdsNames(),
                    c.kind() == arrivals,
                    table.cells.hasUnit(c)))
        .toList();
  }

  /** Tells whether a table's rows are grouped by their times: a transmitter's are then a group. */
  public boolean isLog(int table) {
    return tables.measurements.get(table).isLog();
  }

  /**
   * Returns the events of a group of rows.
   *
   * @param rows for each table of measurements, its rows in the group
   * @throws InputException if the rows contradict the options
   */
  public List<Entry> read(String group, List<List<List<String>>> rows) {
    for (int i = 0; i < held.size(); i++) {
      held.get(i).rows = rows.get(i);
    }
    List<Entry> entries = new ArrayList<>();
    try {
      Survey survey = new Survey(tables, null, null);
      while (survey.readAhead()) {
        entries.add(survey.next());
      }
    } catch (BadRowException e) {
      entries.add(new Entry.Rejected(group, String.valueOf(e.getMessage())));
    } catch (UnreadableException e) {
      throw new InputException(e);
    } finally {
      tables.close();
    }
    return entries;
  }
}

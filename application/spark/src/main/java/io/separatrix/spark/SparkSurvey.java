package io.separatrix.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.trim;

import io.separatrix.formats.input.Entry;
import io.separatrix.formats.input.InputException;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.RowGroupReader;
import io.separatrix.formats.input.RowGroupReader.TextTable;
import io.separatrix.formats.input.RowGroupReader.UsedColumn;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Locator;
import io.separatrix.localization.Measurement;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Tables of sensors and measurements, read by the command line's reader. The driver checks them by
 * a sample; each task builds its own reader from the same sample, and so decides alike.
 */
final class SparkSurvey implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLE_ROWS = 500;

  /** What an event may have. Rows past it are only counted, so no event can exhaust the heap. */
  private static final int MOST_ROWS = 500;

  /** A group's key starts with one of these. */
  private static final String EVENT = "e";

  private static final String TRANSMITTER = "t";

  /** The order of measurements decides where boxes are cut, so it must not be the tables'. */
  private static final Comparator<Measurement> ORDER =
      Comparator.comparing((Measurement m) -> m.measurementKind().name())
          .thenComparing(m -> m.sensors().get(0).id())
          .thenComparing(m -> m.sensors().get(m.sensors().size() - 1).id())
          .thenComparing(Measurement::value)
          .thenComparing(Measurement::isInSeconds)
          .thenComparing(m -> m.error().map(Object::toString).orElse(""));

  /** Turns the entries of one group into rows of the result. Each task gets a copy of its own. */
  interface GroupSolver extends Serializable {
    List<Row> solve(List<Entry> entries, RegionRows layout);
  }

  private final SerializableSupplier<Locator> locator;
  private final SerializableSupplier<ReadOptions> options;
  private final TextTable sensors;
  private final ArrayList<TextTable> samples = new ArrayList<>();
  private transient @Nullable RowGroupReader reader;

  private SparkSurvey(
      SerializableSupplier<Locator> locator,
      SerializableSupplier<ReadOptions> options,
      TextTable sensors) {
    this.locator = locator;
    this.options = options;
    this.sensors = sensors;
  }

  /** Solves each event alone, and the logs of each transmitter together. */
  static Dataset<Row> byEvent(
      SerializableSupplier<Locator> locator,
      SerializableSupplier<ReadOptions> options,
      GroupSolver solver,
      Dataset<?> sensors,
      Dataset<?>[] measurements) {
    return run(locator, options, false, solver, sensors, measurements);
  }

  /** Solves all the instants of each transmitter together. */
  static Dataset<Row> byTransmitter(
      SerializableSupplier<Locator> locator,
      SerializableSupplier<ReadOptions> options,
      GroupSolver solver,
      Dataset<?> sensors,
      Dataset<?>[] measurements) {
    return run(locator, () -> options.get().withInstants(), true, solver, sensors, measurements);
  }

  private static Dataset<Row> run(
      SerializableSupplier<Locator> locator,
      SerializableSupplier<ReadOptions> options,
      boolean tracks,
      GroupSolver solver,
      Dataset<?> sensors,
      Dataset<?>[] measurements) {
    if (measurements.length == 0) {
      throw new IllegalArgumentException("there are sensors, but no table of measurements");
    }
    TextColumns places = new TextColumns(sensors, "sensors");
    SparkSurvey survey = new SparkSurvey(locator, options, places.collect(-1));
    List<TextColumns> tables = new ArrayList<>();
    for (int i = 0; i < measurements.length; i++) {
      tables.add(
          new TextColumns(
              measurements[i], "measurements" + (measurements.length == 1 ? "" : " " + (i + 1))));
      survey.samples.add(tables.get(i).collect(SAMPLE_ROWS));
    }
    Consumer<String> log = LoggerFactory.getLogger(SparkLocator.class)::warn;
    RowGroupReader reader = survey.newReader(log);
    places.checkTypes(reader.sensorColumns());
    List<Dataset<Row>> keyed = new ArrayList<>();
    for (int i = 0; i < tables.size(); i++) {
      tables.get(i).checkTypes(reader.columns(i));
      keyed.add(keyed(tables.get(i), i, reader.columns(i), tracks || reader.isLog(i)));
    }
    reader.read("", survey.samples.stream().map(TextTable::rows).toList());
    Locator model = locator.get();
    model.warnings(reader.sensors()).forEach(log);
    RegionRows layout =
        new RegionRows(reader.hasHeights() && !model.isFlat() ? 3 : 2, reader.isGeodetic());
    FlatMapGroupsFunction<String, Row, Row> task =
        (key, rows) -> solver.solve(survey.read(key, rows), layout).iterator();
    Dataset<Row> all = keyed.stream().reduce(Dataset::union).orElseThrow();
    // Left to itself Spark sizes tasks by their bytes, and an event is much work in few bytes.
    return all.repartition(Tasks.configuredCount(all.sparkSession()), col("key"))
        .groupBy("key")
        .as(Encoders.STRING(), Encoders.row(all.schema()))
        .flatMapGroups(task, Encoders.row(layout.schema()));
  }

  private static Dataset<Row> keyed(
      TextColumns table, int number, List<UsedColumn> used, boolean byTransmitter) {
    Column name = lit("");
    for (UsedColumn column : used) {
      if (column.kind().equals(byTransmitter ? "transmitter" : "event")) {
        name = coalesce(trim(table.text(column.index())), name);
      }
    }
    // As in files, a transmitter is the same in any case, and 007 is 7.
    Column key =
        byTransmitter
            ? concat(lit(TRANSMITTER), regexp_replace(lower(name), "^0+(?=\\d+$)", ""))
            : concat(lit(EVENT), name);
    Column cells = table.cells(index -> used.stream().anyMatch(column -> column.index() == index));
    return table.data.select(key.as("key"), lit(number).as("table"), cells.as("cells"));
  }

  private RowGroupReader newReader(Consumer<String> warnings) {
    Locator model = locator.get();
    ReadOptions reading = model.isFlat() ? options.get().withOptionalHeights() : options.get();
    for (ErrorBound bound : model.errors()) {
      reading = reading.withError(bound);
    }
    if (model.slowestSpeed().isPresent()) {
      reading = reading.withSlowestSpeed(model.slowestSpeed().getAsDouble());
    }
    return RowGroupReader.of(sensors, samples, reading, warnings);
  }

  private List<Entry> read(String key, Iterator<Row> rows) {
    List<List<List<String>>> tables = new ArrayList<>();
    samples.forEach(sample -> tables.add(new ArrayList<>()));
    long most = key.startsWith(EVENT) ? MOST_ROWS : Long.MAX_VALUE;
    long count = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      if (++count <= most) {
        tables.get(row.getInt(1)).add(TextColumns.cellsOf(row, 2));
      }
    }
    String name = key.substring(1);
    if (key.equals(EVENT)) {
      return List.of(
          new Entry.Rejected(
              name, "the event is missing in " + count + (count == 1 ? " row" : " rows")));
    }
    if (count > most) {
      return List.of(
          new Entry.Rejected(
              name, "an event has at most " + most + " measurements, but this has " + count));
    }
    tables.forEach(table -> table.sort(TextColumns.ROW_ORDER));
    if (reader == null) {
      reader = newReader(warning -> {});
    }
    try {
      return reader.read(name, tables).stream().map(SparkSurvey::inOrder).toList();
    } catch (InputException e) {
      return List.of(new Entry.Rejected(name, String.valueOf(e.getMessage())));
    }
  }

  private static Entry inOrder(Entry entry) {
    if (entry instanceof Entry.Accepted read) {
      List<Measurement> sorted = read.event().measurements().stream().sorted(ORDER).toList();
      return new Entry.Accepted(read.event().withMeasurements(sorted), read.truth(), read.place());
    }
    return entry;
  }
}

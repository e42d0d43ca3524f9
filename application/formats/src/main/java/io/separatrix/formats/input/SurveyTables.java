package io.separatrix.formats.input;

import io.separatrix.formats.containers.UnreadableException;
import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.Column;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.Header;
import io.separatrix.formats.tables.RowsByEvent;
import io.separatrix.formats.tables.Table;
import io.separatrix.formats.tables.TableLayout;
import io.separatrix.formats.tables.TableOptions;
import io.separatrix.formats.tables.TableOptions.Choice;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The open tables of a survey, and the checks that need more than one of them. */
final class SurveyTables implements AutoCloseable {
  /** The speeds of sound in air from -170 to 160 degrees Celsius. */
  private static final double SLOWEST_IN_AIR = 200;

  private static final double FASTEST_IN_AIR = 420;
  private static final int TRANSMITTERS_SHOWN = 8;

  /** Files that are read before the survey, under these names, with the same options. */
  private static final Set<String> SIDE_FILES = Set.of("beacons", "clocks");

  final ReadOptions options;
  final ReadWarnings warnings;
  final SensorTable sensors;
  final List<MeasurementTable> measurements = new ArrayList<>();

  /** What the bounds and delays of sensors and events may be in. */
  final List<PhysicalQuantity> quantities =
      new ArrayList<>(
          List.of(PhysicalQuantity.LENGTH, PhysicalQuantity.TIME, PhysicalQuantity.ANGLE));

  /** The unit of their bounds where they state none; null where that would be a guess. */
  final @Nullable Unit bareError;

  private final List<Table> tables = new ArrayList<>();
  private final Deque<Runnable> closers;
  private final Set<String> filesNamed = new HashSet<>();
  private final Set<String> transmittersKept = new HashSet<>();
  private final Set<String> otherTransmitters = new LinkedHashSet<>();

  /** Opens one table of a survey by the layout that it should have. */
  interface Opener {
    Table open(SurveyTables survey, TableLayout layout);
  }

  SurveyTables(
      Opener sensorFile,
      List<MeasurementKind> kinds,
      ReadOptions options,
      ReadWarnings warnings,
      Deque<Runnable> closers) {
    this.options = options;
    this.closers = closers;
    this.warnings = warnings;
    Unit bare = (kinds.isEmpty() ? PhysicalQuantity.LENGTH : kinds.get(0).quantity()).base();
    boolean alike = true;
    for (MeasurementKind kind : kinds) {
      alike &= !kind.sharesEmissionTime() && kind.quantity().equals(bare.quantity());
      if (!quantities.contains(kind.quantity())) {
        quantities.add(kind.quantity());
      }
    }
    bareError = alike ? bare : null;
    sensors =
        new SensorTable(
            sensorFile.open(this, new SensorTable.Layout(quantities)),
            bareError,
            options,
            warnings);
  }

  /** Opens the sensors and the measurements, and hands them to a step that may refuse them. */
  static <T> T open(
      SurveyFiles files,
      ReadOptions options,
      Consumer<String> warnings,
      Function<SurveyTables, T> step) {
    Deque<Runnable> closers = new ArrayDeque<>();
    List<MeasurementKind> kinds = new ArrayList<>();
    for (SurveyFiles.Source source : files.sources) {
      kinds.add(source.kind());
    }
    try {
      SurveyTables tables =
          new SurveyTables(
              (survey, layout) -> survey.open(files.sensors, layout),
              kinds,
              options,
              new ReadWarnings(warnings),
              closers);
      for (SurveyFiles.Source source : files.sources) {
        MeasurementLayout layout = new MeasurementLayout(source.kind(), tables.sensors);
        tables.measurements.add(
            new MeasurementTable(tables.open(source.path(), layout), layout, tables.warnings));
      }
      tables.matchSensors();
      return step.apply(tables);
    } catch (UnreadableException e) {
      closers.forEach(Runnable::run);
      throw new InputException(e);
    } catch (RuntimeException | Error e) {
      closers.forEach(Runnable::run);
      throw e;
    }
  }

  Table open(Path path, TableLayout layout) {
    Table table = Table.open(path, layout, limitedTo(path.toString(), layout), closers);
    for (String note : table.notes()) {
      if (!options.heightsOptional || !note.contains("height")) {
        warnings.once(table.name() + ": " + note);
      }
    }
    return adopt(table);
  }

  /** Counts a table among the survey's. */
  Table adopt(Table table) {
    tables.add(table);
    return table;
  }

  /** The options for the file with this path. */
  TableOptions limitedTo(String path, TableLayout layout) {
    // A file of clocks is our own output, however the logs were written.
    return options.forFile(
        name -> {
          String file = path.replace('\\', '/').replaceFirst("^\\./", "");
          String given = name.replace('\\', '/').replaceFirst("^\\./", "");
          boolean namesIt =
              ("/" + file).endsWith("/" + given)
                  || file.equals(given)
                  || layout.content().equals(name)
                  || layout.content().equals(name + "s");
          if (namesIt) {
            filesNamed.add(name);
          }
          return namesIt;
        },
        !layout.content().equals("clocks"));
  }

  RowsByEvent byEvent(Table table) {
    RowsByEvent rows = new RowsByEvent(table);
    closers.push(rows::close);
    return rows;
  }

  Table.Cursor cursor(Table table) {
    Table.Cursor cursor = table.rows();
    closers.push(cursor::close);
    return cursor;
  }

  boolean anyHas(ColumnKind kind) {
    for (Table table : tables) {
      if (table.header.has(kind)) {
        return true;
      }
    }
    return false;
  }

  List<InputFile> inputs() {
    return tables.stream()
        .map(table -> new InputFile(table.name(), table.content, table.count(), table.leftOut()))
        .toList();
  }

  /** Numbers sensors without names, and refuses measurements of which none names a sensor. */
  private void matchSensors() {
    if (sensors.isUnnamed()) {
      sensors.numberBy(options.firstSensor == null ? allSensorNames() : Set.of());
    }
    Set<String> names = checkValues();
    if (names.size() > 1 && !anyKnown(names) && !anyKnown(allSensorNames())) {
      throw noSensorKnown(names);
    }
  }

  /** Checks the first rows of measurements and their sensors, whose names it returns. */
  Set<String> checkValues() {
    Set<String> names = new LinkedHashSet<>();
    boolean angles = false;
    for (MeasurementTable table : measurements) {
      table.checks.readSample();
      names.addAll(table.checks.sensors());
      angles |= table.layout.kind.quantity().equals(PhysicalQuantity.ANGLE);
    }
    new SensorChecks(sensors, warnings).run(names, angles);
    return names;
  }

  private Set<String> allSensorNames() {
    Set<String> names = new LinkedHashSet<>();
    measurements.forEach(source -> source.table.forEach(row -> source.addSensorNames(row, names)));
    return names;
  }

  private boolean anyKnown(Set<String> names) {
    for (String name : names) {
      if (sensors.resolve(name) != null) {
        return true;
      }
    }
    return false;
  }

  /** One of the two files was misread: blaming a missing sensor would send the user astray. */
  private UnreadableException noSensorKnown(Set<String> names) {
    Table measured = measurements.get(0).table;
    String remedy = "choose the columns with --column id=TITLE and --column sensor=TITLE";
    for (int index : sensors.table.header.free()) {
      if (!Collections.disjoint(sensors.table.sampled(index), names)) {
        remedy = "give " + Header.choice(ColumnKind.ID, sensors.table.header.row.cell(index));
      }
    }
    for (int index : measured.header.free()) {
      Set<String> values = measured.sampled(index);
      if (values.size() > 1 && values.stream().allMatch(name -> sensors.resolve(name) != null)) {
        remedy = "give " + Header.choice(ColumnKind.SENSOR, measured.header.row.cell(index));
      }
    }
    return measured.header.row.fatal(
        "the files were not understood together: none of its sensors ("
            + some(names, 3)
            + ") is among those of "
            + sensors.table.name()
            + " ("
            + some(sensors.names(), 3)
            + "); "
            + remedy);
  }

  private static String some(Collection<String> names, int count) {
    return String.join(", ", names.stream().limit(count).map(CellText::quote).toList())
        + (names.size() > count ? ", ..." : "");
  }

  /** A temperature gives the speed of sound in air, and so must not serve in water or rock. */
  void checkTemperatures() {
    double stated = options.slowestSpeed;
    Column id = sensors.table.header.peek(ColumnKind.ID);
    boolean submerged =
        sensors.table.header.has(ColumnKind.DEPTH)
            || (id != null && CellText.key(id.title()).equals("hydrophone"));
    for (Table table : tables) {
      Column column = table.header.peek(ColumnKind.TEMPERATURE);
      if (column == null) {
        continue;
      }
      String gives =
          "the column " + CellText.quote(column.title()) + " would give the speed of sound in air";
      if (stated > 0 && (stated < SLOWEST_IN_AIR || stated > FASTEST_IN_AIR)) {
        table.header.drop(ColumnKind.TEMPERATURE);
        warnings.once(
            table.header.row.place()
                + ": "
                + gives
                + "; the stated speed is not that, so it stays, and the temperatures are not used");
      } else if (stated == 0
          && submerged
          && !anyHas(ColumnKind.SPEED)
          && needsSpeed()
          && !table.header.isChosen(ColumnKind.TEMPERATURE)) {
        throw table.header.row.fatal(
            gives
                + ", but the sensors seem to be under water; give --speed, or confirm with "
                + Header.choice(ColumnKind.TEMPERATURE, column.title()));
      }
    }
  }

  private boolean needsSpeed() {
    return measurements.stream().anyMatch(table -> table.layout.kind.sharesEmissionTime());
  }

  /** Refuses a choice that fits no file: the files would be read without it. */
  void checkChoices() {
    for (List<Choice> choices :
        List.of(options.columns, options.units, options.headers, options.sheets)) {
      for (Choice choice : choices) {
        if (!choice.file().isEmpty()
            && !filesNamed.contains(choice.file())
            && !SIDE_FILES.contains(choice.file())) {
          throw new UnreadableException(
              "an option is limited to "
                  + CellText.quote(choice.file())
                  + ", which is none of the input files");
        }
      }
    }
    for (Choice choice : options.columns) {
      if (!choice.value().isEmpty()
          && !SIDE_FILES.contains(choice.file())
          && tables.stream().noneMatch(table -> table.header.applied.contains(choice))) {
        throw new UnreadableException(
            "--column "
                + choice.kind()
                + "="
                + choice.value()
                + ": no file that can hold that kind of column has one with this title");
      }
    }
    if (options.sampleRate != null
        && !measurements.isEmpty()
        && measurements.stream().noneMatch(MeasurementTable::countsSamples)) {
      throw new UnreadableException(
          "--sample-rate fits no column: it is for times without a unit, or give --unit "
              + measurements.get(0).layout.value.label
              + "=samples");
    }
    if (!options.keptTransmitters.isEmpty()
        && measurements.stream().noneMatch(m -> m.table.header.has(ColumnKind.TRANSMITTER))) {
      throw new UnreadableException(
          "--transmitter needs a column of transmitters; choose one with --column transmitter=TITLE");
    }
  }

  /** Whether the user wants this transmitter's rows. */
  boolean keeps(String transmitter) {
    if (transmitter.isEmpty()
        || (options.keptTransmitters.isEmpty() && options.droppedTransmitters.isEmpty())) {
      return true;
    }
    boolean keeps = options.keeps(transmitter);
    if (keeps) {
      transmittersKept.add(CellText.fold(transmitter));
    } else if (otherTransmitters.size() <= TRANSMITTERS_SHOWN) {
      otherTransmitters.add(transmitter);
    }
    return keeps;
  }

  /** Once every row is read, names the transmitters that were asked for and never met. */
  void checkTransmitters() {
    for (String wanted : options.keptTransmitters) {
      String problem =
          "no row is of the transmitter "
              + CellText.quote(wanted)
              + "; the others are "
              + some(otherTransmitters, TRANSMITTERS_SHOWN);
      if (transmittersKept.isEmpty()) {
        throw new UnreadableException(problem);
      }
      if (!transmittersKept.contains(wanted)) {
        warnings.once(problem);
      }
    }
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}

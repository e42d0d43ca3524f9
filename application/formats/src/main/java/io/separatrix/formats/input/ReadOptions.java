package io.separatrix.formats.input;

import io.separatrix.formats.tables.CellText;
import io.separatrix.formats.tables.ColumnKind;
import io.separatrix.formats.tables.TableOptions;
import io.separatrix.formats.tables.TableOptions.Choice;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Settles what files leave open. Immutable; the defaults refuse whatever is ambiguous. */
public final class ReadOptions {
  /** The mark between whole numbers and decimals. The other one may group thousands. */
  public enum DecimalMark {
    /** 1,234.5 */
    POINT,
    /** 1.234,5 */
    COMMA
  }

  /** The order of day and month in dates like 03/04/2021. */
  public enum DateOrder {
    /** The day first. */
    DMY,
    /** The month first. */
    MDY
  }

  // Set only on a fresh copy, before it is handed out. Choices for one file come first.
  @Nullable Charset encoding;
  @Nullable DecimalMark decimalMark;
  @Nullable DateOrder dateOrder;
  @Nullable BigDecimal window;
  @Nullable BigDecimal sampleRate;
  @Nullable Integer firstSensor;
  @Nullable ClockCorrection clocks;
  private @Nullable MeasurementKinds kinds;
  double slowestSpeed;
  double sensorError;
  boolean heightsOptional;
  boolean eventHeights;
  boolean instants;
  boolean loneInstants;

  final List<Choice> columns = new ArrayList<>();
  final List<Choice> units = new ArrayList<>();
  final List<Choice> headers = new ArrayList<>();
  final List<Choice> sheets = new ArrayList<>();
  final List<String> missing = new ArrayList<>();
  final List<String> keptTransmitters = new ArrayList<>();
  final List<String> droppedTransmitters = new ArrayList<>();
  final List<ErrorBound> errors = new ArrayList<>();

  private ReadOptions() {}

  /** Options that settle nothing. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** The encoding of those files that are neither UTF-8, UTF-16 nor UTF-32. */
  public ReadOptions withEncoding(Charset encoding) {
    ReadOptions copy = copy();
    copy.encoding = encoding;
    return copy;
  }

  /** The decimal mark of numbers that do not show theirs, such as 1,234. */
  public ReadOptions withDecimalMark(DecimalMark mark) {
    ReadOptions copy = copy();
    copy.decimalMark = mark;
    return copy;
  }

  /** The order of day and month in dates that end with the year. */
  public ReadOptions withDateOrder(DateOrder order) {
    ReadOptions copy = copy();
    copy.dateOrder = order;
    return copy;
  }

  /** The silence after which a transmitter's next detection starts a new event; positive. */
  public ReadOptions withWindow(BigDecimal seconds) {
    if (seconds.signum() <= 0) {
      throw new IllegalArgumentException("the window must be positive, not " + seconds + " s");
    }
    ReadOptions copy = copy();
    copy.window = seconds;
    return copy;
  }

  /**
   * The least speed that the user states. Without a window, one follows from the time that so slow
   * a wave takes to cross the array. If it is no speed of sound in air, temperatures are not used.
   */
  public ReadOptions withSlowestSpeed(double metresPerSecond) {
    if (!(metresPerSecond > 0)) {
      throw new IllegalArgumentException("the speed must be positive, not " + metresPerSecond);
    }
    ReadOptions copy = copy();
    copy.slowestSpeed = metresPerSecond;
    return copy;
  }

  /** Accepts sensors without a height among others that have one, for a search in the plane. */
  public ReadOptions withOptionalHeights() {
    ReadOptions copy = copy();
    copy.heightsOptional = true;
    return copy;
  }

  /**
   * Takes a kind of column, such as {@code time}, from the column with this title in each file that
   * has one. An empty title has every column of that kind ignored. A time may be the sum of two
   * columns, as in {@code seconds+fraction}.
   */
  public ReadOptions withColumn(String kind, String title) {
    return withColumn("", kind, title);
  }

  /**
   * Chooses a column in one file. Here and below, a file is named by its path, by its last part, or
   * by what it holds: {@code sensors}, {@code ranges}, {@code truth} and so on.
   *
   * @since 0.2
   */
  public ReadOptions withColumn(String file, String kind, String title) {
    ReadOptions copy = copy();
    add(
        copy.columns,
        new Choice(file, ColumnKind.named(kind, kinds()).label, CellText.trim(title)));
    return copy;
  }

  /** The unit, such as {@code ns}, of a kind of column wherever its title states none we know. */
  public ReadOptions withUnit(String kind, String symbol) {
    return withUnit("", kind, symbol);
  }

  /**
   * The unit of a kind of column in one file.
   *
   * @since 0.2
   */
  public ReadOptions withUnit(String file, String kind, String symbol) {
    ColumnKind named = ColumnKind.named(kind, kinds());
    boolean samples =
        symbol.equals(TableOptions.SAMPLES) && named.quantities.contains(PhysicalQuantity.TIME);
    if (!samples && PhysicalQuantity.findUnit(CellText.plain(symbol), named.quantities).isEmpty()) {
      throw new IllegalArgumentException(
          CellText.quote(symbol)
              + " is no unit of "
              + named.label
              + (named.holdsNames()
                  ? ", which has none"
                  : "; use one of " + PhysicalQuantity.symbols(named.quantities)));
    }
    ReadOptions copy = copy();
    copy.units.removeIf(unit -> unit.file().equals(file) && unit.kind().equals(named.label));
    add(copy.units, new Choice(file, named.label, CellText.plain(symbol)));
    return copy;
  }

  /**
   * The titles, with commas between them, of a file that has none; {@code -} skips a column.
   *
   * @since 0.2
   */
  public ReadOptions withHeader(String file, String titles) {
    ReadOptions copy = copy();
    add(copy.headers, new Choice(file, "", titles));
    return copy;
  }

  /**
   * The sheet of a workbook, or the list in a JSON, GPX or KML file; an empty file means any.
   *
   * @since 0.2
   */
  public ReadOptions withSheet(String file, String sheet) {
    ReadOptions copy = copy();
    add(copy.sheets, new Choice(file, "", sheet));
    return copy;
  }

  /**
   * One more mark for no value. A number between -999 and 999 marks measurements only.
   *
   * @since 0.2
   */
  public ReadOptions withMissing(String mark) {
    ReadOptions copy = copy();
    copy.missing.add(CellText.plain(CellText.trim(mark)));
    return copy;
  }

  /**
   * Reads times that have no unit as samples, so many to the second.
   *
   * @since 0.2
   */
  public ReadOptions withSampleRate(BigDecimal hertz) {
    if (!(hertz.doubleValue() >= 1e-6 && hertz.doubleValue() <= 1e15)) {
      throw new IllegalArgumentException("a sample rate is from 1e-6 to 1e15 Hz, not " + hertz);
    }
    ReadOptions copy = copy();
    copy.sampleRate = hertz;
    return copy;
  }

  /**
   * The number of the first sensor, where the sensors have no names.
   *
   * @since 0.2
   */
  public ReadOptions withFirstSensor(int number) {
    ReadOptions copy = copy();
    copy.firstSensor = number;
    return copy;
  }

  /**
   * Keeps this transmitter, and those named in other such calls, and no others.
   *
   * @since 0.2
   */
  public ReadOptions withTransmitter(String name) {
    ReadOptions copy = copy();
    copy.keptTransmitters.add(CellText.fold(CellText.trim(name)));
    return copy;
  }

  /**
   * Leaves a transmitter out.
   *
   * @since 0.2
   */
  public ReadOptions withoutTransmitter(String name) {
    ReadOptions copy = copy();
    copy.droppedTransmitters.add(CellText.fold(CellText.trim(name)));
    return copy;
  }

  /**
   * Corrects each arrival, and widens its bound, before logs are grouped into events.
   *
   * @since 0.2
   */
  public ReadOptions withClocks(ClockCorrection clocks) {
    ReadOptions copy = copy();
    copy.clocks = clocks;
    return copy;
  }

  /**
   * Reads for a track: rows of one time and one transmitter make an event, whatever event they
   * name. Arrivals are grouped as ever. Logs that are in the order of time are streamed.
   *
   * @since 0.2
   */
  public ReadOptions withInstants() {
    ReadOptions copy = copy();
    copy.instants = true;
    return copy;
  }

  /**
   * Keeps a row of a log that no other joins, such as one range at a time of its own. It locates
   * nothing, but can be compared with a true position. Arrivals are grouped as ever.
   *
   * @since 0.2
   */
  public ReadOptions withLoneInstants() {
    ReadOptions copy = copy();
    copy.loneInstants = true;
    return copy;
  }

  /**
   * Uses the height or the depth that the file of events gives each event.
   *
   * @since 0.2
   */
  public ReadOptions withEventHeights() {
    ReadOptions copy = copy();
    copy.eventHeights = true;
    return copy;
  }

  /**
   * A bound that the user states. Values that are written too coarsely to keep it are refused.
   *
   * @since 0.2
   */
  public ReadOptions withError(ErrorBound bound) {
    ReadOptions copy = copy();
    copy.errors.add(bound);
    return copy;
  }

  /**
   * How far the user says that a sensor may be from its position, to be held against its rounding.
   *
   * @since 0.2
   */
  public ReadOptions withSensorError(double metres) {
    ReadOptions copy = copy();
    copy.sensorError = metres;
    return copy;
  }

  /**
   * The kinds of measurement whose columns later calls may name, if not those on the class path.
   *
   * @since 0.2
   */
  public ReadOptions withKinds(MeasurementKinds kinds) {
    ReadOptions copy = copy();
    copy.kinds = kinds;
    return copy;
  }

  MeasurementKinds kinds() {
    return kinds != null ? kinds : MeasurementKinds.load();
  }

  private static void add(List<Choice> choices, Choice choice) {
    choices.add(choice.file().isEmpty() ? choices.size() : 0, choice);
  }

  /**
   * The options for one file.
   *
   * @param namesIt tells whether a choice that is limited to some file is meant for this one
   * @param common whether the options for every file hold for it too
   */
  TableOptions forFile(Predicate<String> namesIt, boolean common) {
    ReadOptions all = common ? this : defaults();
    Predicate<Choice> holds =
        choice -> choice.file().isEmpty() ? common : namesIt.test(choice.file());
    List<Choice> header = only(headers, holds);
    return new TableOptions(
        all.encoding,
        all.decimalMark == null
            ? null
            : all.decimalMark == DecimalMark.COMMA
                ? Character.valueOf(',')
                : Character.valueOf('.'),
        all.dateOrder == null ? null : all.dateOrder == DateOrder.DMY,
        all.sampleRate,
        all.missing,
        only(columns, holds),
        only(units, holds),
        only(sheets, holds),
        header.isEmpty() ? null : header.get(0).value());
  }

  private static List<Choice> only(List<Choice> choices, Predicate<Choice> holds) {
    return choices.isEmpty() ? List.of() : choices.stream().filter(holds).toList();
  }

  boolean keeps(String transmitter) {
    String key = CellText.fold(transmitter);
    return (keptTransmitters.isEmpty() || keptTransmitters.contains(key))
        && !droppedTransmitters.contains(key);
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.encoding = encoding;
    copy.decimalMark = decimalMark;
    copy.dateOrder = dateOrder;
    copy.window = window;
    copy.sampleRate = sampleRate;
    copy.firstSensor = firstSensor;
    copy.clocks = clocks;
    copy.kinds = kinds;
    copy.slowestSpeed = slowestSpeed;
    copy.sensorError = sensorError;
    copy.heightsOptional = heightsOptional;
    copy.eventHeights = eventHeights;
    copy.instants = instants;
    copy.loneInstants = loneInstants;
    copy.columns.addAll(columns);
    copy.units.addAll(units);
    copy.headers.addAll(headers);
    copy.sheets.addAll(sheets);
    copy.missing.addAll(missing);
    copy.keptTransmitters.addAll(keptTransmitters);
    copy.droppedTransmitters.addAll(droppedTransmitters);
    copy.errors.addAll(errors);
    return copy;
  }
}

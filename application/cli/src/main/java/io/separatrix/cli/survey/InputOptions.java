package io.separatrix.cli.survey;

import io.separatrix.cli.command.OptionValues;
import io.separatrix.formats.input.Quantity;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.ReadOptions.DateOrder;
import io.separatrix.formats.input.ReadOptions.DecimalMark;
import io.separatrix.formats.input.SurveyFiles;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.MeasurementKind;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files of a survey, and how to read them. */
public final class InputOptions {
  @Option(
      names = "--sensors",
      paramLabel = "FILE",
      description = "id,x,y[,z] or id,latitude,longitude[,height].")
  private @Nullable Path sensors;

  @Option(
      names = "--arrivals",
      paramLabel = "FILE",
      description = "event,sensor,time; or a wide table, or a receiver log.")
  private List<Path> arrivals = new ArrayList<>();

  @Option(
      names = "--differences",
      paramLabel = "FILE",
      description = "event,a,b,difference: the distance to a minus that to b.")
  private List<Path> differences = new ArrayList<>();

  @Option(
      names = "--ranges",
      paramLabel = "FILE",
      description = "event,sensor,range; or a wide table.")
  private List<Path> ranges = new ArrayList<>();

  @Option(
      names = "--sums",
      paramLabel = "FILE",
      description = "event,a,b,sum: the distance to a plus that to b.")
  private List<Path> sums = new ArrayList<>();

  @Option(
      names = "--bearings",
      paramLabel = "FILE",
      description = "event,sensor,bearing: degrees clockwise from north.")
  private List<Path> bearings = new ArrayList<>();

  @Option(
      names = "--measurements",
      paramLabel = "KIND=FILE",
      description = "Any kind, a plugin's too. All can be mixed and repeated.")
  private List<String> measurements = new ArrayList<>();

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "event, and its speed, temperature, error or height.")
  private @Nullable Path events;

  @Option(
      names = "--truth",
      paramLabel = "FILE",
      description = "event or time, and the true position.")
  private @Nullable Path truth;

  @Option(
      names = "--transmitter",
      paramLabel = "ID",
      description = "Keep this transmitter only; repeatable.")
  private List<String> transmitters = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "KIND=TITLE",
      description = "Choose a column, as in time=TOA; speed= ignores one.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "KIND=UNIT",
      description = "A column's unit, as in time=ns; in one file, FILE:time=ns.")
  private List<String> units = new ArrayList<>();

  @Option(
      names = "--header",
      paramLabel = "FILE=TITLES",
      description = "For a file without titles, as in log.txt=event,-,A,B.")
  private List<String> headers = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "[FILE=]NAME",
      description = "The sheet of a workbook, or the list in a JSON file.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "TEXT",
      description = "A mark for no value, as in --missing=-1.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description = "For times in samples, as in 48000.")
  private @Nullable String sampleRate;

  @Option(
      names = "--first-sensor",
      paramLabel = "N",
      description = "The number of the first, if sensors have no id.")
  private @Nullable Integer firstSensor;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For files that are not Unicode, as in windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers like 1,234.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "dmy or mdy, for dates like 03/04/2021.")
  private @Nullable DateOrder dates;

  @Option(
      names = "--window",
      paramLabel = "TIME",
      description = "In a log, the silence that ends an event.")
  private @Nullable String window;

  @Option(names = "--strict", description = "Stop at a bad event, instead of going on without it.")
  private boolean strict;

  private boolean hasArrivals;

  /** Whether a file holds times from an unknown emission. Known once the files are. */
  public boolean hasArrivals() {
    return hasArrivals;
  }

  public boolean hasTruth() {
    return truth != null;
  }

  public boolean strict() {
    return strict;
  }

  public SurveyFiles files(MeasurementKinds kinds) {
    if (sensors == null) {
      throw new IllegalArgumentException(
          "give --sensors FILE, with the columns id,x,y or id,latitude,longitude");
    }
    SurveyFiles files = SurveyFiles.of(sensors);
    files = with(files, MeasurementKinds.ARRIVAL, arrivals);
    files = with(files, MeasurementKinds.DIFFERENCE, differences);
    files = with(files, MeasurementKinds.RANGE, ranges);
    files = with(files, MeasurementKinds.SUM, sums);
    files = with(files, MeasurementKinds.BEARING, bearings);
    for (String given : measurements) {
      SurveyFiles before = files;
      files =
          readPair(
              "--measurements",
              given,
              "the kind first, as in range=ranges.csv",
              (kind, file) -> with(before, kinds.named(kind), List.of(Path.of(file))));
    }
    if (files.paths().size() == 1) {
      throw new IllegalArgumentException(
          "give a file of measurements: --arrivals, --differences, --ranges or --sums; or --bearings, or --measurements KIND=FILE");
    }
    files = events == null ? files : files.withEvents(events);
    return truth == null ? files : files.withTruth(truth);
  }

  private SurveyFiles with(SurveyFiles files, MeasurementKind kind, List<Path> paths) {
    SurveyFiles more = files;
    for (Path path : paths) {
      more = more.with(kind, path);
      hasArrivals |= kind.sharesEmissionTime();
    }
    return more;
  }

  public ReadOptions readOptions(MeasurementKinds kinds) {
    ReadOptions options = withChoices(kinds);
    for (String mark : missing) {
      options = options.withMissing(mark);
    }
    for (String transmitter : transmitters) {
      options = options.withTransmitter(transmitter);
    }
    options = encoding == null ? options : options.withEncoding(charset(encoding));
    options = decimal == null ? options : options.withDecimalMark(decimal);
    options = firstSensor == null ? options : options.withFirstSensor(firstSensor);
    ReadOptions dated = dates == null ? options : options.withDateOrder(dates);
    ReadOptions sampled =
        sampleRate == null
            ? dated
            : OptionValues.read(
                "--sample-rate", sampleRate, text -> dated.withSampleRate(hertz(text)));
    return window == null
        ? sampled
        : OptionValues.read(
            "--window",
            window,
            text -> sampled.withWindow(Quantity.parse(text, Quantity.Kind.TIME).hi()));
  }

  /** The options that can be limited to one file. */
  private ReadOptions withChoices(MeasurementKinds kinds) {
    ReadOptions options = ReadOptions.defaults();
    options = columns.isEmpty() && units.isEmpty() ? options : options.withKinds(kinds);
    for (String column : columns) {
      ReadOptions before = options;
      options =
          readPair(
              "--column",
              column,
              "the kind of column first, as in time=TOA",
              (kind, title) -> before.withColumn(fileOf(kind), kindOf(kind), title));
    }
    for (String unit : units) {
      ReadOptions before = options;
      options =
          readPair(
              "--unit",
              unit,
              "the kind of column first, as in time=ns",
              (kind, symbol) -> before.withUnit(fileOf(kind), kindOf(kind), symbol));
    }
    for (String header : headers) {
      options =
          readPair(
              "--header", header, "the file first, as in log.txt=event,A,B", options::withHeader);
    }
    for (String sheet : sheets) {
      int equals = sheet.indexOf('=');
      options =
          options.withSheet(sheet.substring(0, Math.max(0, equals)), sheet.substring(equals + 1));
    }
    return options;
  }

  private static String fileOf(String fileAndKind) {
    return fileAndKind.substring(0, Math.max(0, fileAndKind.lastIndexOf(':')));
  }

  private static String kindOf(String fileAndKind) {
    return fileAndKind.substring(fileAndKind.lastIndexOf(':') + 1);
  }

  private static <T> T readPair(
      String option, String given, String order, BiFunction<String, String, T> reader) {
    return OptionValues.read(
        option,
        given,
        text -> {
          int equals = text.indexOf('=');
          if (equals < 1) {
            throw new IllegalArgumentException("name " + order);
          }
          return reader.apply(text.substring(0, equals), text.substring(equals + 1));
        });
  }

  private static BigDecimal hertz(String text) {
    Matcher rate =
        Pattern.compile("(?i)(\\d{1,15}(?:\\.\\d{1,30})?(?:e\\d\\d?)?) ?(k?)(?:hz)?").matcher(text);
    if (!rate.matches()) {
      throw new IllegalArgumentException("give the samples in a second, as in 48000 or 44.1kHz");
    }
    return new BigDecimal(rate.group(1)).movePointRight(3 * rate.group(2).length());
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding "
              + name
              + ": give a name such as windows-1252, windows-1251, GBK or Shift_JIS",
          e);
    }
  }
}

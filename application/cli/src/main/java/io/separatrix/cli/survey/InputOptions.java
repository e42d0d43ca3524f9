package io.separatrix.cli.survey;

import io.separatrix.cli.command.OptionValues;
import io.separatrix.formats.input.Quantity;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.ReadOptions.DateOrder;
import io.separatrix.formats.input.ReadOptions.DecimalMark;
import io.separatrix.formats.input.SurveyFiles;
import io.separatrix.localization.Measurement.Kind;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files of {@code locate} and {@code calibrate}, and how to read them. */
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
      description = "event,a,b,sum. These four can be mixed and repeated.")
  private List<Path> sums = new ArrayList<>();

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "event, and its own speed, temperature or error.")
  private @Nullable Path events;

  @Option(names = "--truth", paramLabel = "FILE", description = "event, and its true position.")
  private @Nullable Path truth;

  @Option(
      names = "--column",
      paramLabel = "KIND=TITLE",
      description = "Choose a column, as in time=TOA; speed= ignores one.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "KIND=UNIT",
      description = "The unit of a column that states none, as in time=ns.")
  private List<String> units = new ArrayList<>();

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

  public boolean hasArrivals() {
    return !arrivals.isEmpty();
  }

  public boolean hasTruth() {
    return truth != null;
  }

  public boolean strict() {
    return strict;
  }

  public SurveyFiles files() {
    if (sensors == null) {
      throw new IllegalArgumentException(
          "give --sensors FILE, with the columns id,x,y or id,latitude,longitude");
    }
    SurveyFiles files = SurveyFiles.of(sensors);
    for (Kind kind : Kind.values()) {
      for (Path path : paths(kind)) {
        files = files.with(kind, path);
      }
    }
    if (files.paths().size() == 1) {
      throw new IllegalArgumentException(
          "give a file of measurements: --arrivals, --differences, --ranges or --sums");
    }
    files = events == null ? files : files.withEvents(events);
    return truth == null ? files : files.withTruth(truth);
  }

  private List<Path> paths(Kind kind) {
    return switch (kind) {
      case ARRIVAL -> arrivals;
      case DIFFERENCE -> differences;
      case RANGE -> ranges;
      case SUM -> sums;
    };
  }

  public ReadOptions readOptions() {
    ReadOptions options = ReadOptions.defaults();
    for (String column : columns) {
      options = OptionValues.read("--column", column, pair(options::withColumn, "time=TOA"));
    }
    for (String unit : units) {
      options = OptionValues.read("--unit", unit, pair(options::withUnit, "time=ns"));
    }
    if (encoding != null) {
      options = options.withEncoding(charset(encoding));
    }
    options = decimal == null ? options : options.withDecimalMark(decimal);
    ReadOptions dated = dates == null ? options : options.withDateOrder(dates);
    return window == null
        ? dated
        : OptionValues.read(
            "--window",
            window,
            text -> dated.withWindow(Quantity.parse(text, Quantity.Kind.TIME).hi()));
  }

  private static Function<String, ReadOptions> pair(
      BiFunction<String, String, ReadOptions> setter, String example) {
    return text -> {
      int equals = text.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException("name the kind of column first, as in " + example);
      }
      return setter.apply(text.substring(0, equals), text.substring(equals + 1));
    };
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

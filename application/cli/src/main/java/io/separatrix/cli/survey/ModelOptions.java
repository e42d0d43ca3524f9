package io.separatrix.cli.survey;

import io.separatrix.cli.command.OptionValues;
import io.separatrix.formats.input.Quantity;
import io.separatrix.formats.input.Quantity.Kind;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.Survey;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Locator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user claims of the measurements: their errors, and the speed of the signal. */
public final class ModelOptions {
  private static final double SOUND_AT_ZERO_CELSIUS = 331.3;
  private static final double ZERO_CELSIUS = 273.15;

  @Option(
      names = "--error",
      paramLabel = "BOUND",
      description = "Measured minus true, as in 15m, 2ms or '[-0.1,0.6]m'.")
  private @Nullable String error;

  @Option(
      names = "--speed",
      paramLabel = "SPEED",
      description = "The signal's speed in m/s, as in 343 or '[330,345]'.")
  private @Nullable String speed;

  @Option(
      names = "--temperature",
      paramLabel = "DEGREES",
      description = "For sound in air, in Celsius, as in 20 or '[15,25]'.")
  private @Nullable String temperature;

  @Option(
      names = "--outliers",
      paramLabel = "K|auto",
      description = "Let up to K measurements of an event be wrong.")
  private String outliers = "0";

  @Option(
      names = "--sensor-error",
      paramLabel = "LENGTH",
      description = "How far a sensor may be from its stated position.")
  private String sensorError = "0";

  @Option(names = "--flat", description = "Ignore heights, and search a plane.")
  private boolean flat;

  /** The bound that applies to arrivals, if one is given. */
  public Optional<ErrorBound> timeError() {
    return Optional.ofNullable(error).map(text -> Quantity.parseBound(text, true));
  }

  /** The speed of signals that have no phase, if one is given. */
  public Optional<Interval> speed() {
    return temperature != null
        ? Optional.of(soundInAir(celsius(temperature)))
        : Optional.ofNullable(speed).map(ModelOptions::speeds);
  }

  public double sensorError() {
    return SearchOptions.length(sensorError).hi();
  }

  private static Interval soundInAir(Interval celsius) {
    Interval zero = Interval.parse("273.15");
    return Interval.parse("331.3").mul(celsius.add(zero).div(zero).sqrt());
  }

  public boolean isFlat() {
    return flat;
  }

  public boolean choosesOutliers() {
    return outliers.equalsIgnoreCase("auto");
  }

  /** Beside arrivals, a bare number as the error might be in seconds, and is refused. */
  public Locator locator(boolean hasArrivals) {
    Locator bounded =
        error == null
            ? Locator.withOwnErrors()
            : Locator.withError(
                OptionValues.read(
                    "--error", error, text -> Quantity.parseBound(text, hasArrivals)));
    Locator timed = withSpeed(flat ? bounded.flat() : bounded);
    Locator placed =
        OptionValues.read(
            "--sensor-error",
            sensorError,
            text -> timed.sensorError(SearchOptions.length(text).hi()));
    return choosesOutliers()
        ? placed.autoOutliers()
        : OptionValues.read("--outliers", outliers, text -> placed.outliers(count(text)));
  }

  private Locator withSpeed(Locator locator) {
    if (speed != null && temperature != null) {
      throw new IllegalArgumentException(
          "--temperature sets the speed: give it or --speed, not both");
    }
    if (speed != null) {
      return OptionValues.read("--speed", speed, text -> locator.speed(speeds(text)));
    }
    return temperature == null
        ? locator
        : OptionValues.read(
            "--temperature", temperature, text -> locator.temperature(celsius(text)));
  }

  private static Interval speeds(String text) {
    return Quantity.parse(text, Kind.SPEED).interval();
  }

  private static Interval celsius(String text) {
    return Quantity.parse(text, Kind.TEMPERATURE).interval();
  }

  private static int count(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("give a whole number, or auto", e);
    }
  }

  /** Adds what reading depends on. The values must have passed {@link #locator}. */
  public ReadOptions applyTo(ReadOptions given) {
    ReadOptions options = flat ? given.withOptionalHeights() : given;
    if (temperature != null) {
      double kelvins = ZERO_CELSIUS + celsius(temperature).lo();
      return options.withSlowestSpeed(SOUND_AT_ZERO_CELSIUS * Math.sqrt(kelvins / ZERO_CELSIUS));
    }
    return speed == null ? options : options.withSlowestSpeed(speeds(speed).lo());
  }

  /** Refuses arrivals without any speed, and says so when columns overrule the option. */
  public void checkSpeed(Survey survey, boolean hasArrivals, Notices notices) {
    boolean given = speed != null || temperature != null;
    if (hasArrivals && !given && !survey.hasSpeeds()) {
      throw new IllegalArgumentException(
          "arrivals need the signal's speed: give --speed in m/s, or --temperature for sound in air");
    }
    if (given && survey.hasSpeeds()) {
      notices.warn(
          "events with a speed or a temperature in the files use that, and not "
              + (speed != null ? "--speed" : "--temperature")
              + "; to ignore them, give --column speed= --column temperature=");
    }
  }

  /** Refuses a search without any bound, and says so when columns overrule the option. */
  public void checkError(Survey survey, Notices notices) {
    if (error == null && !survey.hasErrors()) {
      throw new IllegalArgumentException(
          "give --error, the most by which a measurement can be off, as in 15m or 2ms;"
              + " 'separatrix calibrate' helps to choose it");
    }
    if (error != null && survey.hasErrors()) {
      notices.warn(
          "measurements with an error bound in the files use that, and not --error;"
              + " to ignore them, give --column error=");
    }
  }

  /** A bound as it is typed in a shell. */
  public static String errorOption(ErrorBound bound) {
    String text = bound.toString();
    return "--error " + (text.startsWith("[") ? "'" + text + "'" : text);
  }
}

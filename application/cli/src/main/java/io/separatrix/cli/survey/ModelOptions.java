package io.separatrix.cli.survey;

import io.separatrix.cli.command.OptionValues;
import io.separatrix.formats.input.Quantity;
import io.separatrix.formats.input.Quantity.Kind;
import io.separatrix.formats.input.ReadOptions;
import io.separatrix.formats.input.Survey;
import io.separatrix.interval.Interval;
import io.separatrix.localization.ErrorBound;
import io.separatrix.localization.Locator;
import io.separatrix.localization.spi.PhysicalQuantity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user claims of the measurements: their errors, and the speed of the signal. */
public final class ModelOptions {

  @Option(
      names = "--error",
      paramLabel = "BOUND",
      description =
          "Measured minus true, as in 2ms, 5deg or '[-0.1,0.6]m'. Once for each quantity.")
  private List<String> errors = new ArrayList<>();

  @Option(
      names = "--speed",
      paramLabel = "SPEED",
      description = "The signal's speed in m/s, as in 343 or '[330,345]'; P=6463 for a phase.")
  private List<String> speeds = new ArrayList<>();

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
      names = "--late-outliers",
      paramLabel = "K",
      description = "Let up to K more be too late or too long, as echoes are.")
  private @Nullable String lateOutliers;

  @Option(
      names = "--sensor-error",
      paramLabel = "LENGTH",
      description = "How far a sensor may be from its stated position.")
  private @Nullable String sensorError;

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "A measured range is this times the true one, plus its error.")
  private @Nullable String scale;

  @Option(
      names = "--declination",
      paramLabel = "ANGLE",
      description = "How far east of true north the compass points, in degrees.")
  private @Nullable String declination;

  @Option(
      names = "--height-error",
      paramLabel = "LENGTH",
      description = "Use each event's height or depth in --events, to within this.")
  private @Nullable String heightError;

  @Option(names = "--flat", description = "Ignore heights, and search a plane.")
  private boolean flat;

  private final List<ErrorBound> bounds = new ArrayList<>();
  private @Nullable Interval plainSpeed;
  private OptionalDouble slowest = OptionalDouble.empty();

  public boolean isFlat() {
    return flat;
  }

  public boolean choosesOutliers() {
    return outliers.equalsIgnoreCase("auto");
  }

  public Locator locator(boolean hasArrivals) {
    return locator(hasArrivals, List.of(PhysicalQuantity.LENGTH, PhysicalQuantity.TIME));
  }

  /**
   * Reads the options; call it once, before the methods that give their values. Beside arrivals, a
   * bare number as the error might be in seconds, and is refused.
   */
  public Locator locator(boolean hasArrivals, List<PhysicalQuantity> quantities) {
    Locator locator = flat ? Locator.withOwnErrors().flat() : Locator.withOwnErrors();
    boolean needsUnit = hasArrivals || errors.size() > 1;
    for (String error : errors) {
      locator =
          with(
              locator,
              "--error",
              error,
              (l, t) -> bounded(l, Quantity.parseBound(t, quantities, needsUnit)));
    }
    locator = withSpeeds(locator);
    locator = with(locator, "--sensor-error", sensorError, (l, t) -> l.sensorError(metres(t)));
    locator = with(locator, "--height-error", heightError, (l, t) -> l.heightError(metres(t)));
    locator = with(locator, "--scale", scale, (l, t) -> l.scale(factor(t)));
    locator = with(locator, "--declination", declination, (l, t) -> l.declination(degrees(t)));
    locator =
        with(locator, "--late-outliers", lateOutliers, (l, t) -> l.lateOutliers(count(t, "")));
    return choosesOutliers()
        ? locator.autoOutliers()
        : with(locator, "--outliers", outliers, (l, t) -> l.outliers(count(t, ", or auto")));
  }

  /** Applies an option if it is given, so that a refusal names it. */
  static Locator with(
      Locator locator,
      String option,
      @Nullable String text,
      BiFunction<Locator, String, Locator> setter) {
    return text == null ? locator : OptionValues.read(option, text, t -> setter.apply(locator, t));
  }

  private Locator bounded(Locator locator, ErrorBound bound) {
    for (ErrorBound earlier : bounds) {
      if (earlier.quantity().equals(bound.quantity())) {
        throw new IllegalArgumentException(
            "there is already " + errorOption(earlier) + "; give one bound for each quantity");
      }
    }
    bounds.add(bound);
    return locator.error(bound);
  }

  private Locator withSpeeds(Locator given) {
    if (!speeds.isEmpty() && temperature != null) {
      throw new IllegalArgumentException(
          "--temperature sets the speed: give it or --speed, not both");
    }
    Locator locator =
        with(
            given,
            "--temperature",
            temperature,
            (l, t) -> l.temperature(Quantity.parse(t, Kind.TEMPERATURE).interval()));
    Set<String> phases = new HashSet<>();
    for (String speed : speeds) {
      locator = with(locator, "--speed", speed, (l, t) -> withSpeed(l, t, phases));
    }
    plainSpeed = locator.chosenSpeed().orElse(null);
    slowest = locator.slowestSpeed();
    return locator;
  }

  private Locator withSpeed(Locator locator, String text, Set<String> phases) {
    int equals = text.indexOf('=');
    String phase = text.substring(0, Math.max(0, equals)).strip();
    Interval speed = Quantity.parse(text.substring(equals + 1), Kind.SPEED).interval();
    if (!phases.add(phase)) {
      throw new IllegalArgumentException(
          phase.isEmpty()
              ? "there is already a speed; give a range as '[330,345]', or name each phase, as in P=6463"
              : "there is already a speed for " + phase);
    }
    return phase.isEmpty() ? locator.speed(speed) : locator.speed(phase, speed);
  }

  private static double metres(String text) {
    return SearchOptions.length(text).hi();
  }

  private static double degrees(String text) {
    if (text.contains("[")) {
      throw new IllegalArgumentException("give one angle, and allow for its doubt in --error");
    }
    return Quantity.parse(text, Kind.ANGLE).hi().doubleValue();
  }

  private static BigDecimal factor(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("give a number, such as 1.07", e);
    }
  }

  private static int count(String text, String otherwise) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("give a whole number" + otherwise, e);
    }
  }

  /** The error bounds as the user gave them, each with its unit. */
  public List<String> errorsInWords() {
    return errors.stream().map(error -> withUnit(error, "m")).toList();
  }

  private static String withUnit(String text, String unit) {
    return text.matches("(?s).*[\\d.\\]]") ? text + " " + unit : text;
  }

  /** The bound that applies to arrivals: the one in seconds, or else the one in metres. */
  public Optional<ErrorBound> timeError() {
    return bounds.stream()
        .filter(bound -> bound.isInSeconds() || bound.quantity().equals(PhysicalQuantity.LENGTH))
        .max(Comparator.comparing(ErrorBound::isInSeconds));
  }

  /** The speed of signals that have no phase, if one is given. */
  public Optional<Interval> speed() {
    return Optional.ofNullable(plainSpeed);
  }

  /** The speeds as the user gave them, each with its unit. */
  public List<String> speedsInWords() {
    if (temperature == null || plainSpeed == null) {
      return speeds.stream().map(speed -> withUnit(speed, "m/s")).toList();
    }
    String air = withUnit(temperature, "°C");
    return List.of(
        String.format(Locale.ROOT, "about %.1f m/s, in air at %s", plainSpeed.mid(), air));
  }

  public double sensorError() {
    return sensorError == null ? 0 : metres(sensorError);
  }

  /** Adds what reading depends on, and what the files are to be held against. */
  public ReadOptions applyTo(ReadOptions given) {
    ReadOptions options = flat ? given.withOptionalHeights() : given;
    for (ErrorBound bound : bounds) {
      options = options.withError(bound);
    }
    options = sensorError == null ? options : options.withSensorError(sensorError());
    options = heightError == null ? options : options.withEventHeights();
    return slowest.isPresent() ? options.withSlowestSpeed(slowest.getAsDouble()) : options;
  }

  /** Refuses arrivals without any speed, and says so when columns overrule the option. */
  public void checkSpeed(Survey survey, boolean hasArrivals, Notices notices) {
    boolean given = !speeds.isEmpty() || temperature != null;
    if (hasArrivals && !given && !survey.hasSpeeds()) {
      throw new IllegalArgumentException(
          "arrivals need the signal's speed: give --speed in m/s, or --temperature for sound in air");
    }
    if (given && survey.hasSpeeds()) {
      notices.warn(
          "events with a speed or a temperature in the files use that, and not "
              + (temperature == null ? "--speed" : "--temperature")
              + "; to ignore them, give --column speed= --column temperature=");
    }
  }

  /** Refuses a search without any bound, and says so when columns overrule the option. */
  public void checkError(Survey survey, Notices notices) {
    if (errors.isEmpty() && !survey.hasErrors()) {
      throw new IllegalArgumentException(
          "give --error, the most by which a measurement can be off, as in 15m or 2ms;"
              + " 'separatrix calibrate' helps to choose it");
    }
    if (!errors.isEmpty() && survey.hasErrors()) {
      notices.warn(
          "measurements with an error bound in the files use that, and not --error;"
              + " to ignore them, give --column error=");
    }
    if (heightError != null && (flat || !survey.hasHeights())) {
      throw new IllegalArgumentException(
          "--height-error needs a search in space: sensors with heights, and no --flat");
    }
  }

  public static String errorOption(ErrorBound bound) {
    String text = bound.toString();
    return "--error " + (text.startsWith("[") ? "'" + text + "'" : text);
  }
}

package io.separatrix.cli.survey;

import static io.separatrix.cli.survey.ModelOptions.with;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.expression.Frame;
import io.separatrix.formats.input.Quantity;
import io.separatrix.formats.input.Quantity.Kind;
import io.separatrix.formats.input.Survey;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.localization.Locator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where sources are searched for, and how finely. */
public final class SearchOptions {
  @Option(
      names = "--margin",
      paramLabel = "LENGTH",
      description = "Search only this far around an event's sensors.")
  private @Nullable String margin;

  @Option(
      names = "--frame",
      paramLabel = "BOX",
      description = "Search only this box, as in 'x=[0,500], y=[0,300]'.")
  private @Nullable String frame;

  @Option(
      names = "--height",
      paramLabel = "RANGE",
      description = "The source's possible heights, as in '[0,15]km'.")
  private @Nullable String height;

  @Option(
      names = "--max-range",
      paramLabel = "LENGTH",
      description = "The source is at most this far from every sensor of its event.")
  private @Nullable String maxRange;

  @Option(
      names = "--eps",
      paramLabel = "LENGTH",
      description = "Split boxes down to this size (default: from the error).")
  private @Nullable String eps;

  /** One length, in metres, between the doubles around it. */
  public static Interval length(String text) {
    if (text.contains("[")) {
      throw new IllegalArgumentException("give one length, as in 0.5 or 2km");
    }
    return Quantity.parse(text, Kind.LENGTH).interval();
  }

  public Locator applyTo(Locator given, Survey survey) {
    if (height != null && !survey.hasHeights()) {
      throw new IllegalArgumentException(
          "--height needs sensors with heights: add a z or height column, or leave it out");
    }
    if (frame != null && margin != null) {
      throw new IllegalArgumentException("--frame and --margin both say where to search: give one");
    }
    Locator locator = with(given, "--frame", frame, (l, t) -> l.frame(box(t, survey.isGeodetic())));
    locator = with(locator, "--margin", margin, (l, t) -> l.margin(length(t).hi()));
    locator = with(locator, "--height", height, (l, t) -> l.height(heights(t)));
    locator = with(locator, "--max-range", maxRange, (l, t) -> l.maxRange(length(t).hi()));
    return with(locator, "--eps", eps, (l, t) -> l.eps(length(t).hi()));
  }

  private static Interval heights(String text) {
    return text.toLowerCase(Locale.ROOT).contains("inf")
        ? Interval.parse(text)
        : Quantity.parse(text, Kind.LENGTH).interval();
  }

  /** The sides in the order of the sensors' coordinates, however they are written. */
  private static Box box(String text, boolean geodetic) {
    Frame parsed = Frame.parse(text);
    List<String> axes = axes(geodetic);
    List<String> names = new ArrayList<>(parsed.variables());
    names.replaceAll(
        name -> name.equals("lat") ? "latitude" : name.equals("lon") ? "longitude" : name);
    int count = names.size();
    if (count < 2 || count > 3 || !names.containsAll(axes.subList(0, count))) {
      throw new IllegalArgumentException(
          "for these sensors, give ranges of "
              + axes.get(0)
              + ", "
              + axes.get(1)
              + " and perhaps "
              + axes.get(2));
    }
    List<Interval> sides = new ArrayList<>();
    for (String axis : axes.subList(0, count)) {
      sides.add(parsed.box().get(names.indexOf(axis)));
    }
    return Box.of(sides);
  }

  /**
   * Says where the statuses hold.
   *
   * @param reach how far the search looked on the globe, where nothing else limited it
   */
  public String rule(OptionalDouble reach) {
    StringJoiner limits = new StringJoiner(", ").setEmptyValue("everywhere");
    if (frame != null) {
      limits.add(frame);
    }
    if (margin != null) {
      limits.add("each event's sensors, grown by " + metres(margin) + " m");
    }
    if (maxRange != null) {
      limits.add("within " + metres(maxRange) + " m of every sensor of an event");
    }
    if (reach.isPresent()) {
      long kilometres = (long) (reach.getAsDouble() / 1000);
      limits.add("up to " + kilometres + " km from each event's sensors, and no further");
    }
    return height == null
        ? limits.toString()
        : limits + ", at heights of " + heights(height) + " m";
  }

  private static String metres(String text) {
    return Quantity.parse(text, Kind.LENGTH).hi().stripTrailingZeros().toPlainString();
  }

  public void writeJson(JsonGenerator json, OptionalDouble reach) throws IOException {
    json.writeObjectFieldStart("frame");
    json.writeStringField("rule", rule(reach));
    if (reach.isPresent()) {
      json.writeNumberField("reach", reach.getAsDouble());
    }
    if (margin != null) {
      json.writeNumberField("margin", length(margin).hi());
    }
    json.writeEndObject();
  }

  public static List<String> axes(boolean geodetic) {
    return geodetic ? List.of("latitude", "longitude", "height") : List.of("x", "y", "z");
  }
}

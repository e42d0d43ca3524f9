package io.separatrix.cli.survey;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.cli.command.OptionValues;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where sources are searched for, and how finely. */
public final class SearchOptions {
  @Option(
      names = "--margin",
      paramLabel = "LENGTH",
      description = "Search this far around an event's sensors (default: twice their spread).")
  private @Nullable String margin;

  @Option(
      names = "--frame",
      paramLabel = "BOX",
      description = "Search this box instead, as in 'x=[0,500], y=[0,300]'.")
  private @Nullable String frame;

  @Option(
      names = "--height",
      paramLabel = "RANGE",
      description = "The source's possible heights, as in '[0,15]km'.")
  private @Nullable String height;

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

  public Locator applyTo(Locator locator, Survey survey) {
    if (height != null && !survey.hasHeights()) {
      throw new IllegalArgumentException(
          "--height needs sensors with heights: add a z or height column, or leave it out");
    }
    Locator framed = withFrame(locator, survey.isGeodetic());
    Locator raised =
        height == null
            ? framed
            : OptionValues.read("--height", height, text -> framed.height(heights(text)));
    return eps == null
        ? raised
        : OptionValues.read("--eps", eps, text -> raised.eps(length(text).hi()));
  }

  private Locator withFrame(Locator locator, boolean geodetic) {
    if (frame != null && margin != null) {
      throw new IllegalArgumentException("--frame and --margin both say where to search: give one");
    }
    if (frame != null) {
      return OptionValues.read("--frame", frame, text -> locator.frame(box(text, geodetic)));
    }
    return margin == null
        ? locator
        : OptionValues.read("--margin", margin, text -> locator.margin(length(text).hi()));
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

  /** The search frame in words. */
  public String rule() {
    String around = "each event's sensors, grown by ";
    String rule =
        frame != null
            ? frame
            : around
                + (margin == null
                    ? "twice their spread or their longest range"
                    : metres(margin) + " m");
    return height == null ? rule : rule + ", at heights of " + heights(height) + " m";
  }

  private static String metres(String text) {
    return Quantity.parse(text, Kind.LENGTH).hi().stripTrailingZeros().toPlainString();
  }

  public void writeJson(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("frame");
    json.writeStringField("rule", rule());
    if (margin != null) {
      json.writeNumberField("margin", length(margin).hi());
    }
    json.writeEndObject();
  }

  public static List<String> axes(boolean geodetic) {
    return geodetic ? List.of("latitude", "longitude", "height") : List.of("x", "y", "z");
  }
}

package io.separatrix.formats.text;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.contractors.Verdict;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.interval.Rounding;
import io.separatrix.paver.Summary;
import java.io.IOException;
import java.util.List;

/** The words and figures by which every output reports a paving. */
@SuppressWarnings("exports") // Only the command line sees this package, and it has Jackson.
public final class Summaries {
  private Summaries() {}

  /** Returns "inside", "outside" or "undecided". */
  public static String word(Verdict verdict) {
    return switch (verdict) {
      case INSIDE -> "inside";
      case OUTSIDE -> "outside";
      case UNDECIDED -> "undecided";
    };
  }

  /** Returns "length", "area" or "volume". */
  public static String measure(int dimension) {
    return dimension == 1 ? "length" : dimension == 2 ? "area" : "volume";
  }

  /**
   * Returns a verdict's volume as one number. Proved volumes round down, and the undecided one
   * takes up what the inside lost, so that their sum bounds the set from above.
   */
  public static double volume(Summary summary, Verdict verdict) {
    Interval volume = summary.volume(verdict);
    return verdict == Verdict.UNDECIDED
        ? Rounding.addUp(volume.hi(), summary.volume(Verdict.INSIDE).width())
        : volume.lo();
  }

  /** Writes the fields of a summary into an open object. */
  public static void write(JsonGenerator json, Summary summary) throws IOException {
    for (Verdict verdict : Verdict.values()) {
      json.writeObjectFieldStart(word(verdict));
      json.writeNumberField("boxes", summary.boxes(verdict));
      json.writeNumberField("volume", volume(summary, verdict));
      json.writeEndObject();
    }
    write(json, "volume", summary.volume());
    json.writeBooleanField("complete", summary.isComplete());
    json.writeNumberField("separations", summary.separations());
  }

  /** Writes a box as a field such as {@code "frame": {"x": [0, 1]}}. */
  public static void write(JsonGenerator json, String name, List<String> variables, Box box)
      throws IOException {
    json.writeObjectFieldStart(name);
    for (int axis = 0; axis < variables.size(); axis++) {
      write(json, variables.get(axis), box.get(axis));
    }
    json.writeEndObject();
  }

  /** Writes an interval as a field that holds its two ends. */
  public static void write(JsonGenerator json, String name, Interval interval) throws IOException {
    json.writeFieldName(name);
    json.writeArray(new double[] {interval.lo(), interval.hi()}, 0, 2);
  }
}

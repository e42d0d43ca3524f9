package io.separatrix.formats.tables;

import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A column whose title has been understood.
 *
 * @param name the part of the title that names it
 * @param remark the rest of the title, which usually is a unit
 */
public record Column(int index, String title, ColumnKind kind, String name, String remark) {
  private static final String UNIT_SIGNS = "°′″%";
  private static final Set<String> UTC = Set.of("utc", "gmt");
  private static final Set<String> HARMLESS =
      Set.of("wgs84", "utm", "local", "iso", "iso8601", "unix", "epoch");

  /** A prefix with one of these words makes a title mean something else, as in {@code std_x}. */
  private static final Set<String> OTHER_MEANING =
      Set.of(
          "error",
          "err",
          "sigma",
          "std",
          "sd",
          "var",
          "cov",
          "rms",
          "vel",
          "velocity",
          "v",
          "acc",
          "accel",
          "gyro",
          "mag",
          "orientation",
          "max",
          "min",
          "end",
          "delta",
          "d",
          "offset",
          "travel",
          "true",
          "server",
          "upload",
          "water",
          "bottom");

  /**
   * Reads a title as an accepted name, alone or followed by a unit, as in {@code time_ns}, {@code
   * timeNs} or {@code range (mm)}. Null if it cannot be read so.
   */
  static @Nullable Column match(
      int index, String title, ColumnKind kind, Predicate<String> accepted) {
    for (Column reading : readings(index, title, kind)) {
      if (accepted.test(reading.name)) {
        return reading;
      }
    }
    return null;
  }

  /**
   * Reads a title such as {@code deploy_lat} as a prefix and a title of the kind, or gives null.
   */
  static @Nullable Column matchPrefixed(int index, String title, ColumnKind kind) {
    int word = 0;
    for (int at = 1; at < Math.min(title.length(), DecimalReader.MAX_LENGTH); at++) {
      if (" _.".indexOf(title.charAt(at - 1)) >= 0 || startsWord(title, at)) {
        if (OTHER_MEANING.contains(CellText.key(title.substring(word, at)))) {
          return null;
        }
        word = at;
        Column rest = match(index, title.substring(at), kind, name -> kind.rank(name) >= 0);
        if (rest != null) {
          return new Column(index, title, kind, rest.name, rest.remark);
        }
      }
    }
    return null;
  }

  private static boolean startsWord(String title, int at) {
    return Character.isUpperCase(title.charAt(at)) && Character.isLowerCase(title.charAt(at - 1));
  }

  /** What stands before the name in the title. */
  String prefix() {
    return title.substring(0, Math.max(0, title.lastIndexOf(name)));
  }

  /** A column that the user chose, with the unit that ends its title, if one does. */
  public static Column chosen(int index, String title, ColumnKind kind) {
    List<Column> readings = readings(index, title, kind);
    for (Column reading : readings) {
      if (reading.statedUnit() != null) {
        return reading;
      }
    }
    return readings.get(readings.size() - 1);
  }

  /** The whole title as the name, and then ever shorter names. */
  private static List<Column> readings(int index, String title, ColumnKind kind) {
    List<Column> readings = new ArrayList<>();
    readings.add(whole(index, title, kind));
    for (int at = Math.min(title.length() - 1, DecimalReader.MAX_LENGTH); at > 0; at--) {
      char c = title.charAt(at);
      boolean bracket = "([{（".indexOf(c) >= 0;
      boolean gap = " _/-,.".indexOf(c) >= 0;
      if (bracket || gap || startsWord(title, at)) {
        String name = CellText.trim(title.substring(0, at));
        Column reading =
            new Column(index, title, kind, name, "").withRemark(title.substring(gap ? at + 1 : at));
        if (bracket
            || reading.statedUnit() != null
            || reading.isHarmless()
            || reading.countsSamples()) {
          readings.add(reading);
        }
      }
    }
    return readings;
  }

  /** Names are compared without punctuation, so a closing unit such as (°) must be kept apart. */
  private static Column whole(int index, String title, ColumnKind kind) {
    for (int at = title.length() - 1; at > 0; at--) {
      char c = title.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        break;
      }
      if (UNIT_SIGNS.indexOf(c) >= 0) {
        return new Column(index, title, kind, title, String.valueOf(c));
      }
    }
    return new Column(index, title, kind, title, "");
  }

  public Column withRemark(String text) {
    String bare = CellText.trim(CellText.plain(text));
    if (bare.length() > 1 && "([{".indexOf(bare.charAt(0)) >= 0) {
      bare = CellText.trim(bare.substring(1, bare.length() - 1));
    }
    boolean spelledOut = bare.startsWith("in ") || bare.startsWith("in_");
    return new Column(index, title, kind, name, spelledOut ? bare.substring(3) : bare);
  }

  @Nullable Unit statedUnit() {
    String symbol = kind == ColumnKind.SPEED && remark.equals("ms") ? "m/s" : remark;
    // The second part of a time is often called by its unit alone, as in sec and nsec.
    if (kind == ColumnKind.FRACTION && symbol.isEmpty()) {
      return PhysicalQuantity.TIME
          .findUnit(name)
          .or(() -> PhysicalQuantity.TIME.findUnit(name + "s"))
          .orElse(null);
    }
    return PhysicalQuantity.findUnit(symbol, kind.quantities).orElse(null);
  }

  /** Whether the title is that of a difference in time, where the plain column is in metres. */
  public boolean suggestsTime() {
    return kind != ColumnKind.TIME
        && !kind.label.equals(ColumnKind.DELAY.label)
        && Set.of("tdoa", "timedifference", "delay").contains(CellText.key(name));
  }

  boolean countsSamples() {
    return kind.quantities.contains(PhysicalQuantity.TIME)
        && CellText.key(remark.isEmpty() ? name : remark).startsWith("sample");
  }

  /** Whether the remark, not being a unit, leaves the unit as it would be without it. */
  boolean isHarmless() {
    return remark.isEmpty() || isUtc() || HARMLESS.contains(CellText.key(remark));
  }

  boolean isUtc() {
    return UTC.contains(CellText.key(remark));
  }
}

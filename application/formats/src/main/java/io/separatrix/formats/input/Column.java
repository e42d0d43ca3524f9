package io.separatrix.formats.input;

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
record Column(int index, String title, Role role, String name, String remark) {
  private static final String UNIT_SIGNS = "°′″%";
  private static final Set<String> UTC = Set.of("utc", "gmt");
  private static final Set<String> HARMLESS =
      Set.of("wgs84", "utm", "local", "iso", "iso8601", "unix", "epoch");

  /**
   * Reads a title as an accepted name, alone or followed by a unit, as in {@code time_ns}, {@code
   * timeNs} or {@code range (mm)}. Null if it cannot be read so.
   */
  static @Nullable Column match(int index, String title, Role role, Predicate<String> accepted) {
    for (Column reading : readings(index, title, role)) {
      if (accepted.test(reading.name)) {
        return reading;
      }
    }
    return null;
  }

  /** A column that the user chose, with the unit that ends its title, if one does. */
  static Column chosen(int index, String title, Role role) {
    List<Column> readings = readings(index, title, role);
    for (Column reading : readings) {
      if (reading.statedUnit() != null) {
        return reading;
      }
    }
    return readings.get(readings.size() - 1);
  }

  /** The whole title as the name, and then ever shorter names. */
  private static List<Column> readings(int index, String title, Role role) {
    List<Column> readings = new ArrayList<>();
    readings.add(whole(index, title, role));
    for (int at = Math.min(title.length() - 1, Decimals.MAX_LENGTH); at > 0; at--) {
      char c = title.charAt(at);
      boolean bracket = "([{（".indexOf(c) >= 0;
      boolean gap = " _/-,.".indexOf(c) >= 0;
      if (bracket
          || gap
          || (Character.isUpperCase(c) && Character.isLowerCase(title.charAt(at - 1)))) {
        String name = Text.trim(title.substring(0, at));
        Column reading =
            new Column(index, title, role, name, "").withRemark(title.substring(gap ? at + 1 : at));
        if (bracket || reading.statedUnit() != null || reading.isHarmless()) {
          readings.add(reading);
        }
      }
    }
    return readings;
  }

  /** Names are compared without punctuation, so a closing unit such as (°) must be kept apart. */
  private static Column whole(int index, String title, Role role) {
    for (int at = title.length() - 1; at > 0; at--) {
      char c = title.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        break;
      }
      if (UNIT_SIGNS.indexOf(c) >= 0) {
        return new Column(index, title, role, title, String.valueOf(c));
      }
    }
    return new Column(index, title, role, title, "");
  }

  Column withRemark(String text) {
    String bare = Text.trim(Text.plain(text));
    if (bare.length() > 1 && "([{".indexOf(bare.charAt(0)) >= 0) {
      bare = Text.trim(bare.substring(1, bare.length() - 1));
    }
    boolean spelledOut = bare.startsWith("in ") || bare.startsWith("in_");
    return new Column(index, title, role, name, spelledOut ? bare.substring(3) : bare);
  }

  @Nullable Unit statedUnit() {
    return Unit.find(role == Role.SPEED && remark.equals("ms") ? "m/s" : remark, role.kinds());
  }

  /** Whether the remark, not being a unit, leaves the unit as it would be without it. */
  boolean isHarmless() {
    return remark.isEmpty() || isUtc() || HARMLESS.contains(Text.key(remark));
  }

  boolean isUtc() {
    return UTC.contains(Text.key(remark));
  }
}

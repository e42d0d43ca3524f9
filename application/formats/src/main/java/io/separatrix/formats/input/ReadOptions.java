package io.separatrix.formats.input;

import io.separatrix.formats.input.Quantity.Kind;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

  /** A title chosen for a role; an empty one turns the role off. */
  record Mapping(Role role, String title) {}

  // Set only on a fresh copy, before it is handed out.
  @Nullable Charset encoding;
  @Nullable DecimalMark decimalMark;
  @Nullable DateOrder dateOrder;
  @Nullable BigDecimal window;
  double slowestSpeed;
  boolean heightsOptional;
  final List<Mapping> mappings = new ArrayList<>();
  final Map<Role, Unit> units = new EnumMap<>(Role.class);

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

  /** Without a window, derives one from the time that a wave this slow takes to cross the array. */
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
   * has one. An empty title has every column of that kind ignored.
   */
  public ReadOptions withColumn(String kind, String title) {
    ReadOptions copy = copy();
    copy.mappings.add(new Mapping(Role.named(kind), Text.trim(title)));
    return copy;
  }

  /** The unit, such as {@code ns}, of a kind of column wherever its title states none we know. */
  public ReadOptions withUnit(String kind, String symbol) {
    Role role = Role.named(kind);
    List<Kind> kinds = role.kinds();
    Unit unit = Unit.find(symbol, kinds);
    if (unit == null) {
      throw new IllegalArgumentException(
          Text.quote(symbol)
              + " is no unit of "
              + role.label()
              + (kinds.isEmpty() ? ", which has none" : "; use one of " + Unit.symbols(kinds)));
    }
    ReadOptions copy = copy();
    copy.units.put(role, unit);
    return copy;
  }

  private ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.encoding = encoding;
    copy.decimalMark = decimalMark;
    copy.dateOrder = dateOrder;
    copy.window = window;
    copy.slowestSpeed = slowestSpeed;
    copy.heightsOptional = heightsOptional;
    copy.mappings.addAll(mappings);
    copy.units.putAll(units);
    return copy;
  }
}

package io.separatrix.localization;

import io.separatrix.localization.provider.Bearing;
import io.separatrix.localization.provider.DistanceKind;
import io.separatrix.localization.spi.MeasurementKind;
import io.separatrix.localization.spi.PhysicalQuantity;
import io.separatrix.localization.spi.Unit;
import java.math.BigDecimal;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An immutable registry of kinds of measurement, for whoever reads their names. A locator needs
 * none, since each measurement carries its kind.
 *
 * @since 0.2
 */
public final class MeasurementKinds {
  /** The kind of {@link Measurement#arrival(Sensor, double)}. */
  public static final MeasurementKind ARRIVAL = new DistanceKind.Arrival();

  /** The kind of {@link Measurement#difference(Sensor, Sensor, double)}. */
  public static final MeasurementKind DIFFERENCE = new DistanceKind.Difference();

  /** The kind of {@link Measurement#range(Sensor, double)}. */
  public static final MeasurementKind RANGE = new DistanceKind.Range();

  /** The kind of {@link Measurement#sum(Sensor, Sensor, double)}. */
  public static final MeasurementKind SUM = new DistanceKind.Sum();

  /** The kind of {@link Measurement#bearing(Sensor, double)}. */
  public static final MeasurementKind BEARING = new Bearing();

  private final SortedMap<String, MeasurementKind> byName = new TreeMap<>();
  private final List<PhysicalQuantity> quantities =
      new ArrayList<>(
          List.of(PhysicalQuantity.LENGTH, PhysicalQuantity.TIME, PhysicalQuantity.ANGLE));

  private MeasurementKinds(Iterable<? extends MeasurementKind> kinds) {
    for (MeasurementKind kind : kinds) {
      MeasurementKind earlier = byName.putIfAbsent(requireWellFormed(kind).name(), kind);
      if (earlier != null) {
        throw new IllegalArgumentException(
            "two providers define the kind of measurement '"
                + kind.name()
                + "': "
                + describe(earlier)
                + " and "
                + describe(kind));
      }
      addQuantity(kind);
    }
  }

  /** Returns the kinds that lie beside this library, on the module path or the class path. */
  public static MeasurementKinds load() {
    return load(MeasurementKind.class.getClassLoader());
  }

  /** Returns the kinds that a class loader sees. */
  public static MeasurementKinds load(ClassLoader loader) {
    return of(ServiceLoader.load(MeasurementKind.class, loader));
  }

  /**
   * Returns a registry of exactly these kinds.
   *
   * @throws IllegalArgumentException if two share a name, two quantities share a unit, or a kind
   *     says of itself what {@link MeasurementKind} rules out
   */
  public static MeasurementKinds of(Iterable<? extends MeasurementKind> kinds) {
    return new MeasurementKinds(kinds);
  }

  /** Returns the kind that a constant stands for. */
  public static MeasurementKind of(Measurement.Kind constant) {
    return switch (constant) {
      case ARRIVAL -> ARRIVAL;
      case DIFFERENCE -> DIFFERENCE;
      case RANGE -> RANGE;
      case SUM -> SUM;
    };
  }

  /** Returns a registry of these kinds and one more, checked as by {@link #of(Iterable)}. */
  public MeasurementKinds with(MeasurementKind kind) {
    List<MeasurementKind> all = new ArrayList<>(byName.values());
    all.add(kind);
    return of(all);
  }

  /** Returns the kinds, ordered by name. */
  public List<MeasurementKind> all() {
    return List.copyOf(byName.values());
  }

  /** Returns the kind with this name, if there is one. */
  public Optional<MeasurementKind> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /**
   * Returns the kind with this name.
   *
   * @throws IllegalArgumentException if there is none, naming those that there are
   */
  public MeasurementKind named(String name) {
    MeasurementKind kind = byName.get(name);
    if (kind == null) {
      throw new IllegalArgumentException(
          "there is no kind of measurement '"
              + name
              + "'; the kinds are "
              + String.join(", ", byName.keySet()));
    }
    return kind;
  }

  /** Returns what an error bound may measure: length, time, angle and the plugins' quantities. */
  public List<PhysicalQuantity> quantities() {
    return List.copyOf(quantities);
  }

  /** A bound such as 3dB is told from the others by its unit alone. */
  private void addQuantity(MeasurementKind kind) {
    PhysicalQuantity quantity = kind.quantity();
    int known = quantities.indexOf(quantity);
    for (Unit unit : quantity.units()) {
      Unit other = PhysicalQuantity.findUnit(unit.symbol(), quantities).orElse(null);
      if (known < 0 && other != null) {
        throw malformed(kind, "its unit " + unit + " is already one of " + other.quantity());
      }
      if (known >= 0 && (other == null || !isSame(unit, other))) {
        throw malformed(kind, "the quantity " + quantity + " is already defined with other units");
      }
    }
    if (known < 0) {
      quantities.add(quantity);
    }
  }

  private static boolean isSame(Unit a, Unit b) {
    return a.quantity().equals(b.quantity())
        && a.toBase(BigDecimal.ONE).compareTo(b.toBase(BigDecimal.ONE)) == 0;
  }

  /** Returns a kind, unless what it says of itself would be misread. */
  static MeasurementKind requireWellFormed(MeasurementKind kind) {
    List<Integer> signs = kind.distanceSigns();
    if (!isName(kind.name())) {
      throw malformed(kind, "a name is a lower-case letter, then such letters, digits or '_'");
    }
    if (kind.sensorCount() < 1 || kind.sensorCount() > 2 || kind.columnTitles().isEmpty()) {
      throw malformed(kind, "it needs 1 or 2 sensors, and a title for its column");
    }
    boolean isSum =
        signs.size() == kind.sensorCount()
            && signs.get(0) == 1
            && Math.abs(signs.get(signs.size() - 1)) == 1
            && kind.quantity()
                .equals(
                    kind.sharesEmissionTime() ? PhysicalQuantity.TIME : PhysicalQuantity.LENGTH);
    if (!signs.isEmpty() && !isSum) {
      throw malformed(kind, "a sum of distances is a length, with the signs 1, or 1 and ±1");
    }
    if (kind.sharesEmissionTime() && signs.size() != 1) {
      throw malformed(kind, "only the distance to one sensor can share the emission time");
    }
    return kind;
  }

  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!((c >= 'a' && c <= 'z') || (i > 0 && ((c >= '0' && c <= '9') || c == '_')))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static IllegalArgumentException malformed(MeasurementKind kind, String reason) {
    return new IllegalArgumentException(
        "the kind of measurement '" + kind.name() + "' of " + describe(kind) + ": " + reason);
  }

  private static String describe(MeasurementKind kind) {
    CodeSource source = kind.getClass().getProtectionDomain().getCodeSource();
    return kind.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
  }
}

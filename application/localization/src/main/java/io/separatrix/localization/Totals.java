package io.separatrix.localization;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** The sums over a batch. Events that were refused count nowhere. */
public final class Totals {
  private final Map<Status, Long> byStatus = new EnumMap<>(Status.class);
  private final Map<String, Long> used = new TreeMap<>();
  private final Map<String, Long> suspected = new TreeMap<>();

  Totals() {}

  /**
   * Counts fixes that come from elsewhere than a batch. It is not safe to share.
   *
   * @since 0.2
   */
  public static final class Builder {
    private final Totals counted = new Totals();

    /** Starts from no events. */
    public Builder() {}

    /** Counts a fix and returns this builder. */
    public Builder add(Fix fix) {
      counted.add(fix);
      return this;
    }

    /** Returns the totals so far. */
    public Totals build() {
      Totals totals = new Totals();
      totals.byStatus.putAll(counted.byStatus);
      totals.used.putAll(counted.used);
      totals.suspected.putAll(counted.suspected);
      return totals;
    }
  }

  /** Is called only before this is handed out. */
  void add(Fix fix) {
    count(byStatus, fix.status());
    for (Sensor sensor : fix.event().sensors()) {
      count(used, sensor.id());
    }
    for (Sensor sensor : fix.suspects()) {
      count(suspected, sensor.id());
    }
  }

  private static <K> void count(Map<K, Long> counts, K key) {
    counts.put(key, counts.getOrDefault(key, 0L) + 1);
  }

  /** Returns the number of events. */
  public long events() {
    long sum = 0;
    for (long count : byStatus.values()) {
      sum += count;
    }
    return sum;
  }

  /** Returns the number of events with a status. */
  public long events(Status status) {
    return byStatus.getOrDefault(status, 0L);
  }

  /** Returns, in order of sensor id, the number of events in which each sensor took part. */
  public Map<String, Long> used() {
    return Collections.unmodifiableMap(used);
  }

  /** Returns, in order of id, how often each sensor was among {@link Fix#suspects}, if ever. */
  public Map<String, Long> suspected() {
    return Collections.unmodifiableMap(suspected);
  }
}

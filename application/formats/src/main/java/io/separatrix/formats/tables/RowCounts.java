package io.separatrix.formats.tables;

/**
 * How many rows of each event a file still holds, in a few bytes an event: names are kept only as
 * 64-bit hashes. Two names with one hash share a count, which makes a reader wait for the rows of
 * both, and so never cuts either short.
 */
final class RowCounts {
  private static final long EMPTY = 0;

  private long[] hashes = new long[1 << 8];
  private int[] counts = new int[hashes.length];
  private int size;

  void add(String key) {
    long hash = hash(key);
    int slot = slot(hash);
    if (hashes[slot] == EMPTY) {
      hashes[slot] = hash;
      size++;
    }
    counts[slot]++;
    if (size > hashes.length - hashes.length / 4) {
      grow();
    }
  }

  /** Counts one row off; false if none was expected. */
  boolean remove(String key) {
    return counts[slot(hash(key))]-- > 0;
  }

  boolean expects(String key) {
    return counts[slot(hash(key))] > 0;
  }

  /** The number of different names added. */
  int size() {
    return size;
  }

  private int slot(long hash) {
    int slot = (int) hash & (hashes.length - 1);
    while (hashes[slot] != EMPTY && hashes[slot] != hash) {
      slot = (slot + 1) & (hashes.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldHashes = hashes;
    int[] oldCounts = counts;
    hashes = new long[2 * oldHashes.length];
    counts = new int[hashes.length];
    for (int i = 0; i < oldHashes.length; i++) {
      if (oldHashes[i] != EMPTY) {
        int slot = slot(oldHashes[i]);
        hashes[slot] = oldHashes[i];
        counts[slot] = oldCounts[i];
      }
    }
  }

  private static long hash(String key) {
    long hash = key.length();
    for (int i = 0; i < key.length(); i++) {
      hash = (hash ^ key.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash == EMPTY ? 1 : hash;
  }
}

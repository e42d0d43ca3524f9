package io.separatrix.symmetry;

import java.util.Arrays;

/**
 * A colour for each symbol that sums up the terms it occurs in, so that a symmetry can only send a
 * symbol to one of the same colour. Colours are hashes: they prune the search, and exact matching
 * of terms has the last word.
 */
final class Colouring {
  private final Terms terms;
  private final long[] colours;
  private final long[] sorted;

  /** How many passes over the terms this colouring took. */
  final int passes;

  private Colouring(Terms terms, long[] start) {
    this.terms = terms;
    long[] current = start;
    long[] ordered = sortedCopy(current);
    int count = 0;
    int before = -1;
    while (distinct(ordered) > before && distinct(ordered) < ordered.length) {
      before = distinct(ordered);
      current = refine(terms, current);
      ordered = sortedCopy(current);
      count++;
    }
    colours = current;
    sorted = ordered;
    passes = count;
  }

  /** The colouring that every symmetry respects. */
  static Colouring of(Terms terms) {
    long[] colours = new long[terms.symbols()];
    for (int symbol = 0; symbol < colours.length; symbol++) {
      colours[symbol] = mix(terms.kind(symbol));
    }
    return new Colouring(terms, colours);
  }

  /** The finer colouring that follows from giving one symbol a colour of its own. */
  Colouring singleOut(int symbol) {
    long[] finer = colours.clone();
    // The count of colours keeps this one apart from symbols that were singled out before it.
    finer[symbol] = mix(finer[symbol] + distinct(sorted));
    return new Colouring(terms, finer);
  }

  long colour(int symbol) {
    return colours[symbol];
  }

  /** The first symbol that shares its colour, or -1. */
  int firstShared() {
    for (int symbol = 0; symbol < colours.length; symbol++) {
      if (onlySymbolOf(colours[symbol]) < 0) {
        return symbol;
      }
    }
    return -1;
  }

  boolean hasSameColoursAs(Colouring other) {
    return Arrays.equals(sorted, other.sorted);
  }

  /**
   * For each symbol the only one of its colour in {@code target}, or -1 where there is a choice.
   */
  int[] forcedImage(Colouring target) {
    int[] image = new int[colours.length];
    for (int symbol = 0; symbol < image.length; symbol++) {
      image[symbol] = target.onlySymbolOf(colours[symbol]);
    }
    return image;
  }

  private int onlySymbolOf(long colour) {
    int found = -1;
    for (int symbol = 0; symbol < colours.length; symbol++) {
      if (colours[symbol] == colour) {
        if (found >= 0) {
          return -1;
        }
        found = symbol;
      }
    }
    return found;
  }

  private static long[] refine(Terms terms, long[] colours) {
    long[] next = colours.clone();
    for (int term = 0; term < terms.factors.length; term++) {
      long hash = terms.magnitude[term];
      for (int symbol : terms.factors[term]) {
        hash += colours[symbol];
      }
      int previous = -1;
      long share = 0;
      for (int symbol : terms.factors[term]) {
        // Each further power adds a new share, which tells x² from two terms in x.
        share = mix(symbol == previous ? share : hash);
        next[symbol] += share;
        previous = symbol;
      }
    }
    for (int symbol = 0; symbol < next.length; symbol++) {
      next[symbol] = mix(next[symbol]);
    }
    return next;
  }

  private static long[] sortedCopy(long[] colours) {
    long[] copy = colours.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static int distinct(long[] sorted) {
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        count++;
      }
    }
    return count;
  }

  /** The output function of SplitMix64. */
  private static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}

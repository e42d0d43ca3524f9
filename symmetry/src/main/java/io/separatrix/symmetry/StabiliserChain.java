package io.separatrix.symmetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the symmetry group of some {@link Terms} without listing it.
 *
 * <p>Symbols b₀, b₁, … are pinned in turn until the colours leave no choice. Level k holds, for
 * each place that bₖ can take while b₀ … bₖ₋₁ stay, one symmetry that sends it there. Further
 * levels hold the independent pure sign changes. Every symmetry is a product of one member of each
 * level in exactly one way.
 */
final class StabiliserChain {
  /** Visits of a term or a symbol after which the search gives up: some seconds of work. */
  private static final long MAX_WORK = 400_000_000;

  private final Terms terms;
  private final BooleanSupplier stopped;
  private final List<Integer> base = new ArrayList<>();

  /** Entry k is the colouring with b₀ … bₖ₋₁ pinned. */
  private final List<Colouring> pinned = new ArrayList<>();

  private final List<SignedPermutation> generators = new ArrayList<>();
  private final List<List<SignedPermutation>> levels = new ArrayList<>();
  private long work;

  StabiliserChain(Terms terms, BooleanSupplier stopped) {
    this.stopped = stopped;
    this.terms = terms;
    Colouring colouring = Colouring.of(terms);
    pinned.add(colouring);
    for (int symbol = colouring.firstShared(); symbol >= 0; symbol = colouring.firstShared()) {
      base.add(symbol);
      colouring = colouring.singleOut(symbol);
      pinned.add(colouring);
    }
    // From the deepest level up, so that each level's generators spare searches in the next.
    for (int level = base.size() - 1; level >= 0; level--) {
      levels.add(completeLevel(level));
    }
    addSignChanges(colouring.forcedImage(colouring));
  }

  /** Symmetries that generate the group; none for the trivial group. */
  List<SignedPermutation> generators() {
    return generators;
  }

  /** Each symmetry is {@code a.compose(b).compose(c)…} for one choice from each list in turn. */
  List<List<SignedPermutation>> levels() {
    return levels;
  }

  private void addSignChanges(int[] unmoved) {
    SignEquations signs = Objects.requireNonNull(terms.signsFor(unmoved));
    for (int symbol = unmoved.length - 1; symbol >= 0; symbol--) {
      if (terms.isSigned(symbol) && signs.isFree(symbol)) {
        SignedPermutation change = signs.solve(unmoved, symbol);
        generators.add(change);
        levels.add(List.of(SignedPermutation.identity(unmoved.length), change));
      }
    }
  }

  private List<SignedPermutation> completeLevel(int level) {
    int symbol = base.get(level);
    Colouring colouring = pinned.get(level);
    boolean[] reached = new boolean[terms.symbols()];
    List<SignedPermutation> members = new ArrayList<>();
    members.add(SignedPermutation.identity(reached.length));
    reached[symbol] = true;
    for (int place = 0; place < reached.length; place++) {
      if (!reached[place] && colouring.colour(place) == colouring.colour(symbol)) {
        SignedPermutation found = search(level + 1, colouring.singleOut(place));
        if (found != null) {
          generators.add(found);
          closeOrbit(symbol, members, reached);
        }
      }
    }
    return members;
  }

  private void closeOrbit(int symbol, List<SignedPermutation> members, boolean[] reached) {
    for (int i = 0; i < members.size(); i++) {
      SignedPermutation member = members.get(i);
      for (SignedPermutation generator : generators) {
        int place = generator.source(member.source(symbol));
        if (!reached[place]) {
          reached[place] = true;
          members.add(member.compose(generator));
        }
      }
    }
  }

  /** A symmetry that carries the colouring pinned at this level to {@code target}, or null. */
  private @Nullable SignedPermutation search(int level, Colouring target) {
    spend(target.passes);
    Colouring source = pinned.get(level);
    if (!source.hasSameColoursAs(target)) {
      return null;
    }
    int[] image = source.forcedImage(target);
    SignEquations signs = terms.signsFor(image);
    if (signs == null) {
      return null;
    }
    if (level == base.size()) {
      return signs.solve(image, -1);
    }
    int symbol = base.get(level);
    for (int step = 0; step < image.length; step++) {
      // The symbol's own place comes first, which gives generators that move little.
      int place = (symbol + step) % image.length;
      if (target.colour(place) == source.colour(symbol)) {
        SignedPermutation found = search(level + 1, target.singleOut(place));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private void spend(int passes) {
    if (stopped.getAsBoolean()) {
      throw new CancellationException("the search for symmetries was stopped");
    }
    work += (passes + 4L) * (terms.factors.length + 4L * terms.symbols());
    if (work > MAX_WORK) {
      throw new IllegalArgumentException(
          "the search for the symmetries of "
              + terms.factors.length
              + " terms is past its limit of "
              + MAX_WORK
              + " steps: use fewer variables or equations");
    }
  }
}

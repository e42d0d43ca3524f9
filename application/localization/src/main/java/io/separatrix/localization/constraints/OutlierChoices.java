package io.separatrix.localization.constraints;

import static io.separatrix.localization.constraints.VertexCutter.NO_FACES;

import io.separatrix.localization.constraints.Allowance.Suspects;
import io.separatrix.localization.constraints.BoxExaminer.Detail;
import io.separatrix.localization.geometry.ClippedCube;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a box by each choice of outliers that matters in it. It is scratch space.
 *
 * <p>A cut by all the constraints names a few that imply the rest, or that leave nothing. To break
 * any other one gains nothing. So each of those few is left out in turn, and so on while outliers
 * are left. A constraint that has had its turn stays in afterwards, so no choice comes up twice.
 * Where the part has volume, only its faces' constraints can widen it. Only they get a turn, and
 * those that hid others from the cut.
 */
final class OutlierChoices {
  /** With more choices than this, halving the box is cheaper than trying each. */
  private static final int FEW_CHOICES = 8;

  /** A first cut that needs more constraints than this is bound to leave too many choices. */
  private static final int MOST_NEEDED = 12;

  /** After this many cuts the guess at the choices was wrong, and the rest stay undivided. */
  private static final int MOST_CUTS = 32;

  /** Up to this many choices pass on to the halves of a box as hypotheses of their own. */
  private static final int FEW_TO_CARRY = 2;

  /** What trying the choices came to. */
  enum Outcome {
    INSIDE,
    CUT,
    /** Nothing was done. */
    TOO_MANY
  }

  private final OutlierScreen screen;
  private final VertexCutter cutter = new VertexCutter();
  private final Elimination elimination;
  private final FittingParts parts;
  private Hypothesis open = new Hypothesis(new Constraint[0], 0, 0, Suspects.NONE, 1, 1);
  private Detail detail = Detail.NONE;

  // Bits of the hypothesis's constraints.
  private long all;
  private long breakable;
  private long costEarly;
  private long sets;

  /** Those that some cut needed. The others do not matter in the box. */
  private long needed;

  /** The choices that may fit, and whether they are known to hold every fit. */
  private final List<Hypothesis> found = new ArrayList<>();

  private boolean foundAll;

  /** How many more cuts may branch. */
  private int budget;

  OutlierChoices(Linearization field, OutlierScreen screen, FittingParts parts) {
    this.screen = screen;
    this.parts = parts;
    elimination = new Elimination(field, cutter);
  }

  /** Adds the parts of the hypothesis that was screened last, and lists what is left of it. */
  Outcome tryEach(Hypothesis screened, Detail wanted, List<Hypothesis> left) {
    start(screened, wanted);
    boolean suits = elimination.suits(open.constraints()) && !(breakable != 0 && screen.isBlurred);
    elimination.load(open, screen, suits ? all : all & ~breakable, detail == Detail.VOLUMES);
    Outcome outcome =
        suits ? leaveOut(all, 0, open.early(), open.total(), NO_FACES) : Outcome.TOO_MANY;
    if (outcome == Outcome.CUT && (!foundAll || found.size() > FEW_TO_CARRY)) {
      left.add(reunited());
    } else if (outcome == Outcome.CUT) {
      for (int i = 0; i < found.size(); i++) {
        found.get(i).addTo(left);
      }
    }
    return outcome;
  }

  /** After {@link Outcome#TOO_MANY}, cuts only by what may not be broken. */
  void keepWhole(List<Hypothesis> left) {
    if (cutLoosely()) {
      left.add(elimination.atSpeedsLeft(open));
    }
  }

  private void start(Hypothesis screened, Detail wanted) {
    open = screened;
    detail = wanted;
    Constraint[] constraints = open.constraints();
    int count = Math.min(constraints.length, Long.SIZE);
    all = -1L >>> (Long.SIZE - count);
    breakable = 0;
    costEarly = 0;
    sets = 0;
    for (int i = 0; i < count; i++) {
      sets |= constraints[i].set == null || screen.separations[i] == null ? 0 : 1L << i;
      if (open.total() > 0 && open.mayBreak(constraints[i])) {
        breakable |= 1L << i;
        costEarly |= (long) Hypothesis.earlyCost(constraints[i]) << i;
      }
    }
    needed = 0;
    found.clear();
    foundAll = true;
    budget = MOST_CUTS;
  }

  /** Tries the ways to leave out more of the constraints that are taken and not kept. */
  private Outcome leaveOut(long taken, long kept, int early, int total, int[] likely) {
    budget--;
    long candidates = total == 0 ? 0 : taken & breakable & (early > 0 ? all : ~costEarly);
    boolean mayGiveUp = taken == all && areTooMany(candidates, candidates, total);
    ClippedCube outer = parts.next();
    cutter.cutOuter(
        outer, taken, likely, detail.shallowestCut, mayGiveUp ? MOST_NEEDED : Long.SIZE);
    long binding = cutter.needed | (outer.isEmpty() ? 0 : sets & taken);
    if (binding == 0 && !outer.isEmpty()) {
      return Outcome.INSIDE;
    }
    needed |= binding;
    if ((binding & candidates) == 0) {
      if (!outer.isEmpty() && parts.add(sets & taken, screen.separations, cutter)) {
        found.add(elimination.atSpeedsLeft(open.with(open.select(binding), 0, 0)));
      }
      return Outcome.CUT;
    }
    int[] faces = outer.isEmpty() ? likely : cutter.faces(outer);
    boolean isSolid = !outer.isEmpty() && cutter.finished && outer.hasVolume();
    long suspects =
        candidates & binding & (isSolid ? cutter.sources(faces) | cutter.hiding | sets : all);
    if (budget <= 0 || areTooMany(suspects & ~kept, candidates & ~kept, total)) {
      return taken == all ? Outcome.TOO_MANY : keepUndivided(taken, early, total);
    }
    if (suspects != (binding & candidates)) {
      // To break one of the others gains nothing beyond this part, but may gain a little within it.
      foundAll &=
          !parts.add(sets & taken & ~candidates, screen.separations, suspects == 0 ? cutter : null);
    }
    long tried = kept;
    for (long rest = suspects & ~kept; rest != 0; rest &= rest - 1) {
      long bit = Long.lowestOneBit(rest);
      int earlyLeft = Math.min(early - Long.bitCount(bit & costEarly), total - 1);
      if (leaveOut(taken & ~bit, tried, earlyLeft, total - 1, faces) == Outcome.INSIDE) {
        return Outcome.INSIDE;
      }
      tried |= bit;
    }
    return Outcome.CUT;
  }

  /** Guesses that each later cut has as many suspects, unless all the candidates are fewer. */
  private boolean areTooMany(long suspects, long candidates, int total) {
    int count = Math.min(Long.bitCount(suspects) + total - 1, Long.bitCount(candidates));
    int choices = 1;
    for (int i = 0; i < Math.min(total, count - total) && choices <= FEW_CHOICES; i++) {
      choices = choices * (count - i) / (i + 1);
    }
    return choices > FEW_CHOICES;
  }

  private Outcome keepUndivided(long taken, int early, int total) {
    needed |= taken;
    if (cutLoosely()) {
      found.add(elimination.atSpeedsLeft(open.with(open.select(taken), early, total)));
    }
    return Outcome.CUT;
  }

  private boolean cutLoosely() {
    long taken = all & ~breakable;
    cutter.cutOuter(parts.next(), taken, NO_FACES, detail.shallowestCut, Long.SIZE);
    return parts.add(sets & taken, screen.separations, null);
  }

  /** Many choices are cheaper to find again in each half of the box than to carry there. */
  private Hypothesis reunited() {
    Hypothesis whole = open.with(open.select(needed), open.early(), open.total());
    if (!foundAll) {
      return whole;
    }
    double slow = open.fast();
    double fast = open.slow();
    for (Hypothesis choice : found) {
      slow = LinearRows.min(slow, choice.slow());
      fast = LinearRows.max(fast, choice.fast());
    }
    return whole.at(slow, fast);
  }
}

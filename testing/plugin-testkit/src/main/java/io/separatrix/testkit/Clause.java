package io.separatrix.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.separatrix.contractors.MonotoneArc;
import io.separatrix.contractors.Separation;
import io.separatrix.contractors.Separator;
import io.separatrix.interval.Box;
import java.util.Locale;
import java.util.function.BiConsumer;

/** The parts of the contract. Each draws its own boxes, so it can run alone. */
enum Clause {
  SOUNDNESS,
  COVERING,
  SPECIALIZATION,
  DEGENERATE_BOXES,
  THREAD_SAFETY,
  MINIMALITY;

  private static final int BOXES = 300;
  private static final int RACED_BOXES = 80;
  private static final int DESCENTS = 30;
  private static final int DEPTH = 12;

  void check(Specimen specimen) throws InterruptedException {
    Sampler sampler = new Sampler(specimen, name().hashCode());
    Judge judge = new Judge(specimen, sampler);
    try {
      switch (this) {
        case SOUNDNESS -> onBoxes(specimen, sampler, judge::requireSound);
        case COVERING -> onBoxes(specimen, sampler, Judge::requireCovering);
        case SPECIALIZATION -> specialization(specimen, sampler, judge);
        case DEGENERATE_BOXES -> degenerateBoxes(specimen, sampler, judge);
        case THREAD_SAFETY -> Race.run(specimen.separator(), sampler.boxes(RACED_BOXES));
        case MINIMALITY -> onBoxes(specimen, sampler, judge::requireMinimal);
      }
    } catch (AssertionError failure) {
      // Build tools show a dynamic test's number, and not its name.
      throw new AssertionError(specimen + ", " + this + ": " + failure.getMessage(), failure);
    }
  }

  private static void onBoxes(
      Specimen specimen, Sampler sampler, BiConsumer<Box, Separation> rule) {
    for (Box box : sampler.boxes(BOXES)) {
      rule.accept(box, specimen.separator().separate(box));
    }
  }

  /** Descends as a paver does, but into any sub-box, since the promise holds on all of them. */
  private static void specialization(Specimen specimen, Sampler sampler, Judge judge) {
    for (Box start : sampler.boxes(DESCENTS)) {
      Box box = start;
      Separator separator = specimen.separator();
      for (int level = 0; level < DEPTH; level++) {
        Separation separation = separator.separate(box);
        Judge.requireCovering(box, separation);
        judge.requireSound(box, separation);
        if (specimen.claimsMinimal()) {
          judge.requireMinimal(box, separation);
        }
        separator = separation.specializedOr(separator);
        if (separator instanceof MonotoneArc arc) {
          ArcRules.require(specimen, sampler, arc, box);
        }
        box = sampler.subBox(box);
      }
    }
  }

  private static void degenerateBoxes(Specimen specimen, Sampler sampler, Judge judge) {
    Separator separator = specimen.separator();
    for (Box box : sampler.degenerateBoxes()) {
      Separation separation = separator.separate(box);
      Judge.requireCovering(box, separation);
      judge.requireSound(box, separation);
      Separation again = separation.specializedOr(separator).separate(box);
      Judge.requireCovering(box, again);
      judge.requireSound(box, again);
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> separator.separate(Box.point(new double[separator.dimension() + 1])),
        "a box of another dimension must be refused");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

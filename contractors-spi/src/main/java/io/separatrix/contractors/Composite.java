package io.separatrix.contractors;

import io.separatrix.interval.Box;
import org.jspecify.annotations.Nullable;

/**
 * A set made of other sets. Composites may nest to any depth, so one loop runs the separations of
 * them all, each as a {@link Pass} that waits for the answers of its members.
 */
abstract class Composite implements Separator {
  private final int dimension;

  Composite(int dimension) {
    this.dimension = dimension;
  }

  /** Starts to separate a box. */
  abstract Pass begin(Box box);

  @Override
  public final int dimension() {
    return dimension;
  }

  @Override
  public final Separation separate(Box box) {
    return separate(box, Cancellation.NEVER);
  }

  @Override
  public final Separation separate(Box box, Cancellation cancellation) {
    Dimensions.requireSame(dimension, box.dimension());
    Pass pass = begin(box);
    while (true) {
      if (pass.member instanceof Composite inner) {
        Pass nested = inner.begin(pass.question);
        nested.outer = pass;
        pass = nested;
        continue;
      }
      Separation result = pass.accept(pass.member.separate(pass.question, cancellation));
      while (result != null) {
        if (pass.outer == null) {
          return result;
        }
        pass = pass.outer;
        result = pass.accept(result);
      }
      if (cancellation.isRequested()) {
        return Separation.of(box, box);
      }
    }
  }

  /** A separation under way, which needs a member to separate a box. */
  abstract static class Pass {
    Separator member;
    Box question;
    private @Nullable Pass outer;

    Pass(Separator member, Box question) {
      this.member = member;
      this.question = question;
    }

    /** Takes the member's answer. Returns the result, or null after naming the next member. */
    abstract @Nullable Separation accept(Separation answer);
  }
}

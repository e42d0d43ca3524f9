package io.separatrix.contractors;

import io.separatrix.interval.Box;
import io.separatrix.symmetry.SignedPermutation;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The combinations that {@link Contractor} offers. */
final class ContractorAlgebra {
  private ContractorAlgebra() {}

  record Nothing(int dimension) implements Contractor {
    @Override
    public Box contract(Box box) {
      Dimensions.requireSame(dimension, box.dimension());
      return Box.empty(dimension);
    }
  }

  record Given(int dimension, UnaryOperator<Box> contraction) implements Contractor {
    @Override
    public Box contract(Box box) {
      Dimensions.requireSame(dimension, box.dimension());
      return box.isEmpty() ? box : contraction.apply(box).intersect(box);
    }
  }

  /** A contractor made of others. Like a {@link Composite}, it nests without using the stack. */
  private abstract static class Combination implements Contractor {
    private final Contractor first;
    private final int dimension;

    Combination(Contractor first, int dimension) {
      Dimensions.requireSame(first.dimension(), dimension);
      this.first = first;
      this.dimension = dimension;
    }

    /** Returns what the first member is to contract. */
    Box forFirst(Box box) {
      return box;
    }

    /**
     * Takes a member's answer. Returns the result, or else sets {@link Call#second} and returns
     * what that member is to contract.
     */
    abstract Box accept(Call call, Box answer);

    @Override
    public final int dimension() {
      return dimension;
    }

    @Override
    public final Box contract(Box box) {
      return contract(box, Cancellation.NEVER);
    }

    @Override
    public final Box contract(Box box, Cancellation cancellation) {
      Call call = null;
      Contractor next = this;
      Box current = box;
      do {
        while (next instanceof Combination inner) {
          call = new Call(inner, current, call);
          current = inner.forFirst(current);
          next = inner.first;
        }
        current = next.contract(current, cancellation);
        for (next = null; next == null; ) {
          if (call == null) {
            return current;
          }
          current = call.combination.accept(call, current);
          next = call.second;
          call.second = null;
          call = next == null ? call.outer : call;
        }
      } while (!cancellation.isRequested());
      return box;
    }
  }

  /** A contraction under way. */
  private static final class Call {
    final Combination combination;
    final Box box;
    final @Nullable Call outer;
    @Nullable Box firstAnswer;
    @Nullable Contractor second;

    Call(Combination combination, Box box, @Nullable Call outer) {
      this.combination = combination;
      this.box = box;
      this.outer = outer;
    }
  }

  static final class Both extends Combination {
    private final Contractor second;

    Both(Contractor first, Contractor second) {
      super(first, second.dimension());
      this.second = second;
    }

    @Override
    Box accept(Call call, Box answer) {
      if (call.firstAnswer == null && !answer.isEmpty()) {
        call.firstAnswer = answer;
        call.second = second;
      }
      return answer;
    }
  }

  static final class Either extends Combination {
    private final Contractor second;

    Either(Contractor first, Contractor second) {
      super(first, second.dimension());
      this.second = second;
    }

    @Override
    Box accept(Call call, Box answer) {
      if (call.firstAnswer != null) {
        return call.firstAnswer.hull(answer);
      }
      call.firstAnswer = answer;
      call.second = second;
      return call.box;
    }
  }

  static final class Image extends Combination {
    private final SignedPermutation sigma;
    private final SignedPermutation inverse;

    Image(Contractor source, SignedPermutation sigma) {
      super(source, sigma.dimension());
      this.sigma = sigma;
      this.inverse = sigma.inverse();
    }

    @Override
    Box forFirst(Box box) {
      return inverse.apply(box);
    }

    @Override
    Box accept(Call call, Box answer) {
      return sigma.apply(answer);
    }
  }
}

package io.separatrix.expression;

import io.separatrix.interval.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * IEEE 1788 gives x^y no value for x &lt; 0, even where y happens to be whole. So {@code z = x^y
 * and y = 2} is proved empty there, which few users expect.
 */
final class PowerWarning {
  private PowerWarning() {}

  /** Words a warning for the first power with a variable exponent whose base may be negative. */
  static Optional<String> of(Comparison comparison, List<String> variables, Box ranges) {
    List<Expression> powers = new ArrayList<>();
    List<Expression> bases = new ArrayList<>();
    for (Expression term : Tape.subterms(comparison.compared())) {
      if (term.operation() == Operation.POW && term.operands().get(1).hasVariables()) {
        powers.add(term);
        bases.add(term.operands().get(0));
      }
    }
    if (powers.isEmpty()) {
      return Optional.empty();
    }
    Tape tape = Tape.compile(bases, variables);
    Values values = tape.load(ranges);
    boolean evaluated = Forward.run(tape, values);
    for (int i = 0; i < powers.size(); i++) {
      if (!evaluated || values.lo(tape.roots[i]) < 0) {
        String base = Source.shorten(bases.get(i).toString());
        return Optional.of(
            "the power "
                + base
                + "^"
                + Source.shorten(powers.get(i).operands().get(1).toString())
                + " has no value where "
                + base
                + " is negative, even if its exponent is whole there, so those points are left"
                + " out; only a constant whole exponent takes a negative base");
      }
    }
    return Optional.empty();
  }
}

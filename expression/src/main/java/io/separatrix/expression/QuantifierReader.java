package io.separatrix.expression;

import io.separatrix.contractors.Band;
import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.expression.Node.Kind;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code exists} and {@code forall}. */
final class QuantifierReader {
  /** The share of its widest range down to which a quantifier bisects, unless told otherwise. */
  private static final double DEFAULT_PRECISION = 1e-3;

  private final SetReader sets;
  private final Source source;
  private final Node call;
  private final List<Node> bindings = new ArrayList<>();
  private final List<Interval> sides = new ArrayList<>();
  private Scope scope;

  QuantifierReader(SetReader sets, Node call, Scope scope) {
    this.sets = sets;
    this.source = sets.source();
    this.call = call;
    this.scope = scope;
  }

  Separator read() {
    // Equations can be solved for the variables of nested quantifiers only if those are one.
    Node body = call;
    while (body.kind() == Kind.CALL && body.text().equals(call.text())) {
      body = bind(body).ungrouped();
    }
    List<Separator> rims = rims();
    if (call.text().equals("forall")) {
      return project(rims, sets.read(body, scope).not()).not();
    }
    List<Separator> branches = new ArrayList<>();
    List<RootWitness> witnesses = new ArrayList<>();
    boolean union = body.kind() == Kind.OR && !body.children().isEmpty();
    for (Node branch : union ? body.children() : List.of(body)) {
      Conjunction parts = sets.conjunction(branch, scope);
      branches.add(parts.whole());
      int equations = parts.equationCount();
      if (equations > 0 && equations <= sides.size()) {
        witnesses.add(witness(parts, rims));
      }
    }
    Separator projection = project(rims, Separator.anyOf(branches));
    return witnesses.isEmpty()
        ? projection
        : sets.budget()
            .metered(new EquationImage(projection, witnesses, witnesses.size() < branches.size()));
  }

  /** Adds the variables of one quantifier to the scope, and returns its set. */
  private Node bind(Node quantifier) {
    int last = quantifier.children().size() - 1;
    if (last < 1) {
      throw source.error(
          quantifier, call.text() + " is written as in " + call.text() + "(z=[-1,1], A)");
    }
    List<Node> own = quantifier.children().subList(0, last);
    Frame bound = Frame.read(source, own);
    scope = source.at(quantifier, () -> scope.quantifying(bound));
    if (!bound.box().isBounded()) {
      throw source.error(quantifier, "a quantified range must be bounded: " + bound.box());
    }
    bindings.addAll(own);
    for (int i = 0; i < last; i++) {
      sides.add(bound.box().get(i));
    }
    return quantifier.child(last);
  }

  /** The box of the ranges is rounded outward, and a value in its rim is no witness. */
  private List<Separator> rims() {
    List<Separator> rims = new ArrayList<>();
    for (Node binding : bindings) {
      Band range = ExpressionReader.band(source, binding.child(1));
      if (!range.certain().equals(range.possible())) {
        Comparison within = Expression.variable(binding.child(0).text()).in(range);
        rims.add(sets.language().compile(within, scope.variables()));
      }
    }
    return rims;
  }

  private RootWitness witness(Conjunction parts, List<Separator> rims) {
    Box ranges = Box.entire(scope.dimension());
    for (int i = 0; i < sides.size(); i++) {
      ranges = ranges.with(scope.dimension() - sides.size() + i, sides.get(i));
    }
    List<Separator> conditions = new ArrayList<>(rims);
    conditions.add(Separator.of(ranges));
    conditions.add(sets.budget().metered(parts.withoutEquations()));
    return new RootWitness(
        new SystemTape(parts.comparisons(), scope.variables()),
        Separator.allOf(conditions),
        Box.of(sides),
        eps());
  }

  private double eps() {
    return sets.language()
        .precision()
        .orElse(Math.max(Box.of(sides).maxWidth() * DEFAULT_PRECISION, Double.MIN_NORMAL));
  }

  private Separator project(List<Separator> rims, Separator set) {
    Box range = Box.of(sides);
    double eps = eps();
    List<Separator> conditions = new ArrayList<>(rims);
    conditions.add(set);
    return source.at(
        call,
        () ->
            sets.budget()
                .loop(Separator.allOf(conditions), all -> Separators.exists(all, range, eps)));
  }
}

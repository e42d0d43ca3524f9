package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import java.util.ArrayList;
import java.util.List;

/**
 * The members of a run of {@code and}, with its comparisons kept for the methods that need them.
 */
final class Conjunction {
  private final int dimension;
  private final List<Separator> members = new ArrayList<>();
  private final List<Separator> besidesEquations = new ArrayList<>();
  private final List<Separator> besidesComparisons = new ArrayList<>();
  private final List<Comparison> comparisons = new ArrayList<>();

  Conjunction(int dimension) {
    this.dimension = dimension;
  }

  void add(Comparison comparison, Separator set) {
    comparisons.add(comparison);
    members.add(set);
    if (!SystemTape.isEquation(comparison)) {
      besidesEquations.add(set);
    }
  }

  void add(Separator set) {
    members.add(set);
    besidesEquations.add(set);
    besidesComparisons.add(set);
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  List<Separator> otherSets() {
    return besidesComparisons;
  }

  int equationCount() {
    return members.size() - besidesEquations.size();
  }

  Separator whole() {
    return allOf(members, dimension);
  }

  Separator withoutEquations() {
    return allOf(besidesEquations, dimension);
  }

  /** The intersection of any number of sets, also of none. */
  static Separator allOf(List<Separator> sets, int dimension) {
    return sets.isEmpty() ? Separator.everything(dimension) : Separator.allOf(sets);
  }
}

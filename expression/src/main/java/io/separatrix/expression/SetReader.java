package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.expression.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads syntax as a set. */
record SetReader(
    Source source,
    SetLanguage language,
    Recognition recognition,
    Budget budget,
    Set<Integer> warned) {
  private static final int MAX_WARNINGS = 5;

  Separator read(Node grouped, Scope scope) {
    Node node = grouped.ungrouped();
    return switch (node.kind()) {
      case OR ->
          node.children().isEmpty()
              ? Separator.nothing(scope.dimension())
              : Separator.anyOf(readAll(node.children(), scope));
      case AND, COMPARISON -> conjunction(node, scope).whole();
      case NOT -> read(node.child(0), scope).not();
      case CALL -> call(node, scope);
      default -> throw notASet(node, scope);
    };
  }

  List<Separator> readAll(List<Node> nodes, Scope scope) {
    List<Separator> sets = new ArrayList<>();
    for (Node node : nodes) {
      sets.add(read(node, scope));
    }
    return sets;
  }

  Conjunction conjunction(Node node, Scope scope) {
    Conjunction parts = new Conjunction(scope.dimension());
    addTo(parts, node, scope);
    return parts;
  }

  private void addTo(Conjunction parts, Node grouped, Scope scope) {
    Node node = grouped.ungrouped();
    if (node.kind() == Kind.AND) {
      for (Node member : node.children()) {
        addTo(parts, member, scope);
      }
    } else if (node.kind() == Kind.COMPARISON) {
      addComparisons(parts, node, scope);
    } else {
      parts.add(read(node, scope));
    }
  }

  private void addComparisons(Conjunction parts, Node chain, Scope scope) {
    for (Node operand : chain.children()) {
      if (operand.kind() == Kind.CALL
          && !Functions.NAMES.contains(operand.text())
          && setNames().contains(operand.text())) {
        throw source.error(
            operand, operand.text() + "(...) is a set already, and cannot be compared");
      }
    }
    for (Comparison comparison : ComparisonReader.read(source, chain, scope.variables())) {
      parts.add(
          comparison,
          source.at(chain, () -> language.compile(comparison, scope.variables(), recognition)));
      if (warned.size() < MAX_WARNINGS && !warned.contains(chain.offset())) {
        PowerWarning.of(comparison, scope.variables(), scope.ranges())
            .ifPresent(warning -> warn(chain, warning));
      }
    }
  }

  private void warn(Node at, String warning) {
    warned.add(at.offset());
    language.warn(String.valueOf(source.error(at, warning).getMessage()));
  }

  private Separator call(Node call, Scope scope) {
    if (FormReader.NAMES.contains(call.text())) {
      return new FormReader(this, call, scope).read();
    }
    ShapeProvider shape = language.shapes().find(call.text()).orElse(null);
    if (shape != null) {
      return new ShapeReader(source, shape, call, scope).read();
    }
    if (Functions.NAMES.contains(call.text())) {
      throw notASet(call, scope);
    }
    List<String> known = setNames();
    known.addAll(Functions.NAMES);
    throw source.error(call, Names.unknown("shape", call.text(), known));
  }

  private SetLanguageException notASet(Node node, Scope scope) {
    if (node.kind() == Kind.NAME && !scope.variables().contains(node.text())) {
      List<String> known = setNames();
      if (known.contains(node.text())) {
        return source.error(node, node.text() + " needs its arguments: " + node.text() + "(...)");
      }
      known.addAll(scope.variables());
      return source.error(node, Names.unknown("name", node.text(), known));
    }
    // A fault within the expression, such as an unknown name, is the better message.
    new ExpressionReader(source, scope.variables()).read(node);
    return source.error(
        node,
        "expected a set, but found an expression; compare it, as in '... <= 0' or '... in [0,1]'");
  }

  private List<String> setNames() {
    List<String> names = new ArrayList<>();
    for (ShapeProvider provider : language.shapes().providers()) {
      names.add(provider.id());
    }
    names.addAll(FormReader.NAMES);
    return names;
  }
}

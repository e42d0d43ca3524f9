package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.expression.Node.Kind;
import java.util.ArrayList;
import java.util.List;

/** Reads syntax as a set. */
record SetReader(Source source, SetLanguage language, Recognition recognition, Budget budget) {
  Separator read(Node grouped, Scope scope) {
    Node node = grouped.ungrouped();
    return switch (node.kind()) {
      case OR -> Separator.anyOf(readAll(node.children(), scope));
      case AND -> Separator.allOf(readAll(node.children(), scope));
      case NOT -> read(node.child(0), scope).not();
      case COMPARISON -> comparisons(node, scope);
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

  private Separator comparisons(Node chain, Scope scope) {
    for (Node operand : chain.children()) {
      if (operand.kind() == Kind.CALL
          && !Functions.NAMES.contains(operand.text())
          && setNames().contains(operand.text())) {
        throw source.error(
            operand, operand.text() + "(...) is a set already, and cannot be compared");
      }
    }
    List<Separator> sets = new ArrayList<>();
    for (Comparison comparison : ComparisonReader.read(source, chain, scope.variables())) {
      sets.add(
          source.at(chain, () -> language.compile(comparison, scope.variables(), recognition)));
    }
    return Separator.allOf(sets);
  }

  private Separator call(Node call, Scope scope) {
    if (FormReader.NAMES.contains(call.text())) {
      return new FormReader(this, call, scope).read();
    }
    ShapeProvider shape = language.shapes().find(call.text()).orElse(null);
    if (shape != null) {
      return fit(new ShapeReader(source, shape).read(call), call, scope);
    }
    if (Functions.NAMES.contains(call.text())) {
      throw notASet(call, scope);
    }
    List<String> known = setNames();
    known.addAll(Functions.NAMES);
    throw source.error(call, Names.unknown("shape", call.text(), known));
  }

  /** Within a quantifier, a shape of the frame's dimension still applies to the frame. */
  private Separator fit(Separator shape, Node call, Scope scope) {
    int dimension = shape.dimension();
    if (dimension == scope.dimension()) {
      return shape;
    }
    if (!scope.startsWithSpaceOf(dimension)) {
      String mend =
          dimension > scope.dimension()
              ? ""
              : "; choose them, as in on(("
                  + String.join(",", scope.variables().subList(0, dimension))
                  + "), "
                  + call.text()
                  + "(...))";
      throw source.error(
          call,
          "this "
              + call.text()
              + " takes "
              + dimension
              + " variables, but there are "
              + scope
              + mend);
    }
    int[] axes = new int[dimension];
    for (int i = 0; i < dimension; i++) {
      axes[i] = i;
    }
    return Separators.onAxes(shape, scope.dimension(), axes);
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

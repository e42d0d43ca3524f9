package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.expression.Node.Kind;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import io.separatrix.symmetry.SignedPermutation;
import java.util.ArrayList;
import java.util.List;

/** Reads one call of the set algebra. */
final class FormReader {
  static final List<String> NAMES =
      List.of(
          "atLeast", "image", "exists", "forall", "on", "product", "affine", "fixpoint", "paving");

  private final SetReader sets;
  private final Source source;
  private final Node call;
  private final Scope scope;
  private final int count;

  FormReader(SetReader sets, Node call, Scope scope) {
    this.sets = sets;
    this.source = sets.source();
    this.call = call;
    this.scope = scope;
    this.count = call.children().size();
  }

  Separator read() {
    return switch (call.text()) {
      case "atLeast" -> atLeast();
      case "image" -> image();
      case "exists", "forall" -> new QuantifierReader(sets, call, scope).read();
      case "on" -> {
        require(count == 2, "on((x,z), A)");
        yield product();
      }
      case "product" -> product();
      case "affine" -> affine();
      case "fixpoint" -> {
        require(count == 1, "fixpoint(A)");
        yield sets.budget().loop(last(scope), Separators::fixpoint);
      }
      default -> paving();
    };
  }

  private Separator atLeast() {
    require(count >= 2, "atLeast(2, A, B, C)");
    int k = ExpressionReader.whole(source, call.child(0));
    List<Separator> members = sets.readAll(call.children().subList(1, count), scope);
    return source.at(call.child(0), () -> Separators.atLeast(k, members));
  }

  private Separator image() {
    require(count == 2, "image((2,-1), A)");
    List<Node> entries = perVariable(call.child(0), "a signed permutation");
    int[] oneLine = new int[entries.size()];
    for (int i = 0; i < oneLine.length; i++) {
      oneLine[i] = ExpressionReader.whole(source, entries.get(i));
    }
    SignedPermutation sigma = source.at(call.child(0), () -> SignedPermutation.of(oneLine));
    return last(scope.beforeMoving()).image(sigma);
  }

  private Separator product() {
    require(count >= 2 && count % 2 == 0, "product((x,y), A, (z), B)");
    List<String> taken = new ArrayList<>();
    List<Separator> factors = new ArrayList<>();
    for (int i = 0; i < count; i += 2) {
      Node list = call.child(i);
      List<Node> names = list.kind() == Kind.PARENTHESES ? list.children() : List.of(list);
      int[] axes = new int[names.size()];
      for (int k = 0; k < axes.length; k++) {
        axes[k] = axis(names.get(k), taken);
      }
      Separator factor = sets.read(call.child(i + 1), source.at(list, () -> scope.select(axes)));
      factors.add(Separators.onAxes(factor, scope.dimension(), axes));
    }
    return Separator.allOf(factors);
  }

  /** Finds a variable that is not yet taken, and takes it. */
  private int axis(Node name, List<String> taken) {
    if (name.kind() != Kind.NAME) {
      throw source.error(name, "expected the name of a variable, as in (x,z)");
    }
    int axis = scope.variables().indexOf(name.text());
    if (axis < 0) {
      throw source.error(name, Names.unknown("variable", name.text(), scope.variables()));
    }
    if (taken.contains(name.text())) {
      throw source.error(name, "the variable " + Source.quote(name.text()) + " is named twice");
    }
    taken.add(name.text());
    return axis;
  }

  private Separator affine() {
    require(count == 3, "affine(((1,0),(0,1)), (3,4), A), with a matrix by rows and an offset");
    List<Node> rows = perVariable(call.child(0), "a list of rows");
    Interval[][] matrix = new Interval[rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = vector(rows.get(i), "a row");
    }
    Box offset = Box.of(vector(call.child(1), "an offset"));
    Separator set = last(scope.beforeMoving());
    return source.at(call, () -> Separators.affine(set, matrix, offset));
  }

  private Separator paving() {
    require(count == 1 && call.child(0).kind() == Kind.QUOTED, "paving(\"file.csv\")");
    Node name = call.child(0);
    String failure = "cannot read the paving '" + name.text() + "': ";
    Separator set =
        source.load(
            name, failure, () -> sets.language().pavings().load(name.text(), scope.variables()));
    if (set.dimension() != scope.dimension()) {
      throw source.error(name, failure + "it has " + set.dimension() + " variables, not " + scope);
    }
    return set;
  }

  private Separator last(Scope within) {
    return sets.read(call.child(count - 1), within);
  }

  private Interval[] vector(Node node, String what) {
    List<Node> entries = perVariable(node, what);
    Interval[] vector = new Interval[entries.size()];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = ExpressionReader.band(source, entries.get(i)).possible();
    }
    return vector;
  }

  private List<Node> perVariable(Node node, String what) {
    if (node.kind() != Kind.PARENTHESES || node.children().size() != scope.dimension()) {
      throw source.error(
          node, "expected " + what + " in parentheses, with an entry for each variable: " + scope);
    }
    return node.children();
  }

  private void require(boolean wellFormed, String example) {
    if (!wellFormed) {
      throw source.error(call, call.text() + " is written as in " + example);
    }
  }
}

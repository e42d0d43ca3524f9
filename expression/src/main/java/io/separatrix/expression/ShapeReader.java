package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.Separators;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.expression.ExpressionReader.Ends;
import io.separatrix.expression.Node.Kind;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one call of a shape, with the named arguments that its provider describes. */
final class ShapeReader {
  /** Where in the quantified ranges a moving shape is tried, until one place gives a shape. */
  private static final double[] TRIALS = {0.5, 0.382, 0.854, 0.09};

  private final Source source;
  private final ShapeProvider shape;
  private final Node call;
  private final Scope scope;

  /** Each argument, given the box that the variables are in. */
  private final Map<String, Function<Box, Argument>> arguments = new HashMap<>();

  private boolean moving;

  ShapeReader(Source source, ShapeProvider shape, Node call, Scope scope) {
    this.source = source;
    this.shape = shape;
    this.call = call;
    this.scope = scope;
  }

  Separator read() {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (Parameter parameter : shape.parameters()) {
      parameters.put(parameter.name(), parameter);
    }
    String takes = shape.id() + " takes " + String.join(", ", parameters.keySet());
    for (Node binding : call.children()) {
      if (!binding.isBinding()) {
        throw source.error(binding, "expected name=value (" + takes + ")");
      }
      String name = binding.child(0).text();
      Parameter parameter = parameters.get(name);
      if (parameter == null) {
        throw source.error(
            binding, Names.unknown("parameter", name, parameters.keySet()) + " (" + takes + ")");
      }
      if (arguments.put(name, argument(binding.child(1), depth(parameter), parameter)) != null) {
        throw source.error(binding, "the parameter '" + name + "' is given twice");
      }
    }
    Separator trial = fit(source.at(call, this::tryOut));
    return moving
        ? new MovingShape(scope.dimension(), scope.quantified().size(), box -> fit(create(box)))
        : trial;
  }

  private Separator tryOut() {
    double[] point = new double[scope.dimension()];
    for (int trial = 0; ; trial++) {
      for (int axis = point.length - scope.quantified().size(); axis < point.length; axis++) {
        double share = TRIALS[trial];
        point[axis] = (1 - share) * scope.ranges().lo(axis) + share * scope.ranges().hi(axis);
      }
      try {
        return create(Box.point(point));
      } catch (IllegalArgumentException refusal) {
        if (!moving || trial == TRIALS.length - 1) {
          throw refusal;
        }
      }
    }
  }

  private Separator create(Box box) {
    Map<String, Argument> values = new HashMap<>();
    arguments.forEach((name, argument) -> values.put(name, argument.apply(box)));
    return shape.create(Arguments.of(shape, values));
  }

  /** Within a quantifier, a shape of the frame's dimension still applies to the frame. */
  private Separator fit(Separator set) {
    int dimension = set.dimension();
    if (dimension == scope.dimension()) {
      return set;
    }
    if (!scope.startsWithSpaceOf(dimension)) {
      String advice =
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
              + advice);
    }
    int[] axes = new int[dimension];
    for (int i = 0; i < dimension; i++) {
      axes[i] = i;
    }
    return Separators.onAxes(set, scope.dimension(), axes);
  }

  /** The levels of parentheses around each number, which tell a vector (1) from a grouped 1. */
  private static int depth(Parameter parameter) {
    return switch (parameter.kind()) {
      case NUMBER, BAND -> 0;
      case VECTOR -> 1;
      case POINTS -> 2;
      case POINT_LISTS -> 3;
    };
  }

  private Function<Box, Argument> argument(Node node, int depth, Parameter parameter) {
    Node value = depth == 0 ? node.ungrouped() : node;
    if ((value.kind() == Kind.PARENTHESES) != (depth > 0)) {
      throw source.error(
          value, shape.id() + " needs " + parameter + " to be " + parameter.kind().description());
    }
    if (depth > 0) {
      List<Function<Box, Argument>> elements = new ArrayList<>();
      for (Node element : value.children()) {
        elements.add(argument(element, depth - 1, parameter));
      }
      return box -> {
        List<Argument> entries = new ArrayList<>(elements.size());
        elements.forEach(element -> entries.add(element.apply(box)));
        return Argument.of(entries);
      };
    }
    if (mentions(value, scope.quantified())) {
      moving = true;
      return movingArgument(value);
    }
    Argument fixed = fixedArgument(value);
    return box -> fixed;
  }

  private static boolean mentions(Node node, List<String> names) {
    for (Node child : node.children()) {
      if (mentions(child, names)) {
        return true;
      }
    }
    return node.kind() == Kind.NAME && names.contains(node.text());
  }

  private Argument fixedArgument(Node value) {
    if (value.kind() == Kind.BRACKETS) {
      return Argument.of(ExpressionReader.band(source, value));
    }
    Constant number = ExpressionReader.constant(source, value);
    BigDecimal decimal = number.decimal();
    return decimal == null ? Argument.of(number.enclosure()) : Argument.of(decimal);
  }

  private Function<Box, Argument> movingArgument(Node value) {
    ExpressionReader reader = new ExpressionReader(source, scope.quantified());
    if (value.kind() != Kind.BRACKETS) {
      Tape number = Tape.compile(reader.read(value), scope.variables());
      return box -> Argument.of(enclose(number, box));
    }
    Ends ends = reader.ends(value);
    Tape lower = compile(ends.lower());
    Tape upper = compile(ends.upper());
    return box ->
        Argument.of(
            ExpressionReader.between(
                lower == null ? null : enclose(lower, box),
                upper == null ? null : enclose(upper, box)));
  }

  private @Nullable Tape compile(@Nullable Expression end) {
    return end == null ? null : Tape.compile(end, scope.variables());
  }

  private static Interval enclose(Tape tape, Box box) {
    Values values = tape.load(box);
    if (!Forward.run(tape, values) || values.hasMarks()) {
      throw new IllegalArgumentException("an argument of this shape is undefined");
    }
    return values.get(tape.roots[0]);
  }
}

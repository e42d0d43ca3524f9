package io.separatrix.expression;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.expression.Node.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the named arguments of a shape, as its provider describes them. */
record ShapeReader(Source source, ShapeProvider shape) {
  Separator read(Node call) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (Parameter parameter : shape.parameters()) {
      parameters.put(parameter.name(), parameter);
    }
    String takes = shape.id() + " takes " + String.join(", ", parameters.keySet());
    Map<String, Argument> arguments = new HashMap<>();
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
    return source.at(call, () -> shape.create(Arguments.of(shape, arguments)));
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

  private Argument argument(Node node, int depth, Parameter parameter) {
    Node value = depth == 0 ? node.ungrouped() : node;
    if ((value.kind() == Kind.PARENTHESES) != (depth > 0)) {
      throw source.error(
          value, shape.id() + " needs " + parameter + " to be " + parameter.kind().description());
    }
    if (depth > 0) {
      List<Argument> elements = new ArrayList<>();
      for (Node element : value.children()) {
        elements.add(argument(element, depth - 1, parameter));
      }
      return Argument.of(elements);
    }
    if (value.kind() == Kind.BRACKETS) {
      return Argument.of(ExpressionReader.band(source, value));
    }
    Constant number = ExpressionReader.constant(source, value);
    BigDecimal decimal = number.decimal();
    return decimal == null ? Argument.of(number.enclosure()) : Argument.of(decimal);
  }
}

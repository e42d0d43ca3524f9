package io.separatrix.contractors.shape;

import io.separatrix.contractors.Band;
import io.separatrix.interval.Box;
import io.separatrix.interval.Interval;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The checked arguments of one shape, by name. Each getter throws {@link IllegalStateException} for
 * a name that was not given, or that was declared with another kind.
 */
public final class Arguments {
  private final List<Parameter> parameters;
  private final Map<String, Argument> values;

  private Arguments(List<Parameter> parameters, Map<String, Argument> values) {
    this.parameters = parameters;
    this.values = values;
  }

  /**
   * Checks values against a provider's parameters.
   *
   * @throws IllegalArgumentException for an unknown name, a missing value or one of the wrong kind
   */
  public static Arguments of(ShapeProvider shape, Map<String, Argument> values) {
    List<Parameter> parameters = shape.parameters();
    for (String name : values.keySet()) {
      if (find(parameters, name) == null) {
        throw new IllegalArgumentException(
            shape.id() + " has no parameter '" + name + "'; it takes " + parameters);
      }
    }
    for (Parameter parameter : parameters) {
      Argument value = values.get(parameter.name());
      if (value == null ? parameter.isRequired() : !value.hasDepth(depth(parameter.kind()))) {
        throw new IllegalArgumentException(
            shape.id() + " needs " + parameter + " to be " + parameter.kind().description());
      }
    }
    return new Arguments(parameters, Map.copyOf(values));
  }

  /** Returns whether an optional parameter was given. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Returns an enclosure of a number. */
  public Interval number(String name) {
    return get(name, Parameter.Kind.NUMBER).band().possible();
  }

  /** Returns a band. */
  public Band band(String name) {
    return get(name, Parameter.Kind.BAND).band();
  }

  /** Returns an enclosure of a vector, which has at least one side. */
  public Box vector(String name) {
    return toBox(get(name, Parameter.Kind.VECTOR));
  }

  /**
   * Returns a vector's entries, if all were given as exact decimals. They settle what enclosures
   * cannot, such as whether two points are the same.
   */
  public Optional<List<BigDecimal>> exactVector(String name) {
    List<BigDecimal> entries = new ArrayList<>();
    for (Argument element : get(name, Parameter.Kind.VECTOR).elements()) {
      BigDecimal exact = element.exact();
      if (exact == null) {
        return Optional.empty();
      }
      entries.add(exact);
    }
    return Optional.of(List.copyOf(entries));
  }

  /** Returns enclosures of points, perhaps none. Their dimensions are not checked. */
  public List<Box> points(String name) {
    return toBoxes(get(name, Parameter.Kind.POINTS));
  }

  /** Returns lists of points, perhaps none. */
  public List<List<Box>> pointLists(String name) {
    return get(name, Parameter.Kind.POINT_LISTS).elements().stream()
        .map(Arguments::toBoxes)
        .toList();
  }

  private Argument get(String name, Parameter.Kind kind) {
    Parameter parameter = find(parameters, name);
    Argument value = values.get(name);
    if (parameter == null || parameter.kind() != kind || value == null) {
      throw new IllegalStateException("no argument '" + name + "' of kind " + kind);
    }
    return value;
  }

  private static @Nullable Parameter find(List<Parameter> parameters, String name) {
    for (Parameter parameter : parameters) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    return null;
  }

  private static int depth(Parameter.Kind kind) {
    return switch (kind) {
      case NUMBER, BAND -> 0;
      case VECTOR -> 1;
      case POINTS -> 2;
      case POINT_LISTS -> 3;
    };
  }

  private static List<Box> toBoxes(Argument points) {
    return points.elements().stream().map(Arguments::toBox).toList();
  }

  private static Box toBox(Argument vector) {
    Interval[] sides = new Interval[vector.elements().size()];
    for (int i = 0; i < sides.length; i++) {
      sides[i] = vector.elements().get(i).band().possible();
    }
    return Box.of(sides);
  }
}

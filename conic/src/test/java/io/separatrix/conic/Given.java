package io.separatrix.conic;

import io.separatrix.contractors.Separator;
import io.separatrix.contractors.shape.Argument;
import io.separatrix.contractors.shape.Arguments;
import io.separatrix.contractors.shape.Parameter;
import io.separatrix.contractors.shape.ShapeProvider;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Exact decimals as a shape's arguments. */
final class Given implements ShapeProvider {
  private Given() {}

  static Arguments vectors(Map<String, BigDecimal[]> vectors) {
    Map<String, Argument> values = new HashMap<>();
    vectors.forEach(
        (name, entries) ->
            values.put(name, Argument.of(Arrays.stream(entries).map(Argument::of).toList())));
    return Arguments.of(new Given(), values);
  }

  static BigDecimal[] decimals(String text) {
    return Arrays.stream(text.trim().split(" +")).map(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  @Override
  public String id() {
    return "given";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of("q", "a", "b").stream()
        .map(name -> Parameter.optional(name, Parameter.Kind.VECTOR, ""))
        .toList();
  }

  @Override
  public Separator create(Arguments arguments) {
    return Conic.of(arguments).area();
  }
}

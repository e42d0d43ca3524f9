package io.separatrix.contractors.shape;

import io.separatrix.contractors.Separator;
import io.separatrix.symmetry.Polynomial;
import java.util.List;
import java.util.Optional;

/**
 * The service that adds a shape. Declare it with {@code provides} in {@code module-info.java} and
 * in {@code META-INF/services}, so that it is found on either path. Providers are safe to share.
 */
public interface ShapeProvider {
  /** Returns the shape's name in the set language: a letter, then letters, digits or '_'. */
  String id();

  /** Returns the shape's parameters. */
  List<Parameter> parameters();

  /**
   * Builds the shape. The arguments have been checked against the kinds of {@link #parameters}.
   *
   * @throws IllegalArgumentException if their values make no such shape, saying why
   */
  Separator create(Arguments arguments);

  /** Returns one line that says which points the shape holds. */
  default String description() {
    return "";
  }

  /**
   * Returns a separator for {@code polynomial ≤ 0}, if that set is one of this provider's shapes.
   *
   * @param variables the axes of the space in order, which include the polynomial's variables
   */
  default Optional<Separator> recognize(Polynomial polynomial, List<String> variables) {
    return Optional.empty();
  }
}

package io.separatrix.contractors.shape;

import io.separatrix.contractors.Separator;
import io.separatrix.symmetry.Polynomial;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** An immutable registry of shape providers. Load it once and share it. */
public final class Shapes {
  private final SortedMap<String, ShapeProvider> providers;

  private Shapes(SortedMap<String, ShapeProvider> providers) {
    this.providers = providers;
  }

  /** Returns the shapes that lie beside this library, on the module path or the class path. */
  public static Shapes load() {
    return load(ShapeProvider.class.getClassLoader());
  }

  /** Returns the shapes that a class loader sees. */
  public static Shapes load(ClassLoader loader) {
    return of(ServiceLoader.load(ShapeProvider.class, loader));
  }

  /**
   * Returns a registry of exactly these providers.
   *
   * @throws IllegalArgumentException if an id is not a name, or two providers share one
   */
  public static Shapes of(Iterable<? extends ShapeProvider> providers) {
    SortedMap<String, ShapeProvider> byId = new TreeMap<>();
    for (ShapeProvider provider : providers) {
      String id = provider.id();
      if (!isName(id)) {
        throw new IllegalArgumentException(
            "the shape id '" + id + "' of " + describe(provider) + " is not a name");
      }
      ShapeProvider earlier = byId.putIfAbsent(id, provider);
      if (earlier != null) {
        throw new IllegalArgumentException(
            "two providers define the shape '"
                + id
                + "': "
                + describe(earlier)
                + " and "
                + describe(provider));
      }
    }
    return new Shapes(byId);
  }

  /**
   * Returns a registry of these shapes and one more.
   *
   * @throws IllegalArgumentException if its id is not a name, or is taken
   */
  public Shapes with(ShapeProvider provider) {
    List<ShapeProvider> all = new ArrayList<>(providers.values());
    all.add(provider);
    return of(all);
  }

  /** Returns the providers, ordered by id. */
  public List<ShapeProvider> providers() {
    return List.copyOf(providers.values());
  }

  /** Returns the provider with this id, if there is one. */
  public Optional<ShapeProvider> find(String id) {
    return Optional.ofNullable(providers.get(id));
  }

  /**
   * Builds a shape.
   *
   * @throws IllegalArgumentException if there is no such shape, or it refuses the arguments
   */
  public Separator create(String id, Map<String, Argument> arguments) {
    ShapeProvider provider = providers.get(id);
    if (provider == null) {
      throw new IllegalArgumentException(
          "there is no shape '" + id + "'; the plugins present offer " + providers.keySet());
    }
    return provider.create(Arguments.of(provider, arguments));
  }

  /**
   * Returns a separator for {@code polynomial ≤ 0} from the first provider, by id, that has one.
   */
  public Optional<Separator> recognize(Polynomial polynomial, List<String> variables) {
    for (ShapeProvider provider : providers.values()) {
      Optional<Separator> recognized = provider.recognize(polynomial, variables);
      if (recognized.isPresent()) {
        return recognized;
      }
    }
    return Optional.empty();
  }

  private static boolean isName(String id) {
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if (!(Character.isLetter(c) || (i > 0 && (Character.isDigit(c) || c == '_')))) {
        return false;
      }
    }
    return !id.isEmpty();
  }

  private static String describe(ShapeProvider provider) {
    CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
    return provider.getClass().getName() + (source == null ? "" : " in " + source.getLocation());
  }
}

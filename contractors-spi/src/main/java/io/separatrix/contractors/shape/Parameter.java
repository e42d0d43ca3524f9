package io.separatrix.contractors.shape;

/** A named input of a shape, which describes itself to the parser and to users. */
public final class Parameter {
  /** What a parameter takes. */
  public enum Kind {
    /** One value, such as {@code 0.5}; brackets mean a value known only to lie between them. */
    NUMBER("a number such as 0.5"),
    /** A range such as {@code [7.9,8.1]}; a number stands for the range of that one value. */
    BAND("a range such as [1,2]"),
    /** Numbers in parentheses, such as {@code (13,7)}. */
    VECTOR("a vector such as (1,2)"),
    /** Vectors in parentheses, such as {@code ((0,0),(4,0),(2,3))}. */
    POINTS("a list of points such as ((0,0),(4,0),(2,3))"),
    /** Lists of points in parentheses. */
    POINT_LISTS("a list of lists of points such as (((0,0),(4,0),(2,3)))");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** Returns a phrase for users, with an example. */
    public String description() {
      return description;
    }
  }

  private final String name;
  private final Kind kind;
  private final String description;
  private final boolean required;

  private Parameter(String name, Kind kind, String description, boolean required) {
    this.name = name;
    this.kind = kind;
    this.description = description;
    this.required = required;
  }

  /** Returns a parameter that must be given. */
  public static Parameter required(String name, Kind kind, String description) {
    return new Parameter(name, kind, description, true);
  }

  /** Returns a parameter that may be left out; see {@link Arguments#has}. */
  public static Parameter optional(String name, Kind kind, String description) {
    return new Parameter(name, kind, description, false);
  }

  /** Returns the name before the '=' in the set language. */
  public String name() {
    return name;
  }

  /** Returns what the parameter takes. */
  public Kind kind() {
    return kind;
  }

  /** Returns a few words on its meaning. */
  public String description() {
    return description;
  }

  /** Returns whether it must be given. */
  public boolean isRequired() {
    return required;
  }

  @Override
  public String toString() {
    return name;
  }
}

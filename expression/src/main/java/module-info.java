import org.jspecify.annotations.NullMarked;

/** Expressions, their contractors and the set language. */
@NullMarked
module io.separatrix.expression {
  requires transitive io.separatrix.contractors;

  exports io.separatrix.expression;
}

import org.jspecify.annotations.NullMarked;

/** Expressions, their contractors and the set language. */
@NullMarked
@SuppressWarnings("module") // The solver is compiled after this module.
module io.separatrix.expression {
  requires transitive io.separatrix.contractors;

  exports io.separatrix.expression;
  exports io.separatrix.expression.spi to
      io.separatrix.solver;
}

import org.jspecify.annotations.NullMarked;

/** Encloses the solutions of equations, and proves that they exist. */
@NullMarked
module io.separatrix.solver {
  requires transitive io.separatrix.expression;

  exports io.separatrix.solver;
}

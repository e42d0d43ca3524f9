import org.jspecify.annotations.NullMarked;

/** Minimal conic and quadric separators, from one seed and its symmetries. */
@NullMarked
module io.separatrix.conic {
  requires transitive io.separatrix.contractors;

  exports io.separatrix.conic;
}

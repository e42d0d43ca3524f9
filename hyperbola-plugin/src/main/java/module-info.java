import org.jspecify.annotations.NullMarked;

/** The shapes hyperbola and rangeDifference. */
@NullMarked
module io.separatrix.hyperbola {
  requires transitive io.separatrix.contractors;
  requires io.separatrix.conic;
}

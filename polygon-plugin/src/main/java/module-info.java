import org.jspecify.annotations.NullMarked;

/** The shape polygon. */
@NullMarked
module io.separatrix.polygon {
  requires transitive io.separatrix.contractors;
}

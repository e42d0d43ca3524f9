import org.jspecify.annotations.NullMarked;

/** The shape sector. */
@NullMarked
module io.separatrix.sector {
  requires transitive io.separatrix.contractors;
}

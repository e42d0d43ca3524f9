import org.jspecify.annotations.NullMarked;

/** The shapes ellipse, range and rangeSum. */
@NullMarked
module io.separatrix.ellipse {
  requires transitive io.separatrix.contractors;
  requires io.separatrix.conic;
}

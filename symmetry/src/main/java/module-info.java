import org.jspecify.annotations.NullMarked;

/** The hyperoctahedral group, exact polynomials and conjugate pairs. */
@NullMarked
module io.separatrix.symmetry {
  requires transitive io.separatrix.interval;

  exports io.separatrix.symmetry;
}

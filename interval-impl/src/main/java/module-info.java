import org.jspecify.annotations.NullMarked;

/** Directed rounding and elementary functions. */
@NullMarked
module io.separatrix.interval.impl {
  requires io.separatrix.interval;
}

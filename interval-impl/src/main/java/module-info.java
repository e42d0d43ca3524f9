import org.jspecify.annotations.NullMarked;

/** Directed rounding and elementary functions. */
@NullMarked
module io.separatrix.interval.impl {
  requires io.separatrix.interval;

  provides io.separatrix.interval.spi.Arithmetic with
      io.separatrix.interval.impl.FmaArithmetic;
}

import org.jspecify.annotations.NullMarked;

/** Intervals, boxes and the service interface for directed rounding. */
@NullMarked
module io.separatrix.interval {
  requires static transitive org.jspecify;

  exports io.separatrix.interval;
  exports io.separatrix.interval.spi;

  uses io.separatrix.interval.spi.Arithmetic;
}

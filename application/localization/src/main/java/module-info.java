import org.jspecify.annotations.NullMarked;

/** From sensors, measurements and error bounds to regions. */
@NullMarked
module io.separatrix.localization {
  requires transitive io.separatrix.paver;

  exports io.separatrix.localization;
}

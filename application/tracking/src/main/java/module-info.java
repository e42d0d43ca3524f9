import org.jspecify.annotations.NullMarked;

/** Tracks of moving sources, and clocks that disagree. */
@NullMarked
module io.separatrix.tracking {
  requires transitive io.separatrix.localization;

  exports io.separatrix.tracking;
  exports io.separatrix.tracking.clocks;
}

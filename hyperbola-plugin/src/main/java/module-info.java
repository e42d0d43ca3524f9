import org.jspecify.annotations.NullMarked;

/** The shapes hyperbola and rangeDifference. */
@NullMarked
module io.separatrix.hyperbola {
  requires transitive io.separatrix.contractors;
  requires io.separatrix.conic;

  exports io.separatrix.hyperbola;

  provides io.separatrix.contractors.shape.ShapeProvider with
      io.separatrix.hyperbola.provider.HyperbolaProvider,
      io.separatrix.hyperbola.provider.RangeDifferenceProvider;
}

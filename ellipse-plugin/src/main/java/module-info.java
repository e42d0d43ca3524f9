import org.jspecify.annotations.NullMarked;

/** The shapes ellipse, range and rangeSum. */
@NullMarked
module io.separatrix.ellipse {
  requires transitive io.separatrix.contractors;
  requires io.separatrix.conic;

  exports io.separatrix.ellipse;

  provides io.separatrix.contractors.shape.ShapeProvider with
      io.separatrix.ellipse.provider.EllipseProvider,
      io.separatrix.ellipse.provider.RangeProvider,
      io.separatrix.ellipse.provider.RangeSumProvider;
}

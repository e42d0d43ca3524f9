import org.jspecify.annotations.NullMarked;

/** The shape polygon. */
@NullMarked
module io.separatrix.polygon {
  requires transitive io.separatrix.contractors;

  exports io.separatrix.polygon;

  provides io.separatrix.contractors.shape.ShapeProvider with
      io.separatrix.polygon.provider.PolygonProvider;
}

import org.jspecify.annotations.NullMarked;

/** The shape sector. */
@NullMarked
module io.separatrix.sector {
  requires transitive io.separatrix.contractors;

  exports io.separatrix.sector;

  provides io.separatrix.contractors.shape.ShapeProvider with
      io.separatrix.sector.provider.SectorProvider;
}

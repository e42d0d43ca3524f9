import org.jspecify.annotations.NullMarked;

/** Contractors, separators, their algebra and the shape provider SPI. */
@NullMarked
module io.separatrix.contractors {
  requires transitive io.separatrix.interval;
  requires transitive io.separatrix.symmetry;

  exports io.separatrix.contractors;
  exports io.separatrix.contractors.shape;

  uses io.separatrix.contractors.shape.ShapeProvider;
}

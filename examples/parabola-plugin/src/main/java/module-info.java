import org.jspecify.annotations.NullMarked;

/** Adds the shape parabola. */
@NullMarked
module org.example.parabola {
  requires io.separatrix.contractors;

  provides io.separatrix.contractors.shape.ShapeProvider with
      org.example.parabola.Parabola;
}

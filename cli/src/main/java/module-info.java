import org.jspecify.annotations.NullMarked;

/** The separatrix command. */
@NullMarked
module io.separatrix.cli {
  requires io.separatrix.expression;
  requires io.separatrix.formats;
}

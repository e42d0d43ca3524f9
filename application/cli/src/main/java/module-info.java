import org.jspecify.annotations.NullMarked;

/** The separatrix command. */
@NullMarked
module io.separatrix.cli {
  requires io.separatrix.expression;
  requires io.separatrix.formats;
  requires io.separatrix.solver;
  requires com.google.common;
  requires com.fasterxml.jackson.core;
  requires info.picocli;

  opens io.separatrix.cli.calibrate to
      info.picocli;
  opens io.separatrix.cli.clocks to
      info.picocli;
  opens io.separatrix.cli.command to
      info.picocli;
  opens io.separatrix.cli.locate to
      info.picocli;
  opens io.separatrix.cli.sets to
      info.picocli;
  opens io.separatrix.cli.survey to
      info.picocli;
}

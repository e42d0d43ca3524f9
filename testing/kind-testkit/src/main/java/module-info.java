import org.jspecify.annotations.NullMarked;

/** The contract tests for a kind of measurement. */
@NullMarked
module io.separatrix.kindtestkit {
  requires transitive io.separatrix.localization;
  requires transitive org.junit.jupiter.api;

  exports io.separatrix.kindtestkit;
}

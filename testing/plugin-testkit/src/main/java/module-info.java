import org.jspecify.annotations.NullMarked;

/** The contract tests that any plugin can run. */
@NullMarked
module io.separatrix.testkit {
  requires transitive io.separatrix.contractors;
  requires transitive org.junit.jupiter.api;

  exports io.separatrix.testkit;
}

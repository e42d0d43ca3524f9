package io.separatrix.it;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The JDKs that built things run on. */
enum Jdk {
  BUILDING,
  SECOND;

  /** Skips the test if this JDK is not configured. */
  Path home() {
    if (this == BUILDING) {
      return Build.JDK;
    }
    String home = System.getenv().getOrDefault("SECOND_JAVA_HOME", "");
    assumeTrue(!home.isEmpty(), "set SECOND_JAVA_HOME to test on another JDK");
    return Path.of(home);
  }
}

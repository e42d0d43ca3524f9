package io.separatrix.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs the projects of src/it/consumers, which Maven has built against the installed artifacts.
 * Their whole output is compared, so a library that printed or exited would fail every test.
 */
class EmbeddingIT {
  private static final String SHAPES =
      "[ellipse, hyperbola, polygon, range, rangeDifference, rangeSum, sector]\n";
  private static final String AREAS =
      "module io.separatrix.paver\n" + SHAPES + "disc 314 314\ntriangle 75 75\n";
  private static final String JOB =
      SHAPES
          + """
          disc 314
          outline true
          2 regions true
          csv true
          json true
          svg true
          html true
          refused
          """;
  private static final String MAIN = "org.example.modular/org.example.modular.Areas";

  @ParameterizedTest
  @EnumSource
  void onTheModulePath(Jdk jdk) throws IOException {
    assertThat(Command.java(jdk.home(), "-p", path("modular"), "-m", MAIN).output())
        .isEqualTo(AREAS);
  }

  @Test
  void onTheClassPath() throws IOException {
    assertThat(Command.java(Build.JDK, "-cp", path("plain"), "org.example.plain.Job").output())
        .isEqualTo(JOB);
  }

  @Test
  void shadedAndRelocatedIntoOneJar() throws IOException {
    assertThat(Command.java(Build.JDK, "-jar", jar("shaded")).output()).isEqualTo(JOB);
  }

  @ParameterizedTest
  @EnumSource
  void inAnIsolatedClassLoaderThatLeavesNothingBehind(Jdk jdk) throws IOException {
    Path java = jdk.home().resolve("bin/java");
    assertThat(
            Command.of(java, "-cp", jar("host"), "org.example.host.Host", jars("plain")).output())
        .isEqualTo(JOB + "threads started: true\nthreads left: []\nunloaded: true\n");
  }

  @Test
  void inAJlinkImageWithNothingButJavaBase(@TempDir Path scratch) throws IOException {
    Path image = scratch.resolve("an image");
    Command.of(
            Build.JDK.resolve("bin/jlink"),
            List.of("-J-XX:TieredStopAtLevel=1", "-p", path("modular")),
            List.of("--add-modules", "org.example.modular", "--output", image))
        .output();
    assertThat(Command.java(image, "-m", MAIN).output()).isEqualTo(AREAS);
    assertThat(Command.java(image, "--list-modules").output().lines())
        .filteredOn(module -> !module.startsWith("io.separatrix"))
        .map(module -> module.replaceAll("@.*", ""))
        .containsExactly("java.base", "org.example.modular");
  }

  @Test
  void theBundleBringsNoOutsideLibraryButJSpecify() throws IOException {
    assertThat(Build.names(target("modular").resolve("dependency")))
        .filteredOn(jar -> !jar.endsWith("-" + Build.VERSION + ".jar"))
        .singleElement()
        .asString()
        .startsWith("jspecify-");
  }

  private static Path target(String consumer) {
    return Build.TARGET.resolve("it/consumers/" + consumer + "/target");
  }

  private static Path jar(String consumer) {
    return target(consumer).resolve(consumer + "-1.jar");
  }

  private static List<Path> jars(String consumer) throws IOException {
    List<Path> jars = new ArrayList<>(Build.list(target(consumer).resolve("dependency")));
    jars.add(jar(consumer));
    return jars;
  }

  private static String path(String consumer) throws IOException {
    return jars(consumer).stream().map(Path::toString).collect(joining(File.pathSeparator));
  }
}

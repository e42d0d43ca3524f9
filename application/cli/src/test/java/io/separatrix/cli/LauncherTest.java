package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Both halves of the launcher, in a small checkout where a script stands in for Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String RUN_HALF = "application/cli/src/main/sh/separatrix";

  @TempDir Path scratch;
  private Path checkout;

  @BeforeEach
  void layOut() throws IOException {
    checkout = scratch.resolve("a checkout");
    write(checkout.resolve("separatrix"), Files.readString(Run.ROOT.resolve("separatrix")));
    write(checkout.resolve("pom.xml"), "");
    write(checkout.resolve("paver/pom.xml"), "");
    write(checkout.resolve("paver/src/main/source"), "");
    write(checkout.resolve("application/cli/pom.xml"), "");
    write(
        scratch.resolve("tools/mvn"),
        """
        #!/bin/sh
        echo build | tee -a ../builds.txt
        [ ! -e application/cli/src/main/broken ] || exit 1
        mkdir -p target/launcher application/cli/target/launcher
        cp -R ../lib target/launcher/lib
        mv target/launcher/lib/cli-*.jar application/cli/target/launcher
        """);
    Files.createDirectory(scratch.resolve("lib"));
    Files.createSymbolicLink(scratch.resolve("link"), Path.of("a checkout/separatrix"));
  }

  @Test
  void buildsOnceAndAgainOnlyWhenSourcesChange() throws Exception {
    write(checkout.resolve(RUN_HALF), "echo \"ran $1\"");
    write(scratch.resolve("lib/cli-1.jar"), "");
    Launched first = launch("", "a b");
    Launched second = launch("", "*");
    assertThat(first.finish()).isEqualTo(new Run(0, "ran a b\n", ""));
    assertThat(second.finish()).isEqualTo(new Run(0, "ran *\n", ""));
    FileTime later = FileTime.from(Instant.now().plusSeconds(3600));
    Files.setLastModifiedTime(checkout.resolve("pom.xml"), later);
    launch("", "touched").finish().succeeded();
    assertThat(Files.readAllLines(scratch.resolve("builds.txt"))).hasSize(1);

    write(checkout.resolve("application/cli/src/main/broken"), "");
    Run failed = launch("", "broken").finish();
    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.err()).contains("the build failed");
    assertThat(failed.out()).isEmpty();

    Files.delete(checkout.resolve("application/cli/src/main/broken"));
    write(checkout.resolve(RUN_HALF), "echo changed");
    write(checkout.resolve("target/launcher/lock"), first.process().pid() + "\n");
    assertThat(launch("", "after a crash").finish().out()).isEqualTo("changed\n");
  }

  @Test
  void runsTheJarsWithSharedClassesAndJavaOpts() throws Exception {
    write(checkout.resolve(RUN_HALF), Files.readString(Run.ROOT.resolve(RUN_HALF)));
    for (Path module : Launched.modules()) {
      if (Files.isDirectory(module)) {
        Path jar =
            scratch.resolve("lib/" + module.getParent().getParent().getFileName() + "-1.jar");
        Launched.tool("jar", "cf", jar, "-C", module, ".");
      } else {
        Files.copy(module, scratch.resolve("lib").resolve(module.getFileName()));
      }
    }
    String options = "-Xmx64m -XX:+UseG1GC -Xlog:class+load:file=loaded.txt";
    Run run =
        launch(options, "pave", PaveTest.DISC, PaveTest.FRAME, "--json", "--out=p.png").finish();
    PaveTest.assertBrackets(run.succeeded().json(), Math.PI);
    assertThat(run.err()).isEmpty();
    assertThat(scratch.resolve("p.png")).isNotEmptyFile();
    assertThat(Files.readAllLines(scratch.resolve("loaded.txt")))
        .filteredOn(line -> line.contains("java.awt.image.BufferedImage "))
        .singleElement()
        .asString()
        .endsWith("shared objects file");

    try (Stream<Path> files = Files.walk(checkout)) {
      Path archive = files.filter(file -> file.toString().endsWith(".jsa")).findAny().orElseThrow();
      Files.delete(archive);
      write(archive, "an archive of some other JDK");
    }
    assertThat(launch("", "shapes").finish()).isEqualTo(Run.of("shapes"));
  }

  @Test
  void everyRehearsedCommandSucceeds() throws IOException {
    for (List<String> command : Rehearsal.prepare(scratch)) {
      Run.of(command.toArray()).succeeded();
    }
  }

  private Launched launch(String javaOpts, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(args));
    command.add(0, scratch.resolve("link").toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PATH", scratch.resolve("tools") + File.pathSeparator + System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("JAVA_OPTS", javaOpts);
    return Launched.start(scratch, builder);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}

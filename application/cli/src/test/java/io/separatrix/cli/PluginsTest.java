package io.separatrix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest {
  private static final String SERVICE = "io.separatrix.contractors.shape.ShapeProvider";
  private static final String SHAPES =
      """
      package acme;

      import io.separatrix.contractors.*;
      import io.separatrix.contractors.shape.*;
      import io.separatrix.interval.Box;
      import java.util.List;

      public class Square implements ShapeProvider {
        public String id() { return "square"; }
        public String description() { return "in " + getClass().getModule(); }
        public List<Parameter> parameters() { return List.of(); }
        public Separator create(Arguments a) { return Separator.of(Box.ofBounds(0, 1, 0, 1)); }

        public static class Needy extends Square {
          public String id() { return helper.Names.id(); }
        }
        public static class Twin extends Square {
          public String id() { return "ellipse"; }
        }
        public static class Stillborn extends Square {
          public Stillborn() { throw new IllegalStateException("no licence"); }
        }
        public static class Nameless extends Square {
          public String id() { return null; }
        }
        public static class Barren extends Square {
          public Separator create(Arguments a) { throw new IllegalStateException("no luck"); }
        }
        public static class Faulty extends Square implements Separator {
          public Separator create(Arguments a) { return this; }
          public int dimension() { return 2; }
          public Separation separate(Box box) { throw new ArithmeticException("no sense"); }
        }
      }
      """;
  private static final String KINDS =
      """
      package acme;

      import io.separatrix.contractors.*;
      import io.separatrix.localization.spi.*;

      public class Tide implements MeasurementKind {
        public String name() { return "tide"; }
        public PhysicalQuantity quantity() { return PhysicalQuantity.of("pressure", "Pa"); }
        public double predict(SensorGeometry g, double[] p) { return 0; }
        public Separator separator(SensorGeometry g, Band b) { return Separator.everything(2); }

        public static class Twin extends Tide {
          public String name() { return "range"; }
        }
        public static class Foot extends Tide {
          public PhysicalQuantity quantity() { return PhysicalQuantity.of("luck", "ft"); }
        }
        public static class Crowd extends Tide {
          public int sensorCount() { return 3; }
        }
      }
      """;

  @TempDir static Path build;
  @TempDir Path plugins;

  @BeforeAll
  static void compile() throws IOException {
    write("src/acme/acme/Square.java", SHAPES);
    write("src/acme/acme/Tide.java", KINDS);
    write(
        "src/acme/module-info.java",
        "module acme { requires io.separatrix.localization; requires helper; provides "
            + SERVICE
            + " with acme.Square.Needy; }");
    write(
        "src/helper/helper/Names.java",
        "package helper; public class Names { public static String id() { return \"needy\"; } }");
    write("src/helper/module-info.java", "module helper { exports helper; }");
    Launched.tool(
        "javac",
        "-p",
        Launched.modulePath(),
        "-d",
        build,
        "--module-source-path",
        build.resolve("src"),
        "-m",
        "acme,helper");
  }

  @Test
  void aPlainJarAddsItsShapeWhateverItsFileName() throws IOException {
    plainJar("1 new.jar", "acme.Square");
    assertThat(Run.of("shapes", "--plugins", plugins).succeeded().out())
        .contains("square()", "hyperbola(q)");
    PaveTest.assertBrackets(pave("square() and x <= y").succeeded().json(), 0.5);
    assertThat(Run.of("shapes").out()).doesNotContain("square()");
  }

  @Test
  void aJarMayAddAKindAlone() throws IOException {
    plainJar("tide.jar", "acme.Tide");
    assertThat(Run.of("shapes", "--plugins", plugins).succeeded().out())
        .containsPattern("tide +Pa")
        .containsPattern("bearing +deg");
  }

  @Test
  void aModuleIsLoadedInALayerWithWhatItRequires() throws Exception {
    Launched.tool("jar", "cf", plugins.resolve("acme.jar"), "-C", build.resolve("acme"), ".");
    shapesOnTheModulePath().refused("acme.jar", "Module helper not found");
    Launched.tool(
        "jar", "cf", plugins.resolve("helper-1.0.jar"), "-C", build.resolve("helper"), "helper");
    plainJar("plain.jar", "acme.Square");
    assertThat(shapesOnTheModulePath().succeeded().out())
        .contains("needy()  in module acme", "square()  in unnamed module");
  }

  @ParameterizedTest
  @CsvSource({
    "acme.Square$Needy, needs the class helper.Names",
    "acme.Square$Twin, two providers define the shape 'ellipse'",
    "acme.Square$Stillborn, no licence",
    "acme.Square$Nameless, id() returned null",
    "acme.Square$Barren, no luck",
    "acme.Square$Faulty, no sense",
    "acme.Tide$Twin, two providers define the kind of measurement 'range'",
    "acme.Tide$Foot, its unit ft is already one of length",
    "acme.Tide$Crowd, it needs 1 or 2 sensors",
    "acme.Absent, needs the class acme.Absent",
    "java.lang.Object, is not a ShapeProvider",
    "# none, no jar provides a shape"
  })
  void aBrokenPluginIsNamed(String provider, String message) throws IOException {
    plainJar("broken.jar", provider);
    pave("square()").refused("broken.jar", message);
  }

  @Test
  void aCorruptJarIsNamed() throws IOException {
    plainJar("good.jar", "acme.Square");
    Files.writeString(plugins.resolve("torn.jar"), "PK\3\4 and no more");
    assertThat(pave("square()").refused("torn.jar", "not a readable jar").err())
        .doesNotContain("good.jar");
  }

  private Run pave(String set) {
    return Run.of("pave", set, PaveTest.FRAME, "--json", "--plugins", plugins);
  }

  private Run shapesOnTheModulePath() throws Exception {
    return Launched.java(build, List.of(), "shapes", "--plugins", plugins).finish();
  }

  private void plainJar(String name, String provider) throws IOException {
    boolean isKind = provider.startsWith("acme.Tide");
    write("META-INF/services/" + SERVICE, isKind ? "" : provider);
    write(
        "META-INF/services/io.separatrix.localization.spi.MeasurementKind", isKind ? provider : "");
    Launched.tool(
        "jar",
        "cf",
        plugins.resolve(name),
        "-C",
        build.resolve("acme"),
        "acme",
        "-C",
        build,
        "META-INF");
  }

  private static void write(String name, String text) throws IOException {
    Files.createDirectories(build.resolve(name).getParent());
    Files.writeString(build.resolve(name), text);
  }
}

package io.separatrix.architecture.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import io.separatrix.architecture.SeparatrixRules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule finds the faults planted in a fixture, and passes the sound code beside them. */
class RulesCanFailTest {
  private static final String SERVICE = "io.separatrix.spi.Shape";
  private static final String PROVIDES = "provides " + SERVICE + " with disc.Provider;";

  @TempDir Path folder;
  private Fixture project;

  @BeforeEach
  void createProject() {
    project = new Fixture(folder.resolve("a project"));
  }

  @Test
  void aModuleThatUsesALaterOne() throws IOException {
    project
        .module("paver", "package p; public class Paver {}")
        .module("formats", "package f; class Writer { p.Paver fine; }")
        .module("symmetry", "package s; class Group { p.Paver[] upward; }");
    assertFaults(Layers.dependOnlyOnEarlierModules(), "s.Group.upward");
  }

  @Test
  void anOutsideLibraryInTheCore() throws IOException {
    project
        .module("library", "package org.other; public class Tool {}")
        .module("formats", "package io.separatrix.f; class Writer { org.other.Tool fine; }")
        .module("paver", "package io.separatrix.p; class Paver { org.other.Tool tool; int[] n; }");
    assertFaults(Layers.keepLibrariesOutOfTheCore(), "Paver.tool");
  }

  @ParameterizedTest
  @CsvSource({
    "paver, io.separatrix, formats, compile, not an earlier module",
    "paver, io.separatrix, benchmarks, runtime, not an earlier module",
    "localization, io.separatrix, ellipse-plugin, compile, runtime scope",
    "paver, io.separatrix, interval-impl, provided, runtime scope",
    "symmetry, com.google.guava, guava, compile, outside library"
  })
  void aPomAgainstTheOrder(String module, String group, String used, String scope, String fault)
      throws Exception {
    String pom =
        "<project><artifactId>%s</artifactId><dependencies><dependency><groupId>%s</groupId>"
            + "<artifactId>%s</artifactId><scope>%s</scope></dependency></dependencies></project>";
    assertThat(Layers.faults(Pom.parse(pom.formatted(module, group, used, scope))))
        .singleElement()
        .asString()
        .contains(fault);
    assertThat(Layers.faults(Pom.parse(pom.formatted(module, group, used, "test")))).isEmpty();
  }

  @Test
  void aCycleOfPackages() throws IOException {
    project.module(
        "paver",
        "package p; public class A { p.q.B b; }",
        "package p.q; public class B { p.A a; }");
    assertFaults(SeparatrixRules.haveNoPackageCycles(), "Cycle detected");
  }

  @Test
  void aClassCompiledAgainstAProvider() throws IOException {
    plugin().services(SERVICE, "disc.Provider");
    project.module("paver", "package p; class Paver { disc.Discs named; " + SERVICE + " fine; }");
    assertFaults(SeparatrixRules.dependOnNoProvider(), "Paver.named");
  }

  @Test
  void aClassThatReachesIntoAHiddenPackage() throws IOException {
    plugin()
        .module(
            "app",
            "package a; class App { io.separatrix.hidden.Cache cache; " + SERVICE + " fine; }");
    project
        .module("friend", "package f; class Friend { io.separatrix.hidden.Cache fine; }")
        .descriptor("module friend {}");
    assertFaults(SeparatrixRules.useOnlyExportedPackages(), "App.cache");
  }

  @Test
  void guavaInAnExportedSignature() throws IOException {
    project
        .module("guava", "package com.google.common.x; public class G extends Exception {}")
        .module(
            "paver",
            guavaUser("public class Result { public G get() { return null; } }"),
            guavaUser(
                "public class Argument { protected Argument(java.util.List<? extends G> g) {} }"),
            guavaUser("public class Field { public G[] all; }"),
            guavaUser("public class Child extends G {}"),
            guavaUser("public interface Bound<T extends G> {}"),
            guavaUser("public interface Thrower { void run() throws G; }"),
            guavaUser("public class Private { private G g; static class In { public G g; } }"),
            "package hidden; public class Hidden { public com.google.common.x.G g; }")
        .descriptor("module m { exports p; }");
    assertFaults(
        SeparatrixRules.keepGuavaOutOfSignatures(),
        new ClassFileImporter().importPath(project.last()),
        "p.Result",
        "p.Argument",
        "p.Field",
        "p.Child",
        "p.Bound",
        "p.Thrower");
  }

  @Test
  void printingAndExiting() throws IOException {
    project.module(
        "paver",
        """
        package p;
        class Noisy {
          void out() { System.out.println(); }
          Runnable err() { return System.err::println; }
          void trace(java.io.IOException e) { e.printStackTrace(); }
          java.util.function.IntConsumer exit() { return System::exit; }
          void halt() { Runtime.getRuntime().halt(1); }
          void fine(Exception e, java.io.PrintWriter to) { e.printStackTrace(to); }
        }
        """);
    assertFaults(
        SeparatrixRules.neverPrintOrExit(),
        "Noisy.out",
        "Noisy.err",
        "Noisy.trace",
        "Noisy.exit",
        "Noisy.halt");
  }

  @Test
  void mutableStaticState() throws IOException {
    project.module(
        "paver",
        """
        package p;
        import java.util.*;
        public class State {
          static int counter;
          public static final int[] TABLE = {1};
          private static final Map<String, String> CACHE = new HashMap<>();
          private static final Object LOCAL = new ThreadLocal<String>();
          private static final java.util.concurrent.atomic.AtomicLong NEXT = null;
          private static final int[] FINE_TABLE = {1};
          static final List<String> FINE_LIST = List.copyOf(new ArrayList<>());
          enum Fine { ONE }
        }
        """);
    assertFaults(
        SeparatrixRules.keepNoMutableStaticState(), "counter", ".TABLE", "CACHE", "LOCAL", "NEXT");
  }

  @Test
  void aPluginThatExportsTwoClasses() throws IOException {
    plugin("package disc; public class Helper {}").services(SERVICE, "disc.Provider");
    assertFaults(SeparatrixRules.exportAtMostOneClass(), "[disc.Discs, disc.Helper]");
  }

  @Test
  void aProviderMissingFromTheClassPath() throws IOException {
    plugin().descriptor("module disc { requires io.separatrix.spi; " + PROVIDES + " }");
    assertFaults(SeparatrixRules.declareProvidersOnBothPaths(), "services lists {}");
  }

  @Test
  void aProviderMissingFromTheModulePathInAJar() throws IOException {
    plugin().services(SERVICE, "disc.Provider").descriptor("module disc {}");
    Path jar = folder.resolve("disc plugin.jar");
    String[] arguments = {"cf", jar.toString(), "-C", project.last().toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    try (JarFile file = new JarFile(jar.toFile())) {
      assertFaults(
          SeparatrixRules.declareProvidersOnBothPaths(),
          new ClassFileImporter().importJar(file),
          "disc provides {}");
    }
  }

  @Test
  void thePluginRulesPassASoundPluginAndRefuseAnEmptyImport() throws IOException {
    plugin()
        .services(SERVICE, "# The disc.\ndisc.Provider # on one line\n\n")
        .descriptor("module disc { requires io.separatrix.spi; exports disc; " + PROVIDES + " }");
    SeparatrixRules.forPlugins().check(project.classes());
    JavaClasses none = new ClassFileImporter().importPath(folder.resolve("nothing"));
    assertThatThrownBy(() -> SeparatrixRules.forPlugins().check(none))
        .isInstanceOf(AssertionError.class);
    project.services(SERVICE, "");
    assertFaults(SeparatrixRules.forPlugins(), "services lists", "exported: ");
  }

  private Fixture plugin(String... more) throws IOException {
    List<String> sources = new ArrayList<>(List.of(more));
    sources.add("package disc; public class Discs {}");
    sources.add("package disc; public class Provider implements " + SERVICE + " { Discs own; }");
    return project
        .module(
            "contractors-spi",
            "package io.separatrix.spi; public interface Shape {}",
            "package io.separatrix.hidden; public class Cache { Cache own; }")
        .descriptor(
            "module io.separatrix.spi { exports io.separatrix.spi; exports io.separatrix.hidden to friend; }")
        .module("disc-plugin", sources.toArray(String[]::new));
  }

  private static String guavaUser(String type) {
    return "package p; import com.google.common.x.G; " + type;
  }

  private void assertFaults(ArchRule rule, String... expected) {
    assertFaults(rule, project.classes(), expected);
  }

  private static void assertFaults(ArchRule rule, JavaClasses classes, String... expected) {
    List<String> found = rule.evaluate(classes).getFailureReport().getDetails();
    assertThat(found).hasSameSizeAs(expected);
    for (String fault : expected) {
      assertThat(found).anyMatch(line -> line.contains(fault));
    }
  }
}

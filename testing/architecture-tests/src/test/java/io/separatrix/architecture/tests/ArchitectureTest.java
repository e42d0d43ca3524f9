package io.separatrix.architecture.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.separatrix.architecture.SeparatrixRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules, applied to the project's own modules. */
class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("separatrix.root"));

  /** Folders whose classes no user gets, and the bundle, which has none. */
  private static final Set<String> UNLAYERED = Set.of("architecture-tests", "benchmarks", "bundle");

  /** Spark is too heavy to be a dependency of these tests, so only its pom is checked here. */
  private static final List<String> BUILT =
      Layers.ORDER.stream().filter(module -> !module.equals("spark")).toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(BUILT.stream().map(m -> folder(m).resolve("target/classes")).toList());

  @Test
  void everyModuleHasItsPlaceInTheOrderAndIsChecked() throws IOException {
    try (Stream<Path> folders = Files.walk(ROOT, 2)) {
      assertThat(
              folders
                  .filter(folder -> !folder.startsWith(ROOT.resolve("examples")))
                  .filter(folder -> Files.exists(folder.resolve("src/main/java")))
                  .map(folder -> folder.getFileName().toString())
                  .filter(name -> !UNLAYERED.contains(name)))
          .isSubsetOf(Layers.ORDER);
    }
    assertThat(CLASSES.stream().map(Layers::moduleOf).distinct())
        .containsExactlyInAnyOrderElementsOf(BUILT);
  }

  @Test
  void modulesDependOnlyOnEarlierOnes() {
    Layers.dependOnlyOnEarlierModules().check(CLASSES);
  }

  @Test
  void pomsKeepTheOrderTheScopesAndTheCoreFreeOfLibraries() throws Exception {
    for (Pom pom : poms()) {
      assertThat(Layers.faults(pom)).isEmpty();
    }
  }

  @Test
  void theManualListsEachModulesDependencies() throws Exception {
    String manual = Files.readString(ROOT.resolve("docs/architecture.md"));
    List<String> edges = new ArrayList<>();
    for (Pom pom : poms()) {
      for (Pom.Dependency used : pom.dependencies()) {
        if (used.isOurs() && used.scope().equals("compile")) {
          edges.add(pom.artifact() + " --> " + used.artifact());
        }
      }
    }
    assertThat(manual.lines().map(String::strip).filter(line -> line.contains(" --> ")))
        .containsExactlyInAnyOrderElementsOf(edges);
  }

  @Test
  void packagesHaveNoCycles() {
    SeparatrixRules.haveNoPackageCycles().check(CLASSES);
  }

  @Test
  void nothingCompilesAgainstAProvider() {
    SeparatrixRules.dependOnNoProvider().check(CLASSES);
  }

  @Test
  void modulesUseOnlyWhatOthersExport() {
    SeparatrixRules.useOnlyExportedPackages().check(CLASSES);
  }

  @Test
  void noExportedSignatureNamesGuava() {
    SeparatrixRules.keepGuavaOutOfSignatures().check(CLASSES);
  }

  @Test
  void theCoreUsesNoLibraryButJSpecify() {
    Layers.keepLibrariesOutOfTheCore().check(CLASSES);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    SeparatrixRules.neverPrintOrExit().check(modules(module -> !module.equals("cli")));
  }

  @Test
  void noStaticStateIsMutable() {
    SeparatrixRules.keepNoMutableStaticState().check(CLASSES);
  }

  @Test
  void pluginsExportOneClass() {
    SeparatrixRules.exportAtMostOneClass().check(modules(Layers::isProvider));
  }

  @Test
  void providersAreFoundOnBothPaths() {
    SeparatrixRules.declareProvidersOnBothPaths().check(CLASSES);
  }

  private static JavaClasses modules(Predicate<String> chosen) {
    return CLASSES.that(describe("chosen", type -> chosen.test(Layers.moduleOf(type))));
  }

  private static Path folder(String module) {
    return Stream.of("", "application", "testing")
        .map(group -> ROOT.resolve(group).resolve(module))
        .filter(folder -> Files.exists(folder.resolve("pom.xml")))
        .findFirst()
        .orElseThrow();
  }

  private static List<Pom> poms() throws Exception {
    List<Pom> poms = new ArrayList<>();
    for (String module : Layers.ORDER) {
      poms.add(Pom.parse(Files.readString(folder(module).resolve("pom.xml"))));
    }
    return poms;
  }
}

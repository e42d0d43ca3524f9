package io.separatrix.architecture.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order of the modules, and the rules that follow from it, on classes and on poms. */
final class Layers {
  /** A module may depend only on those before it. */
  static final List<String> ORDER =
      List.of(
          "interval-api",
          "interval-impl",
          "symmetry",
          "contractors-spi",
          "conic",
          "hyperbola-plugin",
          "ellipse-plugin",
          "polygon-plugin",
          "sector-plugin",
          "expression",
          "paver",
          "solver",
          "localization",
          "tracking",
          "formats",
          "cli",
          "spark",
          "plugin-testkit",
          "kind-testkit",
          "architecture-rules");

  /** The modules that use no outside library but JSpecify. */
  static final List<String> CORE = ORDER.subList(0, ORDER.indexOf("solver") + 1);

  private static final Set<String> SHIPPED_SCOPES = Set.of("compile", "provided", "runtime");
  private static final Pattern FOLDER = Pattern.compile(".*/([^/]+)/target/classes/.*");

  private Layers() {}

  static boolean isProvider(String module) {
    return module.equals("interval-impl") || module.endsWith("-plugin");
  }

  /** The folder that a class was built in; empty for a library's. */
  static String moduleOf(JavaClass type) {
    Matcher folder = FOLDER.matcher(type.getSource().map(s -> s.getUri().toString()).orElse(""));
    return folder.matches() ? folder.group(1) : "";
  }

  static ArchRule dependOnlyOnEarlierModules() {
    return forbid(
        "depend only on earlier modules",
        (module, used) -> ORDER.indexOf(moduleOf(used)) > ORDER.indexOf(module));
  }

  static ArchRule keepLibrariesOutOfTheCore() {
    return forbid(
        "use no outside library but JSpecify in the core",
        (module, used) ->
            CORE.contains(module)
                && !used.isPrimitive()
                && !used.getName().matches("(java|io\\.separatrix|org\\.jspecify)\\..*"));
  }

  /** What a pom declares against the same rules: an unused dependency still reaches users. */
  static List<String> faults(Pom pom) {
    List<String> faults = new ArrayList<>();
    for (Pom.Dependency used : pom.dependencies()) {
      if (!SHIPPED_SCOPES.contains(used.scope())) {
        continue;
      }
      String use = pom.artifact() + " -> " + used.artifact();
      if (!used.isOurs()) {
        if (CORE.contains(pom.artifact()) && !used.group().equals("org.jspecify")) {
          faults.add(use + ": an outside library in the core");
        }
      } else if (!ORDER.subList(0, ORDER.indexOf(pom.artifact())).contains(used.artifact())) {
        faults.add(use + ": not an earlier module");
      } else if (isProvider(used.artifact()) && !used.scope().equals("runtime")) {
        faults.add(use + ": a provider belongs in runtime scope");
      }
    }
    return faults;
  }

  private static ArchRule forbid(String should, BiPredicate<String, JavaClass> forbidden) {
    return classes()
        .should(
            new ArchCondition<>(should) {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                String module = moduleOf(type);
                for (Dependency use : type.getDirectDependenciesFromSelf()) {
                  // An array's component type is a dependency of its own.
                  JavaClass used = use.getTargetClass();
                  if (!used.isArray() && forbidden.test(module, used)) {
                    events.add(SimpleConditionEvent.violated(use, use.getDescription()));
                  }
                }
              }
            });
  }
}

package io.separatrix.architecture;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Rules to check on your own main classes. Each fails when it is given no class at all.
 *
 * <pre>{@code
 * SeparatrixRules.forPlugins().check(new ClassFileImporter().importPath("target/classes"));
 * }</pre>
 */
public final class SeparatrixRules {
  private SeparatrixRules() {}

  /** Every rule of this class: what a shape plugin should obey. */
  public static ArchRule forPlugins() {
    return CompositeArchRule.of(
        List.of(
            useOnlyExportedPackages(),
            dependOnNoProvider(),
            neverPrintOrExit(),
            keepNoMutableStaticState(),
            keepGuavaOutOfSignatures(),
            haveNoPackageCycles(),
            declareProvidersOnBothPaths(),
            exportAtMostOneClass()));
  }

  /**
   * Classes use only the packages that Separatrix exports, which the compiler does not enforce on
   * the class path. Only those stay compatible between releases.
   */
  public static ArchRule useOnlyExportedPackages() {
    return Check.eachClass(
        "use only the packages that Separatrix exports",
        (type, artifacts) ->
            outsideUses(
                type,
                used ->
                    artifacts.apply(used).isSeparatrix()
                        && !artifacts.apply(used).exportsTo(artifacts.apply(type), used)));
  }

  /**
   * Classes name nothing from another artifact that provides a Separatrix service defined
   * elsewhere: the arithmetic and the shapes are found at run time. A program that calls a plugin's
   * typed factory leaves this rule out.
   */
  public static ArchRule dependOnNoProvider() {
    return Check.eachClass(
        "depend on no provider",
        (type, artifacts) ->
            outsideUses(type, used -> artifacts.apply(used).providesToSeparatrix()));
  }

  /** Classes leave the standard streams and the life of the JVM to the program. */
  public static ArchRule neverPrintOrExit() {
    return Check.eachClass(
        "never print or exit",
        (type, artifacts) ->
            type.getAccessesFromSelf().stream()
                .filter(SeparatrixRules::printsOrExits)
                .map(JavaAccess::getDescription));
  }

  /**
   * Static fields are final, and hold no visible array and none of the JDK's mutable collections,
   * atomics, builders, formats or thread-locals. Writes into a private array, and mutable objects
   * made by a method or of your own classes, are not seen.
   */
  public static ArchRule keepNoMutableStaticState() {
    return Check.eachClass(
        "keep no mutable static state", (type, artifacts) -> StaticState.in(type));
  }

  /** No supertype, bound, field, parameter, result or exception of an exported class is Guava's. */
  public static ArchRule keepGuavaOutOfSignatures() {
    return Check.eachClass(
        "keep Guava out of exported signatures",
        (type, artifacts) ->
            artifacts.apply(type).exports(type)
                ? signatureTypes(type)
                    .filter(used -> used.getName().startsWith("com.google.common."))
                    .map(used -> type.getName() + " exposes " + used.getName())
                : Stream.empty());
  }

  /**
   * No package depends on itself through others. A package and an {@code spi} that takes its types
   * count as one, since an API calls its service interface.
   */
  public static ArchRule haveNoPackageCycles() {
    return slices().assignedFrom(new Packages()).should().beFreeOfCycles();
  }

  /**
   * A module's {@code provides} clauses and its {@code META-INF/services} name the same providers,
   * so that it works on the module path and the class path. Holds without a module descriptor.
   */
  public static ArchRule declareProvidersOnBothPaths() {
    return Check.eachArtifact(
        "declare the same providers in module-info and META-INF/services",
        (types, artifacts) -> {
          Artifact own = artifacts.apply(types.get(0));
          return own.module().filter(module -> !own.provides().equals(own.services())).stream()
              .map(
                  module ->
                      module.name()
                          + " provides "
                          + own.provides()
                          + " but META-INF/services lists "
                          + own.services());
        });
  }

  /**
   * An artifact exports at most one class, its typed factory. Providers, which {@code
   * ServiceLoader} needs to be public, do not count.
   */
  public static ArchRule exportAtMostOneClass() {
    return Check.eachArtifact(
        "export at most one class",
        (types, artifacts) -> {
          Artifact own = artifacts.apply(types.get(0));
          List<String> exported =
              types.stream()
                  .filter(own::exports)
                  .map(JavaClass::getName)
                  .filter(name -> !own.listsProvider(name))
                  .sorted()
                  .toList();
          return exported.size() > 1 ? Stream.of("exported: " + exported) : Stream.empty();
        });
  }

  private static Stream<String> outsideUses(JavaClass type, Predicate<JavaClass> forbidden) {
    return type.getDirectDependenciesFromSelf().stream()
        .filter(
            use -> {
              JavaClass used = use.getTargetClass();
              return forbidden.test(used) && !Artifact.locate(used).equals(Artifact.locate(type));
            })
        .map(Dependency::getDescription);
  }

  private static boolean printsOrExits(JavaAccess<?> access) {
    String member = access.getName();
    return switch (access.getTargetOwner().getName()) {
      case "java.lang.System" -> member.matches("out|err|console|exit|setOut|setErr");
      case "java.lang.Runtime" -> member.matches("exit|halt");
      case "java.io.FileDescriptor" -> member.matches("out|err");
      case "java.lang.Thread" -> member.equals("dumpStack");
      default -> access.getTarget().getFullName().endsWith(".printStackTrace()");
    };
  }

  private static Stream<JavaClass> signatureTypes(JavaClass type) {
    Stream<JavaClass> header =
        Stream.<Stream<? extends JavaType>>of(
                type.getSuperclass().stream(),
                type.getInterfaces().stream(),
                type.getTypeParameters().stream())
            .flatMap(types -> types.flatMap(t -> t.getAllInvolvedRawTypes().stream()));
    Stream<JavaClass> members =
        type.getAllMembers().stream()
            .filter(member -> Artifact.isVisible(member.getModifiers()))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> thrown =
        type.getCodeUnits().stream()
            .filter(unit -> Artifact.isVisible(unit.getModifiers()))
            .flatMap(unit -> unit.getExceptionTypes().stream());
    return Stream.of(header, members, thrown).flatMap(types -> types).distinct();
  }

  private static final class Packages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String own = type.getPackageName();
      String api = own.replaceFirst("\\.spi$", "");
      boolean takesTheApisTypes =
          !api.equals(own)
              && type.getPackage().getClassDependenciesFromThisPackage().stream()
                  .anyMatch(use -> use.getTargetClass().getPackageName().equals(api));
      return SliceIdentifier.of(takesTheApisTypes ? api : own);
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }
}

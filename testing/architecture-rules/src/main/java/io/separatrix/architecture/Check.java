package io.separatrix.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.all;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.AbstractClassesTransformer;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A condition on the classes of each jar or folder, stated as the faults that it finds. */
final class Check extends ArchCondition<List<JavaClass>> {
  private final BiFunction<List<JavaClass>, Function<JavaClass, Artifact>, Stream<String>> faults;

  private Check(
      String should,
      BiFunction<List<JavaClass>, Function<JavaClass, Artifact>, Stream<String>> faults) {
    super(should);
    this.faults = faults;
  }

  /** A rule that takes together the classes of one artifact, and can look up any class's. */
  static ArchRule eachArtifact(
      String should,
      BiFunction<List<JavaClass>, Function<JavaClass, Artifact>, Stream<String>> faults) {
    return all(new ByArtifact()).should(new Check(should, faults));
  }

  static ArchRule eachClass(
      String should, BiFunction<JavaClass, Function<JavaClass, Artifact>, Stream<String>> faults) {
    return eachArtifact(
        should, (types, artifacts) -> types.stream().flatMap(t -> faults.apply(t, artifacts)));
  }

  @Override
  public void check(List<JavaClass> types, ConditionEvents events) {
    Map<Path, Artifact> read = new HashMap<>();
    Function<JavaClass, Artifact> artifacts =
        type ->
            Artifact.locate(type)
                .map(location -> read.computeIfAbsent(location, Artifact::read))
                .orElse(Artifact.UNKNOWN);
    faults
        .apply(types, artifacts)
        .forEach(fault -> events.add(SimpleConditionEvent.violated(types, fault)));
  }

  private static final class ByArtifact extends AbstractClassesTransformer<List<JavaClass>> {
    ByArtifact() {
      super("classes");
    }

    @Override
    public Iterable<List<JavaClass>> doTransform(JavaClasses classes) {
      return classes.stream().collect(Collectors.groupingBy(Artifact::locate)).values();
    }
  }
}

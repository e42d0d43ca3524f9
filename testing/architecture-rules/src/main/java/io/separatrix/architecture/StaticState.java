package io.separatrix.architecture;

import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds static fields that can change, as far as class files show it. */
final class StaticState {
  private static final List<String> MUTABLE_TYPES =
      List.of(
          "java.lang.ThreadLocal",
          "java.lang.Appendable",
          "java.text.Format",
          "java.util.BitSet",
          "java.util.Calendar",
          "java.util.Date",
          "java.util.random.RandomGenerator");

  private StaticState() {}

  static Stream<String> in(JavaClass type) {
    return type.getFields().stream()
        .filter(f -> f.getModifiers().contains(STATIC) && !f.getModifiers().contains(SYNTHETIC))
        .filter(StaticState::canChange)
        .map(field -> field.getDescription() + " is static and can change");
  }

  private static boolean canChange(JavaField field) {
    JavaClass type = field.getRawType();
    return !field.getModifiers().contains(FINAL)
        || (type.isArray() && Artifact.isVisible(field.getModifiers()))
        || isMutable(type)
        || field.getAccessesToSelf().stream().anyMatch(StaticState::storesNewMutableObject);
  }

  /** Catches {@code static final Map<K, V> CACHE = new HashMap<>()}, whose type looks harmless. */
  private static boolean storesNewMutableObject(JavaFieldAccess access) {
    if (access.getAccessType() != JavaFieldAccess.AccessType.SET) {
      return false;
    }
    JavaClass declared = access.getTarget().getRawType();
    int line = access.getLineNumber();
    boolean wrapped =
        access.getOrigin().getMethodCallsFromSelf().stream()
            .anyMatch(
                c -> c.getLineNumber() == line && c.getName().matches("copyOf|unmodifiable.*"));
    return !wrapped
        && access.getOrigin().getConstructorCallsFromSelf().stream()
            .filter(call -> call.getLineNumber() == line)
            .map(JavaConstructorCall::getTargetOwner)
            .anyMatch(made -> isMutable(made) && made.isAssignableTo(declared.getName()));
  }

  private static boolean isMutable(JavaClass type) {
    boolean container = type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class);
    return (container && !type.isInterface() && type.getName().startsWith("java."))
        || type.getPackageName().equals("java.util.concurrent.atomic")
        || MUTABLE_TYPES.stream().anyMatch(type::isAssignableTo);
  }
}

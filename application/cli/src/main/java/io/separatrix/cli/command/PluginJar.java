package io.separatrix.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.localization.spi.MeasurementKind;
import java.io.IOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * What a jar in a plugin directory holds.
 *
 * @param module its module declaration, or null for a plain jar
 * @param providers the classes that it declares as providers of shapes or kinds; a library has none
 */
record PluginJar(
    Path path, @Nullable ModuleDescriptor module, Set<String> providers, Set<String> entries) {
  static final List<String> SERVICES =
      List.of(ShapeProvider.class.getName(), MeasurementKind.class.getName());

  static PluginJar read(Path path) {
    try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      Set<String> providers = new LinkedHashSet<>();
      JarEntry declaration = jar.getJarEntry("module-info.class");
      ModuleDescriptor module =
          declaration == null ? null : ModuleDescriptor.read(jar.getInputStream(declaration));
      if (module != null) {
        module.provides().stream()
            .filter(provides -> SERVICES.contains(provides.service()))
            .forEach(provides -> providers.addAll(provides.providers()));
      }
      for (String service : SERVICES) {
        JarEntry services = jar.getJarEntry("META-INF/services/" + service);
        if (services != null) {
          new String(jar.getInputStream(services).readAllBytes(), UTF_8)
              .lines()
              .map(line -> line.split("#", -1)[0].strip())
              .filter(name -> !name.isEmpty())
              .forEach(providers::add);
        }
      }
      Set<String> entries = new HashSet<>();
      jar.stream().forEach(entry -> entries.add(entry.getName()));
      return new PluginJar(path, module, providers, entries);
    } catch (IOException | InvalidModuleDescriptorException e) {
      throw new IllegalArgumentException(
          "the plugin "
              + path
              + " is not a readable jar ("
              + e.getMessage()
              + "); replace or remove it",
          e);
    }
  }

  boolean holds(String className) {
    return entries.contains(className.replace('.', '/') + ".class");
  }

  /** Returns the refusal that blames this jar for a failure. */
  IllegalArgumentException broken(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError)) {
      return broken(cause);
    }
    String reason;
    if (failure instanceof NoClassDefFoundError || failure instanceof ClassNotFoundException) {
      reason =
          "it needs the class "
              + String.valueOf(failure.getMessage()).replace('/', '.')
              + "; put the jar that holds it in the same directory";
    } else {
      reason = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }
    return new IllegalArgumentException(
        "the plugin " + path + " failed: " + reason.replace('\n', ' '), failure);
  }
}

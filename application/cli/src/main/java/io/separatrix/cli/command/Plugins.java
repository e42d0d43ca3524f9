package io.separatrix.cli.command;

import io.separatrix.cli.console.OutputFile;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.contractors.shape.Shapes;
import io.separatrix.localization.MeasurementKinds;
import io.separatrix.localization.spi.MeasurementKind;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolutionException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The jars of {@code --plugins}. Each modular plugin gets a module layer of its own, with the jars
 * that it requires. Plain jars share a class loader, as on a class path.
 *
 * <p>Providers are made one by one, and not by {@link java.util.ServiceLoader}, so that every
 * failure can name its jar.
 */
final class Plugins {
  private final List<PluginJar> jars = new ArrayList<>();
  private Shapes shapes = Shapes.load();
  private MeasurementKinds kinds = MeasurementKinds.load();

  Plugins(List<Path> directories) throws IOException {
    List<Path> seen = new ArrayList<>();
    for (Path directory : directories) {
      for (Path jar : jarsIn(directory)) {
        if (!seen.contains(jar.toRealPath())) {
          seen.add(jar.toRealPath());
          jars.add(PluginJar.read(jar));
        }
      }
    }
    if (jars.stream().allMatch(jar -> jar.providers().isEmpty())) {
      throw new IllegalArgumentException(
          "--plugins "
              + directories.get(0)
              + ": no jar provides a shape or a kind of measurement; a plugin declares "
              + String.join(" or ", PluginJar.SERVICES)
              + " in module-info.java or META-INF/services"
              + (jars.isEmpty() ? "" : ", unlike " + jars.get(0).path()));
    }
    addProviders();
  }

  /** Returns the built-in shapes and those of the plugins. */
  Shapes shapes() {
    return shapes;
  }

  /** Returns the built-in kinds of measurement and those of the plugins. */
  MeasurementKinds kinds() {
    return kinds;
  }

  private void addProviders() throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).path().toUri().toURL();
    }
    ClassLoader plain = new URLClassLoader(urls, Plugins.class.getClassLoader());
    for (PluginJar jar : jars) {
      try {
        for (Class<?> type : providerClasses(jar, plain)) {
          add(create(type));
        }
      } catch (Exception | LinkageError | AssertionError e) {
        throw jar.broken(e);
      }
    }
  }

  /**
   * Refuses, naming the jar, if a failure arose in a plugin's own code, or in a call that it made.
   */
  void blame(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      for (PluginJar jar : jars) {
        if (!jar.providers().isEmpty() && jar.holds(frame.getClassName())) {
          throw jar.broken(failure);
        }
      }
    }
    if (failure.getCause() != null) {
      blame(failure.getCause());
    }
  }

  private static List<Path> jarsIn(Path directory) throws IOException {
    if (Files.isRegularFile(directory)) {
      return List.of(directory);
    }
    if (!Files.isDirectory(directory)) {
      throw new IllegalArgumentException("--plugins " + directory + ": there is no such directory");
    }
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> OutputFile.extension(file).equals("jar")).sorted().toList();
    }
  }

  private List<Class<?>> providerClasses(PluginJar jar, ClassLoader plain)
      throws ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    ModuleDescriptor declared = jar.module();
    // On a class path there is no module of ours for a plugin to require.
    boolean layered = Plugins.class.getModule().isNamed() && !jar.providers().isEmpty();
    ClassLoader loader = declared != null && layered ? layer(jar, declared.name()) : plain;
    for (String name : jar.providers()) {
      types.add(Class.forName(name, true, loader));
    }
    return types;
  }

  /** Defines a plugin's layer, opens its packages to this module, and returns its loader. */
  private ClassLoader layer(PluginJar jar, String name) {
    ModuleLayer parent = Plugins.class.getModule().getLayer();
    if (parent.findModule(name).isPresent()) {
      throw new IllegalArgumentException("its module " + name + " is already built in; remove it");
    }
    Configuration resolved;
    try {
      // What the parent has comes first, so that a stray copy of the SPI is ignored.
      resolved = parent.configuration().resolve(ModuleFinder.of(), finder(jar), List.of(name));
    } catch (FindException | ResolutionException e) {
      throw new IllegalArgumentException(
          e.getMessage() + "; the jars that it requires belong in the same directory", e);
    }
    ModuleLayer.Controller layer =
        ModuleLayer.defineModulesWithOneLoader(
            resolved, List.of(parent), Plugins.class.getClassLoader());
    Module module = layer.layer().findModule(name).orElseThrow();
    for (String each : module.getPackages()) {
      layer.addOpens(module, each, Plugins.class.getModule());
    }
    return module.getClassLoader();
  }

  /** Finds the plugin first, and then every other jar that can be a module. */
  private ModuleFinder finder(PluginJar plugin) {
    ModuleFinder finder = ModuleFinder.of(plugin.path());
    for (PluginJar jar : jars) {
      // One automatic module drags in all that can be found, so plain plugins stay hidden.
      if ((jar.module() != null || jar.providers().isEmpty()) && canBeModule(jar)) {
        finder = ModuleFinder.compose(finder, ModuleFinder.of(jar.path()));
      }
    }
    return finder;
  }

  private static boolean canBeModule(PluginJar jar) {
    try {
      return !ModuleFinder.of(jar.path()).findAll().isEmpty();
    } catch (FindException noAutomaticName) {
      return false;
    }
  }

  /** Makes a provider as ServiceLoader would. */
  private static Object create(Class<?> type) throws ReflectiveOperationException {
    Object made = null;
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        made = method.invoke(null);
      }
    }
    return made == null ? type.getConstructor().newInstance() : made;
  }

  /** Tries the methods that describe a provider, so that a failure is laid to its jar. */
  private void add(Object provider) {
    if (provider instanceof ShapeProvider shape) {
      Objects.requireNonNull(shape.id(), "id() returned null");
      Objects.requireNonNull(shape.description(), "description() returned null");
      Objects.requireNonNull(shape.parameters(), "parameters() returned null")
          .forEach(parameter -> Objects.requireNonNull(parameter, "parameters() holds null"));
      shapes = shapes.with(shape);
    }
    if (provider instanceof MeasurementKind kind) {
      Objects.requireNonNull(kind.name(), "name() returned null");
      Objects.requireNonNull(kind.quantity(), "quantity() returned null");
      Objects.requireNonNull(kind.description(), "description() returned null");
      kinds = kinds.with(kind);
    } else if (!(provider instanceof ShapeProvider)) {
      throw new IllegalArgumentException(
          provider.getClass().getName() + " is not a ShapeProvider or a MeasurementKind");
    }
  }
}

package io.separatrix.cli.command;

import io.separatrix.cli.console.OutputFile;
import io.separatrix.contractors.shape.ShapeProvider;
import io.separatrix.contractors.shape.Shapes;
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
              + ": no jar provides a shape; a plugin declares "
              + ShapeProvider.class.getName()
              + " in module-info.java or META-INF/services"
              + (jars.isEmpty() ? "" : ", unlike " + jars.get(0).path()));
    }
  }

  /** Returns the given shapes together with those of the plugins. */
  Shapes addTo(Shapes builtIn) throws IOException {
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).path().toUri().toURL();
    }
    ClassLoader plain = new URLClassLoader(urls, Plugins.class.getClassLoader());
    Shapes shapes = builtIn;
    for (PluginJar jar : jars) {
      try {
        List<ShapeProvider> providers = new ArrayList<>(shapes.providers());
        for (Class<?> type : providerClasses(jar, plain)) {
          providers.add(create(type));
        }
        shapes = Shapes.of(providers);
      } catch (Exception | LinkageError | AssertionError e) {
        throw jar.broken(e);
      }
    }
    return shapes;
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

  /** Makes a provider as ServiceLoader would, and tries the methods that describe it. */
  private static ShapeProvider create(Class<?> type) throws ReflectiveOperationException {
    Object made = null;
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        made = method.invoke(null);
      }
    }
    if (!((made == null ? type.getConstructor().newInstance() : made)
        instanceof ShapeProvider provider)) {
      throw new IllegalArgumentException(type.getName() + " is not a ShapeProvider");
    }
    Objects.requireNonNull(provider.id(), "id() returned null");
    Objects.requireNonNull(provider.description(), "description() returned null");
    Objects.requireNonNull(provider.parameters(), "parameters() returned null")
        .forEach(parameter -> Objects.requireNonNull(parameter, "parameters() holds null"));
    return provider;
  }
}

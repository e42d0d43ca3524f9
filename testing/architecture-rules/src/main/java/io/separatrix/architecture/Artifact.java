package io.separatrix.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a jar or a folder of classes declares about itself.
 *
 * @param services the providers of each service in {@code META-INF/services}
 */
record Artifact(Optional<ModuleDescriptor> module, Map<String, Set<String>> services) {
  static final Artifact UNKNOWN = new Artifact(Optional.empty(), Map.of());

  /** The jar or folder of a class; empty for the JDK's classes and those that were not found. */
  static Optional<Path> locate(JavaClass type) {
    String uri = type.getSource().map(source -> source.getUri().toString()).orElse("");
    if (uri.startsWith("jar:file:")) {
      return Optional.of(Path.of(URI.create(uri.substring("jar:".length(), uri.indexOf("!/")))));
    }
    if (!uri.startsWith("file:")) {
      return Optional.empty();
    }
    long depth = 1 + type.getName().chars().filter(c -> c == '.').count();
    Path root = Path.of(URI.create(uri));
    for (long i = 0; i < depth && root.getParent() != null; i++) {
      root = root.getParent();
    }
    return Optional.of(root);
  }

  static Artifact read(Path location) {
    try {
      if (Files.isDirectory(location)) {
        return readFolder(location);
      }
      try (FileSystem jar = FileSystems.newFileSystem(location)) {
        return readFolder(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + location, e);
    }
  }

  private static Artifact readFolder(Path root) throws IOException {
    Path descriptor = root.resolve("module-info.class");
    Optional<ModuleDescriptor> module =
        Files.exists(descriptor)
            ? Optional.of(ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(descriptor))))
            : Optional.empty();
    Map<String, Set<String>> services = new TreeMap<>();
    Path folder = root.resolve("META-INF/services");
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Set<String> providers = new TreeSet<>();
          for (String line : Files.readAllLines(file)) {
            providers.add(line.replaceFirst("#.*", "").strip());
          }
          providers.remove("");
          services.put(folder.relativize(file).toString(), providers);
        }
      }
    }
    return new Artifact(module, services);
  }

  /** The providers of each service in the module's {@code provides} clauses. */
  Map<String, Set<String>> provides() {
    Map<String, Set<String>> provides = new TreeMap<>();
    module.ifPresent(
        m -> m.provides().forEach(p -> provides.put(p.service(), new TreeSet<>(p.providers()))));
    return provides;
  }

  boolean listsProvider(String name) {
    return services.values().stream().anyMatch(providers -> providers.contains(name));
  }

  boolean isSeparatrix() {
    return module.isPresent() && module.get().name().startsWith("io.separatrix.");
  }

  /** A module that defines a service and has built-in providers of it is no provider to others. */
  boolean providesToSeparatrix() {
    return Stream.concat(services.keySet().stream(), provides().keySet().stream())
        .anyMatch(service -> service.startsWith("io.separatrix.") && !defines(service));
  }

  private boolean defines(String service) {
    String home = service.substring(0, service.lastIndexOf('.'));
    return module.stream()
        .flatMap(m -> m.exports().stream())
        .anyMatch(e -> e.source().equals(home));
  }

  /** Whether a reader may use a class's package. Without a module descriptor it may use any. */
  boolean exportsTo(Artifact reader, JavaClass type) {
    String name = reader.module.map(ModuleDescriptor::name).orElse("");
    return module.isEmpty()
        || module.get().exports().stream()
            .filter(e -> e.source().equals(type.getPackageName()))
            .anyMatch(e -> !e.isQualified() || e.targets().contains(name));
  }

  /** Whether one of this artifact's classes can be named by everyone. */
  boolean exports(JavaClass type) {
    return isVisible(type.getModifiers())
        && type.getEnclosingClass().map(this::exports).orElseGet(() -> exportsTo(UNKNOWN, type));
  }

  static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }
}

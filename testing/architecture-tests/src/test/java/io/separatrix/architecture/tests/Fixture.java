package io.separatrix.architecture.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** A little project, compiled from text into folders laid out like the real one's. */
final class Fixture {
  private static final Pattern TYPE = Pattern.compile("(?:class|interface|enum) (\\w+)");

  private final Path root;
  private final List<Path> outputs = new ArrayList<>();

  Fixture(Path root) {
    this.root = root;
  }

  /** Compiles classes on the class path, where nothing stops them from seeing earlier folders. */
  Fixture module(String folder, String... sources) throws IOException {
    Path output = Files.createDirectories(root.resolve(folder + "/target/classes"));
    outputs.add(output);
    String path =
        outputs.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    List<String> arguments = new ArrayList<>(List.of("-cp", path));
    for (String source : sources) {
      Matcher type = TYPE.matcher(source);
      assertThat(type.find()).isTrue();
      arguments.add(Files.writeString(output.resolve(type.group(1) + ".java"), source).toString());
    }
    return compile(arguments);
  }

  /** Gives the last module a descriptor, which may require the earlier ones that have theirs. */
  Fixture descriptor(String source) throws IOException {
    String path =
        outputs.stream()
            .filter(output -> Files.exists(output.resolve("module-info.class")))
            .map(output -> output + File.pathSeparator)
            .collect(Collectors.joining("", "", root.resolve("none").toString()));
    Path file = Files.writeString(last().resolve("module-info.java"), source);
    return compile(new ArrayList<>(List.of("-p", path, file.toString())));
  }

  Fixture services(String service, String providers) throws IOException {
    Path folder = Files.createDirectories(last().resolve("META-INF/services"));
    Files.writeString(folder.resolve(service), providers);
    return this;
  }

  JavaClasses classes() {
    return new ClassFileImporter().importPaths(outputs);
  }

  Path last() {
    return outputs.get(outputs.size() - 1);
  }

  private Fixture compile(List<String> arguments) {
    arguments.addAll(List.of("-proc:none", "-d", last().toString()));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
    assertThat(status).as("%s", log).isZero();
    return this;
  }
}

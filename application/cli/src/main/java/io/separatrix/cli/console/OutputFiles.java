package io.separatrix.cli.console;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code --out} files of a run. They are checked and opened before the work starts, and appear
 * whole on {@link #commit} or not at all.
 */
public final class OutputFiles implements Closeable {
  private final List<OutputFile> files = new ArrayList<>();

  private OutputFiles() {}

  public static OutputFiles open(
      List<Path> paths, List<String> formats, List<Path> inputs, Shutdown shutdown)
      throws IOException {
    List<Path> targets = new ArrayList<>();
    for (Path path : paths) {
      Path target = check(path, formats, inputs);
      if (targets.contains(target)) {
        throw refusal(path, "the file is named twice");
      }
      targets.add(target);
    }
    OutputFiles outputs = new OutputFiles();
    for (int i = 0; i < paths.size(); i++) {
      try {
        outputs.files.add(new OutputFile(paths.get(i), targets.get(i), shutdown));
      } catch (IOException e) {
        outputs.close();
        throw refusal(paths.get(i), Failures.reason(e));
      }
    }
    return outputs;
  }

  /** Returns the files in the order of their options. */
  public List<OutputFile> all() {
    return List.copyOf(files);
  }

  /** Puts all the files in place. Call it before printing, so that a closed pipe costs no file. */
  public void commit() throws IOException {
    for (OutputFile file : files) {
      file.finishWriting();
    }
    for (OutputFile file : files) {
      file.moveIntoPlace();
    }
  }

  /** Removes what has not been committed. */
  @Override
  public void close() throws IOException {
    for (OutputFile file : files) {
      file.discard();
    }
  }

  /** Returns the real path to write to, with symbolic links followed. */
  private static Path check(Path path, List<String> formats, List<Path> inputs) throws IOException {
    if (Files.isDirectory(path)) {
      throw refusal(path, "it is a directory; name a file");
    }
    if (!formats.contains(OutputFile.extension(path))) {
      throw refusal(path, "the extension chooses the format; use ." + String.join(", .", formats));
    }
    if (!Files.exists(path)) {
      Path directory = path.toAbsolutePath().getParent();
      if (directory == null || !Files.isDirectory(directory)) {
        throw refusal(path, "there is no directory " + directory);
      }
      return directory.toRealPath().resolve(path.getFileName());
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(path, input)) {
        throw refusal(path, "it would overwrite the input " + input + "; choose another name");
      }
    }
    if (!Files.isWritable(path)) {
      throw refusal(path, "permission denied");
    }
    return Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
  }

  private static IllegalArgumentException refusal(Path path, String reason) {
    return new IllegalArgumentException("--out " + path + ": " + reason);
  }
}

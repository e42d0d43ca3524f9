package io.separatrix.cli.console;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** One {@code --out} file. Its bytes go to a scratch file beside it until it is committed. */
public final class OutputFile {
  private final Path name;
  private final Path target;
  private final Path scratch;
  private final OutputStream file;
  private final OutputStream buffered;

  /** Opens the file that the user calls {@code name}, and whose real path is {@code target}. */
  OutputFile(Path name, Path target, Shutdown shutdown) throws IOException {
    this.name = name;
    this.target = target;
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      // A named pipe or a device is written to, not replaced.
      scratch = target;
      file = Files.newOutputStream(target, StandardOpenOption.WRITE);
    } else {
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      scratch = target.resolveSibling(".separatrix-" + unique + ".part");
      shutdown.deleteAtExit(scratch.toFile());
      file = Files.newOutputStream(scratch, StandardOpenOption.CREATE_NEW);
    }
    buffered = new BufferedOutputStream(new NamedOutput(file, name.toString()), 1 << 16);
  }

  /** Returns a file name's extension in lower case, without the dot; it may be empty. */
  public static String extension(Path path) {
    String fileName = String.valueOf(path.getFileName());
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns the extension in lower case, such as "csv". */
  public String format() {
    return extension(name);
  }

  /** Returns the path as the user gave it. */
  public Path path() {
    return name;
  }

  /** Returns the buffered stream to write to. Closing it is harmless, and commits nothing. */
  public OutputStream stream() {
    return buffered;
  }

  void finishWriting() throws IOException {
    buffered.flush();
    try {
      file.close();
    } catch (IOException e) {
      throw new NamedOutput.Failure(name.toString(), e);
    }
  }

  void moveIntoPlace() throws IOException {
    if (scratch.equals(target)) {
      return;
    }
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(scratch, old.readAttributes().permissions());
      }
      Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new NamedOutput.Failure(name.toString(), e);
    }
  }

  void discard() throws IOException {
    try {
      file.close();
    } finally {
      if (!scratch.equals(target)) {
        Files.deleteIfExists(scratch);
      }
    }
  }
}

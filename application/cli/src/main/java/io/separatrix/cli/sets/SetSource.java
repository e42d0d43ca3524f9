package io.separatrix.cli.sets;

import io.separatrix.expression.SetLanguageException;
import io.separatrix.formats.text.Decoding;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The text of a set, from the command line or from a file. */
record SetSource(String text, @Nullable Path file) {
  /** Well above what the language takes, so that its own limit is the one that users meet. */
  private static final int MOST_CHARACTERS = 1 << 22;

  /**
   * Takes an argument for a file's name if it ends as a set's file does, or if such a file exists.
   */
  static SetSource of(String argument) throws IOException {
    if (!endsWith(argument, ".set") && !namesMinibex(argument) && !new File(argument).exists()) {
      return new SetSource(argument, null);
    }
    Path file = Path.of(argument);
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a directory; give a set or a .set file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Reader reader = Decoding.reader(in);
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[1 << 13];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
          throw new IllegalArgumentException(file + " is too long to be a set");
        }
      }
      return new SetSource(text.toString(), file);
    }
  }

  private static boolean endsWith(String name, String extension) {
    return name.regionMatches(
        true, name.length() - extension.length(), extension, 0, extension.length());
  }

  private static boolean namesMinibex(String name) {
    return endsWith(name, ".bch") || endsWith(name, ".mbx");
  }

  boolean isMinibex() {
    return file != null && namesMinibex(file.toString());
  }

  /** Returns how a message refers to this. */
  String name() {
    return file == null ? "the set" : file.toString();
  }

  /** Returns the file's name, or the text on one line. */
  String title() {
    return file == null ? text.strip().replace('\n', ' ') : String.valueOf(file.getFileName());
  }

  /** Returns a path that the text names, which is relative to its file. */
  Path resolve(String name) {
    return file == null ? Path.of(name) : file.resolveSibling(name);
  }

  /** Tells whether the text, outside its comments, calls a shape by name. */
  boolean calls(String shape) {
    for (String line : text.split("\n", -1)) {
      int call = line.indexOf(shape + "(");
      if (call >= 0 && line.lastIndexOf('#', call) < 0) {
        return true;
      }
    }
    return false;
  }

  IllegalArgumentException refusal(SetLanguageException fault) {
    return refusal(name(), fault);
  }

  static IllegalArgumentException refusal(String where, SetLanguageException fault) {
    String excerpt = "\n" + fault.excerpt();
    return new IllegalArgumentException(
        where + ", " + fault.getMessage() + excerpt.replace("\n", "\n    "), fault);
  }
}

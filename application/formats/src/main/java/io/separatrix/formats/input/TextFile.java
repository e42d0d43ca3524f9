package io.separatrix.formats.input;

import io.separatrix.formats.text.Decoding;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file as text that can be read more than once. Bytes that do not decode become U+FFFD, so that
 * they matter only in the cells that are used.
 */
final class TextFile implements AutoCloseable {
  private static final int BUFFER = 1 << 16;

  final String name;
  private final Path path;
  private final boolean temporary;
  private Charset charset = StandardCharsets.UTF_8;

  private TextFile(String name, Path path, boolean temporary) {
    this.name = name;
    this.path = path;
    this.temporary = temporary;
  }

  /** A pipe is copied to a temporary file, which {@link #close} deletes. */
  static TextFile open(Path path, @Nullable Charset legacy) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InputException(name + " is a folder; name a file in it");
    }
    TextFile file = new TextFile(name, path, false);
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        file = new TextFile(name, Files.createTempFile("separatrix", ".csv"), true);
        try (OutputStream copy = Files.newOutputStream(file.path)) {
          Files.copy(path, copy);
        }
      }
      file.charset = file.detect(legacy);
      return file;
    } catch (IOException e) {
      file.close();
      throw file.unreadable(e);
    } catch (InputException e) {
      file.close();
      throw e;
    }
  }

  Reader reader() throws IOException {
    return new InputStreamReader(bytes(), charset);
  }

  private InputStream bytes() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path), BUFFER);
    try {
      in.mark(2);
      boolean gzip = in.read() == 0x1F && in.read() == 0x8B;
      in.reset();
      return gzip ? new GZIPInputStream(in, BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private Charset detect(@Nullable Charset legacy) throws IOException {
    String start;
    try (InputStream in = bytes()) {
      start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
    if (start.equals("PK\3\4") || start.equals("\320\317\21\340")) {
      throw new InputException(name + " is a workbook or an archive; save the table as CSV");
    }
    Charset shown = Decoding.charset(start);
    return legacy != null && shown.equals(StandardCharsets.UTF_8) && !isUtf8() ? legacy : shown;
  }

  private boolean isUtf8() throws IOException {
    try (Reader strict = new InputStreamReader(bytes(), StandardCharsets.UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  InputException unreadable(IOException e) {
    String reason =
        e instanceof NoSuchFileException
            ? "no such file"
            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new InputException("cannot read " + name + ": " + reason, e);
  }

  @Override
  public void close() {
    if (temporary && !path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}

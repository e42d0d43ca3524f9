package io.separatrix.formats.containers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that can be read more than once. Bytes of a text that do not decode become U+FFFD, so that
 * they matter only in the cells that are used.
 */
public final class DataFile implements AutoCloseable {
  private static final int BUFFER = 1 << 16;
  private static final int START = 4096;

  private final String name;
  private final Path path;
  private final boolean temporary;
  private Charset charset = UTF_8;
  private String start = "";

  private DataFile(String name, Path path, boolean temporary) {
    this.name = name;
    this.path = path;
    this.temporary = temporary;
  }

  /** A pipe is copied to a temporary file, which {@link #close} deletes. */
  public static DataFile open(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new UnreadableException(name + " is a folder; name a file in it");
    }
    DataFile file = new DataFile(name, path, false);
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        file = new DataFile(name, Files.createTempFile("separatrix", ".csv"), true);
        try (OutputStream copy = Files.newOutputStream(file.path)) {
          Files.copy(path, copy);
        }
      }
      return file;
    } catch (IOException e) {
      file.close();
      throw file.unreadable(e);
    }
  }

  /** The name as the user gave it. */
  public String name() {
    return name;
  }

  /**
   * Every table that the file may hold, the likeliest first.
   *
   * @param legacy the encoding of a text that is not Unicode
   */
  public List<RowSource> tables(@Nullable Charset legacy) {
    try {
      byte[] first;
      try (InputStream in = bytes()) {
        first = in.readNBytes(START);
      }
      String signature = new String(first, ISO_8859_1);
      if (signature.startsWith("PK\3\4")) {
        return ZipArchive.tables(this, path);
      }
      charset = Decoding.charset(signature.substring(0, Math.min(4, first.length)));
      start = new String(first, charset).replace("\uFEFF", "").stripLeading();
      String foreign = ForeignFormats.ofBytes(signature);
      if (foreign != null) {
        throw new UnreadableException(name + " is " + foreign);
      }
      boolean xml =
          start.startsWith("<?xml") || start.startsWith("<gpx") || start.startsWith("<kml");
      Charset other = xml && legacy == null ? XmlPlaces.declaredEncoding(start) : legacy;
      if (other != null && charset.equals(UTF_8) && !isUtf8()) {
        charset = other;
      }
      if (xml) {
        try (Reader text = reader()) {
          return XmlPlaces.tables(name, text);
        }
      }
      return isJson() ? JsonRecords.tables(this) : DelimitedText.readings(this, start);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** A log's line may open with a bracket too, as in {@code [INFO]} or {@code [12:00:01]}. */
  private boolean isJson() {
    String rest = start.isEmpty() ? "" : start.substring(1).stripLeading();
    return start.startsWith("{")
        ? rest.startsWith("\"") || rest.startsWith("}")
        : start.startsWith("[") && !rest.isEmpty() && "{[]".indexOf(rest.charAt(0)) >= 0;
  }

  /** For a text in which no table was found: what it is and what to do, if that shows. */
  public @Nullable String foreignText() {
    return ForeignFormats.ofText(start);
  }

  /** The text, without its byte-order mark. */
  Reader reader() throws IOException {
    return Decoding.reader(bytes(), charset);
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

  private boolean isUtf8() throws IOException {
    try (Reader strict = new InputStreamReader(bytes(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  UnreadableException unreadable(IOException e) {
    String reason =
        e instanceof NoSuchFileException
            ? "no such file"
            : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new UnreadableException("cannot read " + name + ": " + reason, e);
  }

  @Override
  public void close() {
    if (temporary && !path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
  }
}

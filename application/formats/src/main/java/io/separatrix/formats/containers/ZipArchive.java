package io.separatrix.formats.containers;

import io.separatrix.formats.text.Decoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Tells workbooks and KMZ files from other archives, and refuses those that unpack too large. */
final class ZipArchive {
  private static final int MAX_MEGABYTES = 256;

  private ZipArchive() {}

  static List<RowSource> tables(DataFile file, Path path) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries = Collections.list(zip.entries());
      for (ZipEntry entry : entries) {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        if (name.startsWith("xl/workbook") && name.endsWith(".xml")) {
          checkSize(file, zip, entries);
          return WorkbookSheet.all(file, path);
        }
        if (name.endsWith(".kml") && name.indexOf('/') < 0) {
          checkSize(file, zip, List.of(entry));
          try (Reader text = Decoding.reader(zip.getInputStream(entry))) {
            return XmlPlaces.tables(file.name(), text);
          }
        }
      }
      boolean spreadsheet =
          zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null;
      throw new UnreadableException(
          file.name()
              + (spreadsheet
                  ? " is an OpenDocument or binary workbook; save it as .xlsx or CSV"
                  : " is a ZIP archive; unpack it, and name a file in it"));
    } catch (ZipException e) {
      throw new UnreadableException(
          file.name() + " is a damaged workbook or archive; save the table as CSV", e);
    }
  }

  /** An archive may lie about its sizes, so its entries are unpacked and counted. */
  private static void checkSize(DataFile file, ZipFile zip, List<? extends ZipEntry> entries)
      throws IOException {
    long left = (long) MAX_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    for (ZipEntry entry : entries) {
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          left -= count;
          if (left < 0 || entry.getSize() > (long) MAX_MEGABYTES << 20) {
            throw new UnreadableException(
                file.name()
                    + " unpacks to more than "
                    + MAX_MEGABYTES
                    + " MB; save the table as CSV, which has no limit");
          }
        }
      }
    }
  }
}

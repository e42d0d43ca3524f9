package io.separatrix.formats.picture;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes unfiltered 8-bit RGB. The rows go straight to zlib, whereas ImageIO visits each dot in
 * code that a cold JVM has yet to compile.
 */
final class PngEncoder {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte RGB = 2;
  private static final int QUICK_LEVEL = 3;

  private PngEncoder() {}

  static void write(byte[] rgb, int width, int height, OutputStream out) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(QUICK_LEVEL);
    try (OutputStream rows = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
      byte[] row = new byte[1 + 3 * width];
      for (int y = 0; y < height; y++) {
        System.arraycopy(rgb, 3 * width * y, row, 1, 3 * width);
        rows.write(row);
      }
    } finally {
      deflater.end();
    }
    DataOutputStream file = new DataOutputStream(out);
    file.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk(file, "IHDR", header.put((byte) Byte.SIZE).put(RGB).array());
    chunk(file, "IDAT", packed.toByteArray());
    chunk(file, "IEND", new byte[0]);
  }

  private static void chunk(DataOutputStream file, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    file.writeInt(data.length);
    file.write(name);
    file.write(data);
    file.writeInt((int) checksum.getValue());
  }
}

package io.separatrix.cli.console;

import java.io.IOException;
import java.io.OutputStream;

/** A stream whose failures say where the bytes were going. Closing it leaves its target open. */
final class NamedOutput extends OutputStream {
  /** A failure to write, with a message for the user. */
  static final class Failure extends IOException {
    private static final long serialVersionUID = 1;

    Failure(String name, IOException cause) {
      super("cannot write " + name + ": " + Failures.reason(cause), cause);
    }
  }

  private final OutputStream target;
  private final String name;

  NamedOutput(OutputStream target, String name) {
    this.target = target;
    this.name = name;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      throw new Failure(name, e);
    }
  }
}

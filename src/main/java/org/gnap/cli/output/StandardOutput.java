package org.gnap.cli.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Standard output that reports a full disk, but not a closed pipe. A reader such as head closes the
 * pipe once it has what it wants, and the command's exit code should still tell its outcome.
 */
public final class StandardOutput extends OutputStream {
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private boolean isClosed;

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!isClosed) {
        out.write(bytes, offset, length);
      }
    } catch (IOException failure) {
      isClosed = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
      if (!isClosed) {
        throw failure;
      }
    }
  }
}

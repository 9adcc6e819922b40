package org.gnap.io.file;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.gnap.problem.InputException;
import org.gnap.text.InputLimits;

/** Opens input files, packed with gzip or not. */
public final class InputFiles {
  private static final int BUFFER_BYTES = 1 << 16;

  private InputFiles() {}

  /** Opens the file's text, in whatever encoding it has. */
  public static Reader text(Path file, FileSettings options) throws IOException {
    return new DecodingReader(bytes(file), file.toString(), options);
  }

  /** Opens the file's bytes, unpacked. Refuses the {@link ForeignFormats}. */
  public static BufferedInputStream bytes(Path file) throws IOException {
    BufferedInputStream in = unpacked(file);
    try {
      ForeignFormats.refuse(file, in);
      return in;
    } catch (IOException | InputException failure) {
      in.close();
      throw failure;
    }
  }

  private static BufferedInputStream unpacked(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    CountingStream packed = new CountingStream(Files.newInputStream(file));
    BufferedInputStream in = new BufferedInputStream(packed, BUFFER_BYTES);
    try {
      if (!startsWith(in, 0x1f, 0x8b)) {
        return in;
      }
      // GZIPInputStream reads a further member only if its source reports available bytes.
      InputStream members =
          new FilterInputStream(in) {
            @Override
            public int available() {
              return 1;
            }
          };
      return new BufferedInputStream(
          new CountingStream(new GZIPInputStream(members, 4096)) {
            @Override
            void afterRead() {
              InputLimits.checkPacking(file.toString(), packed.count, count);
            }
          },
          BUFFER_BYTES);
    } catch (IOException failure) {
      in.close();
      throw failure;
    }
  }

  public static boolean startsWith(BufferedInputStream in, int... magic) throws IOException {
    in.mark(magic.length);
    byte[] head = in.readNBytes(magic.length);
    in.reset();
    for (int i = 0; i < magic.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != magic[i]) {
        return false;
      }
    }
    return true;
  }

  private static class CountingStream extends FilterInputStream {
    long count;

    CountingStream(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = super.read(into, offset, length);
      count += Math.max(0, read);
      afterRead();
      return read;
    }

    /** Does not ask the source, since that fails on a pipe. */
    @Override
    public int available() {
      return 0;
    }

    void afterRead() {}
  }
}

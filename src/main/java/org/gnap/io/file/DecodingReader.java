package org.gnap.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.gnap.problem.InputException;

/**
 * Decodes a file's text. A byte-order mark or UTF-16's zero bytes decide the encoding. Otherwise it
 * is UTF-8, unless the first bytes beyond ASCII are not: then it is Windows-1252, with a note.
 */
public final class DecodingReader extends Reader {
  private final BufferedInputStream in;
  private final String file;
  private final FileSettings options;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private CharsetDecoder decoder;
  private boolean mayFallBack;
  private boolean ended;
  private long line = 1;
  private long lineLength;

  public DecodingReader(BufferedInputStream in, String file, FileSettings options)
      throws IOException {
    this.in = in;
    this.file = file;
    this.options = options;
    try {
      Optional<Charset> known = detectCharset().or(options::encoding);
      decoder = known.orElse(UTF_8).newDecoder();
      mayFallBack = known.isEmpty();
    } catch (IOException | InputException failure) {
      in.close();
      throw failure;
    }
  }

  private Optional<Charset> detectCharset() throws IOException {
    if (skipByteOrderMark(0xEF, 0xBB, 0xBF)) {
      return Optional.of(UTF_8);
    } else if (skipByteOrderMark(0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (skipByteOrderMark(0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (skipByteOrderMark(0xFF, 0xFE)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    } else if (skipByteOrderMark(0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    in.mark(2);
    int first = in.read();
    int second = in.read();
    in.reset();
    if ((first == 0) == (second == 0)) {
      return Optional.empty();
    }
    return Optional.of(first == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private boolean skipByteOrderMark(int... mark) throws IOException {
    boolean found = InputFiles.startsWith(in, mark);
    in.skipNBytes(found ? mark.length : 0);
    return found;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(0, read)).flip();
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    chars.flip();
    scanDecoded(chars.array(), chars.limit());
    if (result.isError() && mayFallBack) {
      mayFallBack = false;
      decoder = Charset.forName("windows-1252").newDecoder();
      options.note(
          file
              + " is not UTF-8 (line "
              + line
              + "), so it is read as Windows-1252. If names look wrong, give withEncoding.");
    } else if (result.isError()) {
      throw new InputException(
          "%s, line %s: the text is not valid %s. Save it as UTF-8, or give withEncoding"
              .formatted(file, line, decoder.charset()));
    }
  }

  /** Counts lines, refuses a zero byte, and settles the encoding at the first non-ASCII text. */
  private void scanDecoded(char[] text, int length) {
    int lineStart = -1;
    for (int i = 0; i < length; i++) {
      char c = text[i];
      if (c >= 0x80) {
        mayFallBack = false;
      } else if (c <= '\r') {
        if (c == 0) {
          throw new InputException(
              file + ", line " + line + ": holds a zero byte, so it is no text file");
        }
        line += c == '\n' ? 1 : 0;
        lineStart = c == '\n' || c == '\r' ? i : lineStart;
      }
    }
    lineLength = lineStart < 0 ? lineLength + length : length - lineStart;
  }

  /** Returns the approximate length so far, in characters, of the line being decoded. */
  public long lineLength() {
    return lineLength;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

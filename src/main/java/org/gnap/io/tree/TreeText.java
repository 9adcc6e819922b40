package org.gnap.io.tree;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gnap.problem.InputException;
import org.gnap.text.FileFaults;
import org.gnap.text.InputLimits;

/** The tokens of a Newick or NEXUS file: punctuation, labels and comments, with their places. */
public final class TreeText implements Closeable {
  static final int END = -1;

  private static final Pattern CLOCK_RATE =
      Pattern.compile("(?i)[&,] ?clock_?rate(?:\\{[^}]*})? ?= ?([\\d.e+-]+)");

  /** How many characters of a comment, or of the text to come, a pattern is held against. */
  private static final int LOOKAHEAD = 200;

  private final Reader in;
  private final String file;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder token = new StringBuilder();
  private int position;
  private int length;
  private long line = 1;
  private long column = 1;
  private boolean afterReturn;

  /** 'R' or 'U' if a comment has marked the current tree as rooted or unrooted, and otherwise 0. */
  char rooting;

  /** The clock rate that a comment of MrBayes has given for the current tree, or "". */
  String clockRate = "";

  public TreeText(Reader in, String file) {
    this.in = in;
    this.file = file;
  }

  private int peekChar() {
    if (position == length) {
      position = 0;
      length = 0;
      fill();
    }
    return position < length ? buffer[position] : END;
  }

  /** Consumes the character that {@link #peekToken} returned. */
  void advance() {
    char c = buffer[position++];
    column++;
    if (c == '\r' || c == '\n') {
      line += c == '\n' && afterReturn ? 0 : 1;
      column = 1;
    }
    afterReturn = c == '\r';
  }

  /** Skips blanks and comments, and returns the next character without consuming it. */
  int peekToken() {
    for (int skipped = 0; ; skipped++) {
      int c = peekChar();
      if (c == '[') {
        skipComment();
      } else if (c != END && isBlank(c) && skipped < InputLimits.GAP) {
        advance();
      } else if (skipped == InputLimits.GAP) {
        throw fault("a gap has " + InputLimits.exceeded(InputLimits.GAP, "characters"));
      } else {
        return c;
      }
    }
  }

  private static boolean isBlank(int c) {
    return c <= ' ' || c == 0xA0 || c == 0xFEFF;
  }

  /** Consumes the next character if it is the given one. */
  boolean accept(char c) {
    boolean found = peekToken() == c;
    if (found) {
      advance();
    }
    return found;
  }

  private void skipComment() {
    long startLine = line;
    long startColumn = column;
    int depth = 0;
    int size = 0;
    int previous = 0;
    do {
      int c = peekChar();
      if (c == END || ++size > InputLimits.GAP) {
        throw new InputException(
            place(startLine, startColumn)
                + ": the comment that opens here is never closed with ']'");
      }
      if (size == 4 && c == ']' && (previous == 'R' || previous == 'U')) {
        rooting = (char) previous;
      }
      depth += c == '[' ? 1 : (c == ']' ? -1 : 0);
      previous = Character.toUpperCase(c);
      advance();
    } while (depth > 0);
  }

  /**
   * Reads a Newick label or length, which may be empty. Blanks inside it are kept and line breaks
   * are not. The text is valid until the next token is read.
   */
  CharSequence label() {
    return token(false);
  }

  /** Reads a NEXUS word, which a blank or an equals sign also ends. */
  String word() {
    return token(true).toString();
  }

  /** Reads a NEXUS word, or else skips one punctuation mark and returns "". */
  String wordOrPunctuation() {
    boolean isQuoted = peekToken() == '\'';
    String word = word();
    if (word.isEmpty() && !isQuoted && peekToken() != END) {
      advance();
    }
    return word;
  }

  /** Whether the pattern matches at the next token. Only the buffered text is looked at. */
  boolean startsWith(Pattern pattern) {
    return peekToken() != END && pattern.matcher(ahead()).lookingAt();
  }

  /** The text to come that is in the buffer, which is topped up if little is left. */
  private CharSequence ahead() {
    if (length - position < LOOKAHEAD) {
      System.arraycopy(buffer, position, buffer, 0, length - position);
      length -= position;
      position = 0;
      fill();
    }
    return CharBuffer.wrap(buffer, position, length - position);
  }

  private void fill() {
    try {
      length += Math.max(0, in.read(buffer, length, buffer.length - length));
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
  }

  /** Looks for a clock rate in the comments from here to the next token. */
  void readClockRate() {
    while (peekChar() == '[' || (peekChar() != END && isBlank(peekChar()))) {
      if (peekChar() == '[') {
        CharSequence ahead = ahead();
        String comment = ahead.subSequence(0, Math.min(LOOKAHEAD, ahead.length())).toString();
        Matcher rate = CLOCK_RATE.matcher(comment.split("]", 2)[0]);
        clockRate = rate.find() ? rate.group(1) : clockRate;
        skipComment();
      } else {
        advance();
      }
    }
  }

  /** Passes over the rest of the current line. */
  void skipLine() {
    for (long start = line; peekChar() != END && line == start; ) {
      advance();
    }
  }

  /** The line of the character that comes next, from 1. */
  long line() {
    return line;
  }

  /** Whether the next token is the first character of its line. */
  boolean startsLine() {
    return peekToken() != END && column == 1;
  }

  private CharSequence token(boolean isWord) {
    token.setLength(0);
    int c = peekToken();
    if (c == '\'' || (c == '"' && !isWord)) {
      return quoted(c);
    }
    int kept = 0;
    for (int size = 0; c != END && !endsToken(c, isWord); c = peekChar()) {
      if (++size > InputLimits.TOKEN && (!isWord || size > InputLimits.GAP)) {
        throw fault("a label has " + InputLimits.exceeded(InputLimits.TOKEN, "characters"));
      }
      if (c != '\n' && c != '\r' && size <= InputLimits.TOKEN) {
        token.append((char) c);
        kept = isBlank(c) ? kept : token.length();
      }
      advance();
    }
    token.setLength(kept);
    return token;
  }

  private static boolean endsToken(int c, boolean isWord) {
    return switch (c) {
      case '(', ')', ',', ':', ';', '[', ']' -> true;
      default -> isWord && (c == '=' || isBlank(c));
    };
  }

  private CharSequence quoted(int quote) {
    long startLine = line;
    long startColumn = column;
    advance();
    for (int size = 0; ; size++) {
      int c = peekChar();
      if (c == END || size > InputLimits.TOKEN) {
        throw new InputException(
            place(startLine, startColumn) + ": the quoted label that opens here is never closed");
      }
      advance();
      if (c == quote && peekChar() != quote) {
        return token;
      } else if (c == quote) {
        advance();
      }
      if (c != '\n' && c != '\r') {
        token.append((char) c);
      }
    }
  }

  String file() {
    return file;
  }

  String place() {
    return place(line, column);
  }

  private String place(long atLine, long atColumn) {
    return file + ", line " + atLine + ", column " + atColumn;
  }

  InputException fault(String cause) {
    return new InputException(place() + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

package org.gnap.io.table.format;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gnap.io.file.DecodingReader;
import org.gnap.io.file.FileSettings;
import org.gnap.problem.InputException;
import org.gnap.text.Names;

/**
 * One XML part of a workbook, element by element. Namespaces are ignored, since they are all that
 * tells the strict form from the usual one.
 */
final class XmlPart implements Closeable {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A superscript that is no footnote. It is matched after the text before it and a blank. */
  private static final Pattern POWER_OR_ORDINAL =
      Pattern.compile("(?s)(?:.*\\P{L})?k?m [23]|(?:[^\\d.,])?10 \\^[3-9]|.*\\d (?:st|nd|rd|th)");

  private final Reader in;
  private final XMLStreamReader xml;
  private final Path file;
  private final String part;
  private int depth;

  XmlPart(InputStream bytes, Path file, String part) throws IOException {
    this.file = file;
    this.part = part;
    // Given bytes that are no text, the XML parser would print to standard error.
    in =
        new DecodingReader(
            new BufferedInputStream(bytes),
            file + ", part " + Names.quote(part),
            FileSettings.DEFAULT);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD nothing can expand, but from Java 24 these limits count each "&amp;".
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      xml = factory.createXMLStreamReader(in);
    } catch (XMLStreamException broken) {
      throw unreadable();
    }
  }

  static InputException damaged(Path file, String cause) {
    return new InputException(file + ": is damaged, or is no xlsx workbook: " + cause);
  }

  InputException unreadable() {
    return damaged(file, "its part " + Names.quote(part) + " cannot be read");
  }

  /** Moves to the next element, and returns false at the end of the part. */
  boolean next() {
    return nextWithin(0);
  }

  /** Moves to the next element inside the open one at {@code outerDepth}. False at its end. */
  boolean nextWithin(int outerDepth) {
    try {
      while (depth >= outerDepth && xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          return true;
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
      }
      return false;
    } catch (XMLStreamException | MissingResourceException broken) {
      throw unreadable();
    }
  }

  int depth() {
    return depth;
  }

  boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  /** Returns the current element's attribute, or "". */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean isSet(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** Parses an index or a count, or returns {@code fallback} if {@code digits} is empty. */
  int parseCount(String digits, int fallback) {
    try {
      int number = digits.isEmpty() ? fallback : Integer.parseInt(digits.strip());
      if (number < 0) {
        throw unreadable();
      }
      return number;
    } catch (NumberFormatException notWhole) {
      throw unreadable();
    }
  }

  /** Reads the current element, which holds only text, to its end. */
  String text() {
    try {
      depth--;
      return xml.getElementText();
    } catch (XMLStreamException broken) {
      throw unreadable();
    }
  }

  /** A cell's text, and the superscript footnote mark that ended it, or "". */
  record RichText(String text, String footnote) {}

  /**
   * Reads the current element's runs of text to its end, without their phonetic hints. A final
   * superscript is a footnote mark, unless it may be a power or an ordinal, as in km², 10³ and 2nd.
   */
  RichText richText() {
    StringBuilder text = new StringBuilder();
    int outer = depth;
    boolean isHint = false;
    boolean isRaised = false;
    int unraisedLength = 0;
    while (nextWithin(outer)) {
      if (depth == outer + 1) {
        isHint = is("rPh");
        isRaised = false;
      }
      if (is("vertAlign")) {
        isRaised = attribute("val").equals("superscript");
      } else if (is("t") && !isHint) {
        String run = unescape(text());
        // A raised digit is no part of the number beside it.
        boolean followsDigit =
            !text.isEmpty()
                && text.length() == unraisedLength
                && Character.isDigit(text.charAt(unraisedLength - 1));
        text.append(isRaised && followsDigit && run.matches("\\d.*") ? "^" + run : run);
        unraisedLength = isRaised || run.isBlank() ? unraisedLength : text.length();
      }
    }
    String mark = text.substring(unraisedLength).strip();
    return unraisedLength == 0
            || mark.isEmpty()
            || POWER_OR_ORDINAL
                .matcher(
                    text.substring(Math.max(0, unraisedLength - 3), unraisedLength) + " " + mark)
                .matches()
        ? new RichText(text.toString(), "")
        : new RichText(text.substring(0, unraisedLength), mark.replace("^", ""));
  }

  /** Decodes escapes such as _x000D_, which Excel writes for characters that XML cannot hold. */
  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

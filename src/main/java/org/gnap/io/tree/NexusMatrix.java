package org.gnap.io.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.gnap.text.InputLimits;

/** Reads the taxa from the rows of a NEXUS DATA block, whose order may number a tree's tips. */
final class NexusMatrix {
  private static final Pattern KEYS =
      Pattern.compile("ntax|nchar|datatype|interleaved?|tokens|transpose|nolabels");

  private final TreeText text;

  /** What DIMENSIONS and FORMAT say, in lower case. A bare word, such as interleave, is "yes". */
  private final Map<String, String> settings = new HashMap<>();

  NexusMatrix(TreeText text) {
    this.text = text;
  }

  /** Reads a DIMENSIONS or FORMAT command up to its semicolon. */
  void readSettings() {
    while (!atEnd()) {
      String key = text.wordOrPunctuation().toLowerCase(Locale.ROOT);
      String value =
          text.accept('=') && !atEnd() ? text.wordOrPunctuation().toLowerCase(Locale.ROOT) : "yes";
      if (KEYS.matcher(key).matches()) {
        settings.put(key, value);
      }
    }
  }

  /** The taxa of a MATRIX command, or none if its rows do not fit the settings. */
  List<String> readTaxa() {
    List<String> taxa = new ArrayList<>();
    long wanted = Math.min(intSetting("ntax"), InputLimits.TAXA);
    boolean isInterleaved = isOn("interleave") || isOn("interleaved");
    while (taxa.size() < wanted && !atEnd() && !isOn("transpose") && !isOn("nolabels")) {
      taxa.add(text.wordOrPunctuation());
      if (isInterleaved) {
        for (long line = text.line(); !atEnd() && text.line() == line; ) {
          text.advance();
        }
      } else if (!skipStates()) {
        return List.of();
      }
    }
    return taxa.size() == wanted && (isInterleaved || atEnd()) ? taxa : List.of();
  }

  /** Skips one taxon's characters, and returns whether they were all there. */
  private boolean skipStates() {
    boolean areWords = isOn("tokens") || "continuous".equals(settings.get("datatype"));
    for (long left = intSetting("nchar"); left > 0; left--) {
      if (atEnd()) {
        return false;
      }
      int first = text.peekToken();
      if (first == '(' || first == '{') {
        while (!atEnd() && !text.accept(first == '(' ? ')' : '}')) {
          text.advance();
        }
      } else if (areWords) {
        text.wordOrPunctuation();
      } else {
        text.advance();
      }
    }
    return true;
  }

  private boolean atEnd() {
    return text.peekToken() == TreeText.END || text.peekToken() == ';';
  }

  private boolean isOn(String key) {
    return !settings.getOrDefault(key, "no").equals("no");
  }

  private long intSetting(String key) {
    String digits = settings.getOrDefault(key, "");
    return digits.matches("\\d{1,9}") ? Long.parseLong(digits) : 0;
  }
}

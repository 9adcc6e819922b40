package org.gnap.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gnap.problem.Names;

/**
 * Walks the commands of a NEXUS file from tree to tree, and keeps the names that tips stand for.
 */
final class NexusBlocks {
  private final TreeText text;
  private final Map<String, String> translation = new HashMap<>();
  private final List<String> taxa = new ArrayList<>();
  private final Set<String> taxonSet = new HashSet<>();
  private String block = "";

  NexusBlocks(TreeText text) {
    this.text = text;
  }

  /** Moves to the start of the next tree's Newick, and returns false at the end of the file. */
  boolean advance() {
    while (text.next() != TreeText.END) {
      String command = text.word().toLowerCase(Locale.ROOT);
      if (command.equals("begin")) {
        block = text.word().toLowerCase(Locale.ROOT);
        translation.clear();
      } else if (command.equals("end") || command.equals("endblock")) {
        block = "";
      } else if (block.equals("taxa") && command.equals("taxlabels")) {
        readTaxa();
      } else if (block.equals("trees") && command.equals("translate")) {
        readTranslation();
      } else if (block.equals("trees") && (command.equals("tree") || command.equals("utree"))) {
        while (!text.accept('=')) {
          if (text.word().isEmpty()) {
            throw text.fault("expected '=' after the tree's name");
          }
        }
        return true;
      }
      skipCommand();
    }
    return false;
  }

  private void skipCommand() {
    while (text.next() != TreeText.END && !text.accept(';')) {
      boolean isQuoted = text.next() == '\'';
      if (text.word().isEmpty() && !isQuoted) {
        text.advance();
      }
    }
  }

  private void readTaxa() {
    taxa.clear();
    for (String name = text.word(); !name.isEmpty(); name = text.word()) {
      taxa.add(name);
      checkSize(taxa.size());
    }
    taxonSet.clear();
    taxonSet.addAll(taxa);
  }

  private void readTranslation() {
    do {
      if (text.next() == ';') {
        return;
      }
      String key = text.word();
      String name = text.label().toString();
      if (key.isEmpty() || name.isEmpty()) {
        throw text.fault("each entry of TRANSLATE needs a key and a name");
      }
      if (translation.put(key, name) != null) {
        throw text.fault("TRANSLATE gives the key " + Names.quote(key) + " twice");
      }
      checkSize(translation.size());
    } while (text.accept(','));
    if (text.next() != ';') {
      throw text.fault(
          "expected ',' or ';' in TRANSLATE. A name with punctuation needs single quotes");
    }
  }

  private void checkSize(int names) {
    if (names > InputLimits.TAXA) {
      throw text.fault("the file lists " + InputLimits.exceeded(InputLimits.TAXA, "taxa"));
    }
  }

  /** The taxon that a tip's label means: its translation, itself, or the taxon of that number. */
  String name(String label) {
    String translated = translation.get(label);
    if (translated != null) {
      return translated;
    }
    if (!taxonSet.contains(label)
        && label.matches("[1-9]\\d{0,8}")
        && Integer.parseInt(label) <= taxa.size()) {
      return taxa.get(Integer.parseInt(label) - 1);
    }
    return label;
  }
}

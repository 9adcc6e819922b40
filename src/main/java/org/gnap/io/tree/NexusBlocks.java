package org.gnap.io.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;

/** Walks the commands of a NEXUS file from tree to tree, and translates the tips' labels. */
final class NexusBlocks implements TreeContainer {
  /** What BEAST and MrBayes call the first tree of a run. */
  private static final Pattern FIRST_STATE = Pattern.compile("(?i)state_0|(?:gen|rep)[._][01]");

  private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

  /** The taxa of one block, in the order that numbers them. */
  private static final class TaxaBlock {
    String title = "";
    List<String> names = List.of();
    Set<String> known = Set.of();

    void set(List<String> listed) {
      names = listed;
      known = new HashSet<>(listed);
    }
  }

  private final TreeText text;
  private final Consumer<String> notes;
  private final Map<String, String> translation = new HashMap<>();

  /** The translation for keys in any case. A key that is then ambiguous maps to "". */
  private final Map<String, String> foldedTranslation = new HashMap<>();

  private final Set<String> translatedNames = new HashSet<>();
  private final List<TaxaBlock> taxaBlocks = new ArrayList<>();
  private final TaxaBlock dataTaxa = new TaxaBlock();
  private NexusMatrix matrix;
  private String block = "";
  private String link = "";
  private String treeName = "";
  private boolean blockHasTaxa;
  private boolean dataBlocksDiffer;
  private boolean notedMissingLink;

  NexusBlocks(TreeText text, Consumer<String> notes) {
    this.text = text;
    this.notes = notes;
    matrix = new NexusMatrix(text);
  }

  @Override
  public boolean advance() {
    while (text.peekToken() != TreeText.END) {
      String command = text.word().toLowerCase(Locale.ROOT);
      if (command.equals("#nexus")) {
        // A second file was joined to the first. This word has no semicolon to end it.
        continue;
      } else if (command.equals("begin")) {
        begin(text.word().toLowerCase(Locale.ROOT));
      } else if (command.equals("end") || command.equals("endblock")) {
        block = "";
      } else if (block.equals("trees") && (command.equals("tree") || command.equals("utree"))) {
        readTreeName();
        return true;
      } else {
        readCommand(block + " " + command);
      }
      while (text.peekToken() != TreeText.END && !text.accept(';')) {
        text.wordOrPunctuation();
      }
    }
    return false;
  }

  private void begin(String name) {
    block = name.equals("characters") ? "data" : name;
    link = "";
    blockHasTaxa = false;
    translation.clear();
    foldedTranslation.clear();
    translatedNames.clear();
    matrix = new NexusMatrix(text);
    if (block.equals("taxa")) {
      taxaBlocks.add(new TaxaBlock());
    }
  }

  private void readCommand(String command) {
    switch (command) {
      case "taxa title" -> lastTaxa().title = Names.key(text.label().toString());
      case "taxa taxlabels" -> lastTaxa().set(readLabels());
      case "data taxlabels" -> takeDataTaxa(readLabels());
      case "data dimensions", "data format" -> matrix.readSettings();
      case "data matrix" -> {
        if (taxaBlocks.isEmpty() && !blockHasTaxa) {
          takeDataTaxa(matrix.readTaxa());
        }
      }
      case "trees link" -> readLink();
      case "trees translate" -> readTranslation();
      default -> {}
    }
  }

  private void takeDataTaxa(List<String> names) {
    if (!names.isEmpty()) {
      dataBlocksDiffer |= !dataTaxa.names.isEmpty() && !dataTaxa.names.equals(names);
      dataTaxa.set(names);
      blockHasTaxa = true;
    }
  }

  private TaxaBlock lastTaxa() {
    return taxaBlocks.isEmpty() ? dataTaxa : taxaBlocks.get(taxaBlocks.size() - 1);
  }

  private void readTreeName() {
    while (!text.accept('=')) {
      treeName = text.word();
      if (treeName.isEmpty()) {
        throw text.fault("expected '=' after the tree's name");
      }
      text.readClockRate();
    }
    text.readClockRate();
  }

  private List<String> readLabels() {
    List<String> names = new ArrayList<>();
    for (String name = text.word(); !name.isEmpty(); name = text.word()) {
      names.add(name);
      checkSize(names.size());
    }
    return names;
  }

  private void readLink() {
    for (String kind = text.word(); text.accept('='); kind = text.word()) {
      String title = text.peekToken() == '"' ? text.label().toString() : text.word();
      link = kind.equalsIgnoreCase("taxa") ? title : link;
    }
  }

  private void readTranslation() {
    do {
      if (text.peekToken() == ';') {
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
      foldedTranslation.merge(Names.key(key), name, (one, other) -> "");
      translatedNames.add(name);
      checkSize(translation.size());
    } while (text.accept(','));
    if (text.peekToken() != ';') {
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
  @Override
  public String name(String label) {
    String translated = translation.get(label);
    if (translated == null
        && !translation.isEmpty()
        && !lastTaxa().known.contains(label)
        && !translatedNames.contains(label)) {
      translated = foldedTranslation.get(Names.key(label));
    }
    String name = translated == null || translated.isEmpty() ? label : translated;
    if (!NUMBER.matcher(name).matches()) {
      return name;
    }
    TaxaBlock taxa = linkedTaxa();
    int number = Integer.parseInt(name);
    return taxa.known.contains(name) || number > taxa.names.size()
        ? name
        : taxa.names.get(number - 1);
  }

  /** The taxa that this TREES block links to, or else the last before it. */
  private TaxaBlock linkedTaxa() {
    for (int i = taxaBlocks.size() - 1; i >= 0 && !link.isEmpty(); i--) {
      if (taxaBlocks.get(i).title.equals(Names.key(link))) {
        return taxaBlocks.get(i);
      }
    }
    if (!link.isEmpty() && (taxaBlocks.size() > 1 || !lastTaxa().title.isEmpty())) {
      throw text.fault(
          "the tips are numbered by LINK TAXA = "
              + Names.quote(link)
              + ", but no TAXA block above has that title");
    }
    if ((taxaBlocks.isEmpty() ? dataBlocksDiffer : taxaBlocks.size() > 1) && !notedMissingLink) {
      notedMissingLink = true;
      notes.accept(
          text.file()
              + " lists its taxa in several blocks and has no LINK TAXA, so numbered tips are taken from the last block before their tree.");
    }
    return lastTaxa();
  }

  @Override
  public boolean startsChain() {
    return FIRST_STATE.matcher(treeName).matches();
  }
}

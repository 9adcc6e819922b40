package org.gnap.io.table.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.gnap.io.table.cell.CellFormat;
import org.gnap.problem.InputException;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;

/**
 * An xlsx file (ECMA-376, transitional or strict): its sheets, and the texts and number formats
 * that their cells refer to.
 *
 * <p>It is read directly because Java's workbook libraries hide what a right reading needs: a
 * number's exact digits, and whether the formulas were ever calculated. They also leave escapes and
 * phonetic hints in some texts.
 */
final class Workbook implements Closeable {
  /** A sheet's name, and the part of the archive that holds it. */
  record Sheet(String name, String part, boolean isHidden) {}

  private record Relationship(String id, String type, String part) {}

  final List<Sheet> sheets = new ArrayList<>();
  final List<XmlPart.RichText> sharedTexts = new ArrayList<>();

  /** Whether the writer asked for every formula to be calculated when the file is opened. */
  boolean wantsCalculation;

  /** Whether calculation is manual or was not finished, so that saved results may be stale. */
  boolean mayBeStale;

  /** The days to add to a stored date to count it from 1900. Old Macs count from 1904. */
  int dateOffset;

  /** How many more cells may be charged. See {@link InputLimits#SPANNED_CELLS}. */
  private long cellAllowance = InputLimits.SPANNED_CELLS;

  final Path file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private final List<CellFormat> formats = new ArrayList<>();

  Workbook(Path file) throws IOException {
    this.file = file;
    zip = new ZipFile(file.toFile());
    try {
      listParts();
      String main = find(relationships(""), "/officeDocument").orElse("");
      if (!main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
        throw new InputException(
            file + ": is a zip archive but no xlsx workbook. Save the table as xlsx or CSV");
      }
      List<Relationship> relationships = relationships(main);
      readSheets(main, relationships);
      Optional<String> shared = find(relationships, "/sharedStrings").filter(parts::containsKey);
      if (shared.isPresent()) {
        readSharedTexts(shared.get());
      }
      Optional<String> styles = find(relationships, "/styles").filter(parts::containsKey);
      if (styles.isPresent()) {
        readFormats(styles.get());
      }
    } catch (IOException | InputException failure) {
      zip.close();
      throw failure;
    }
  }

  private void listParts() throws IOException {
    long packed = Files.size(file);
    long unpacked = 0;
    byte[] block = new byte[1 << 16];
    for (ZipEntry entry : Collections.list(zip.entries())) {
      parts.put(resolve("", entry.getName()), entry);
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = 0; read >= 0; read = in.read(block)) {
          unpacked += read;
          InputLimits.checkPacking(file.toString(), packed, unpacked);
        }
      }
    }
    cellAllowance += unpacked;
  }

  /** Counts work that the file's size does not show, and refuses a workbook with too much. */
  void chargeCells(long cells) {
    cellAllowance -= cells;
    if (cellAllowance < 0) {
      throw new InputException(
          file
              + ": its gaps, merged ranges and repeated long texts span "
              + InputLimits.exceeded(InputLimits.SPANNED_CELLS, "cells")
              + ". Copy the table alone to a new workbook, or save it as CSV");
    }
  }

  /** Returns a part's name from the archive's root, in lower case, since case does not matter. */
  private static String resolve(String folder, String target) {
    String path = target.replace('\\', '/');
    List<String> steps = new ArrayList<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..") && !steps.isEmpty()) {
        steps.remove(steps.size() - 1);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps).replace("%20", " ").toLowerCase(Locale.ROOT);
  }

  XmlPart open(String part) throws IOException {
    ZipEntry entry = parts.get(part);
    if (entry == null) {
      throw XmlPart.damaged(file, "its part " + Names.quote(part) + " is missing");
    }
    return new XmlPart(zip.getInputStream(entry), file, part);
  }

  /** Returns what a part refers to. The part "" stands for the archive itself. */
  private List<Relationship> relationships(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String listing = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relationship> found = new ArrayList<>();
    if (parts.containsKey(listing)) {
      try (XmlPart xml = open(listing)) {
        while (xml.next()) {
          if (xml.is("Relationship")) {
            String target = resolve(folder, xml.attribute("Target"));
            found.add(new Relationship(xml.attribute("Id"), xml.attribute("Type"), target));
          }
        }
      }
    }
    return found;
  }

  private static Optional<String> find(List<Relationship> relationships, String type) {
    return relationships.stream()
        .filter(link -> link.type().endsWith(type))
        .map(Relationship::part)
        .findFirst();
  }

  /** Reads the list of sheets and the workbook's settings. A part listed twice counts once. */
  private void readSheets(String main, List<Relationship> relationships) throws IOException {
    Map<String, String> partOfId = new HashMap<>();
    relationships.forEach(link -> partOfId.put(link.id(), link.part()));
    Set<String> listed = new HashSet<>();
    try (XmlPart xml = open(main)) {
      while (xml.next()) {
        String part = xml.is("sheet") ? partOfId.get(xml.attribute("id")) : null;
        if (part != null && listed.add(part)) {
          boolean isHidden = !List.of("", "visible").contains(xml.attribute("state"));
          sheets.add(new Sheet(XmlPart.unescape(xml.attribute("name")), part, isHidden));
        } else if (xml.is("calcPr")) {
          wantsCalculation = xml.isSet("fullCalcOnLoad");
          mayBeStale =
              xml.attribute("calcMode").equals("manual")
                  || List.of("0", "false").contains(xml.attribute("calcCompleted"));
        } else if (xml.is("workbookPr") && xml.isSet("date1904")) {
          dateOffset = 1462;
        }
      }
    }
    if (sheets.size() > InputLimits.SHEETS) {
      throw new InputException(
          file + ": has " + InputLimits.exceeded(InputLimits.SHEETS, "sheets"));
    }
  }

  private void readSharedTexts(String part) throws IOException {
    try (XmlPart xml = open(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          sharedTexts.add(xml.richText());
        }
      }
    }
  }

  private void readFormats(String part) throws IOException {
    Map<String, CellFormat> custom = new HashMap<>();
    try (XmlPart xml = open(part)) {
      while (xml.next()) {
        int list = xml.depth();
        boolean isFormats = xml.is("numFmts");
        boolean isStyles = xml.is("cellXfs");
        while ((isFormats || isStyles) && xml.nextWithin(list)) {
          String id = xml.attribute("numFmtId");
          if (xml.is("numFmt")) {
            custom.put(id, CellFormat.of(xml.attribute("formatCode")));
          } else if (xml.is("xf")) {
            formats.add(custom.getOrDefault(id, CellFormat.builtIn(xml.parseCount(id, 0))));
          }
        }
      }
    }
  }

  /** What messages call a sheet. */
  String nameOf(Sheet sheet) {
    return file + (sheets.size() > 1 ? ", sheet " + Names.quote(sheet.name()) : "");
  }

  /** The format of the cells of a style. A workbook need not have styles. */
  CellFormat format(int style) {
    return style < formats.size() ? formats.get(style) : CellFormat.PLAIN;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

package org.gnap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook of one sheet, spelt out in XML so that a test can give it any writer's habits. */
public final class Xlsx {
  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private final StringBuilder rows = new StringBuilder();
  private final Map<String, String> extraParts = new LinkedHashMap<>();
  private String merged = "";
  private String calculation = "";

  /** Adds a row. A cell is XML if it starts with a tag, else a number or a text. */
  public Xlsx row(String... cells) {
    rows.append(
        Stream.of(cells).map(Xlsx::cell).collect(Collectors.joining("", "<row>", "</row>")));
    return this;
  }

  private static String cell(String content) {
    if (content.startsWith("<")) {
      return content;
    }
    return content.matches("[\\d.]*")
        ? "<c><v>" + content + "</v></c>"
        : "<c t='inlineStr'><is><t>" + content + "</t></is></c>";
  }

  public Xlsx merge(String range) {
    merged += "<mergeCell ref='" + range + "'/>";
    return this;
  }

  /** Has the workbook ask for its formulas to be calculated on opening. */
  public Xlsx uncalculated() {
    calculation = "<calcPr fullCalcOnLoad='1'/>";
    return this;
  }

  public Xlsx sharedTexts(String items) {
    extraParts.put("sharedStrings", "<sst xmlns='" + MAIN + "'>" + items + "</sst>");
    return this;
  }

  /** Gives style 1 this number format: a built-in one's number, or a code. */
  public Xlsx format(String format) {
    boolean isBuiltIn = format.matches("[1-9]\\d?");
    extraParts.put(
        "styles",
        "<styleSheet xmlns='"
            + MAIN
            + "'><numFmts><numFmt numFmtId='164' formatCode='"
            + format
            + "'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='"
            + (isBuiltIn ? format : "164")
            + "'/></cellXfs><dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy'/></dxf></dxfs></styleSheet>");
    return this;
  }

  public Path write(Path file) throws IOException {
    return write(file, UnaryOperator.identity());
  }

  /** Writes the workbook, with a last change to the XML of each part. */
  public Path write(Path file, UnaryOperator<String> change) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put("_rels/.rels", links(link("officeDocument", "xl/workbook.xml")));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns='"
            + MAIN
            + "' xmlns:r='"
            + LINKS
            + "'><sheets><sheet name='S' sheetId='1' r:id='worksheet'/></sheets>"
            + calculation
            + "</workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(
            link("worksheet", "/xl/worksheets/Sheet1.xml")
                + extraParts.keySet().stream()
                    .map(type -> link(type, type + ".xml"))
                    .collect(Collectors.joining())));
    parts.put(
        "xl/worksheets/sheet1.xml",
        "<worksheet xmlns='"
            + MAIN
            + "'><sheetData>"
            + rows
            + "</sheetData><mergeCells>"
            + merged
            + "</mergeCells></worksheet>");
    extraParts.forEach((type, xml) -> parts.put("xl/" + type + ".xml", xml));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(change.apply(part.getValue()).getBytes(UTF_8));
      }
    }
    return file;
  }

  private static String link(String type, String target) {
    return "<Relationship Id='"
        + type
        + "' Type='"
        + LINKS
        + "/"
        + type
        + "' Target='"
        + target
        + "'/>";
  }

  private static String links(String links) {
    return "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
        + links
        + "</Relationships>";
  }
}

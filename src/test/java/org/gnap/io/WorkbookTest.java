package org.gnap.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Rules;
import org.gnap.solve.Solver;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Mutations;
import org.gnap.testing.Xlsx;
import org.gnap.text.InputLimits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String CLEAN = "Kea,none,0,0.5 / Kea,trap,300,0.85";
  private static final String ZERO = "<c><f>E2*F2</f><v>0</v></c>";

  private final Reading reading = new Reading();
  private final Xlsx book = new Xlsx();
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("book.xlsx");
  }

  private Xlsx header(String fifth) {
    return book.row("taxon", "project", "cost", "survival", fifth);
  }

  private String read() throws IOException {
    return reading.projects(book.write(file));
  }

  @Test
  void aMergedCellIsInEveryRowThatItSpans() throws IOException {
    book.row("Our plan").merge("A1:D1");
    header("").row("", "", "NZD", "%").merge("A2:A3").merge("B2:B3");
    book.row("Parrots").merge("A4:D4");
    book.row("Kea", "none", "0", "50").row("", "trap", "300", "85").merge("A5:A6");
    book.row("Kaka", "trap", "", "70").merge("C6:C7");
    assertThat(read()).isEqualTo(CLEAN + " / Kaka,trap,300,0.7");
    assertThat(reading.notes())
        .contains("line 3 (units), line 4 (a caption)", "under 'cost' that are merged");
  }

  @Test
  void aMergedCategoryIsNotBlank() throws IOException {
    book.row("category", "taxon").row("EN", "a").row("", "b").row("", "c").merge("A2:A3");
    Path projects =
        Files.writeString(
            file.resolveSibling("p.csv"),
            "category,project,cost,survival\nEN,p,0,0.4\nNE,p,0,0.7\n");
    assertThat(reading.projects(book.write(file), projects))
        .isEqualTo("a,p,0,0.4 / b,p,0,0.4 / c,p,0,0.7");
  }

  @Test
  void savedResultsAreReadWhateverTheFormula() throws IOException {
    header("lock")
        .row(
            "Kea",
            "none",
            "<c><f t='shared' ref='C2:C3' si='0'>F2</f><v>0</v></c>",
            "0.5",
            "<c t='str'><f>G2</f><v></v></c>")
        .row(
            "<c t='str'><f>A2</f><v>Kea</v></c>",
            "trap",
            "<c><f t='shared' si='0'/><v>300</v></c>",
            "0.85",
            "<c t='str'><f>G3</f><v/></c>");
    assertThat(read()).isEqualTo(CLEAN);
    assertThat(reading.notes()).isEmpty();
    book.uncalculated();
    assertThat(read()).isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("may be out of date");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPlaceholderOfZeroIsNoCost(boolean asksForCalculation) {
    header("").row("Kea", "none", "0", "0.5").row("Kea", "trap", ZERO, "0.85");
    if (asksForCalculation) {
      book.uncalculated().row("Kea", "fence", "700", "<c><f>F4</f><v>0.9</v></c>");
    }
    assertThatThrownBy(this::read)
        .hasMessageContainingAll("line 3", "'cost'", "never to have been calculated");
  }

  @Test
  void aZeroThatMayBeRealIsReadWithANote() throws IOException {
    header("").row("Kea", "none", ZERO, "0.5").row("Kea", "trap", "300", "0.85");
    assertThat(read()).isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("under 'cost' that are read as 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <c><f>A1</f></c>                    | no saved result
      <c><f>A1</f><v/></c>                | no saved result
      <c t='str'><f>A1</f></c>            | no saved result
      <c t='e'><f>A1</f><v>#N/A</v></c>   | the error '#N/A'
      """)
  void aCellWithNoResultIsRefusedOnlyWhereItIsUsed(String cell, String cause) throws IOException {
    header("remark").row("Kea", "none", "0", "0.5", cell).row("Kea", "trap", "300", "0.85");
    assertThat(read()).isEqualTo(CLEAN);
    book.row(cell, "none", "0", "0.5");
    assertThatThrownBy(this::read).hasMessageContainingAll("line 4", "'taxon'", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      survival (%) | 0.0"%"     | 50  | 85
      survival     | 0\\%        | 50  | 85
      survival (%) | 0_%        | 50  | 85
      survival     | 0.00_%     | 0.5 | 0.85
      survival (%) | 10         | 0.5 | 0.85
      survival (%) | [Red]0.0%  | 0.5 | 0.85
      survival     | 0.00 "days"| 0.5 | 0.85
      survival     | General    | 0.5 | 0.85
      """)
  void onlyAFormatThatScalesIsAShare(String header, String format, String low, String high)
      throws IOException {
    book.format(format).row("taxon", "project", "cost", header);
    book.row("Kea", "none", "0", "<c s='1'><v>" + low + "</v></c>")
        .row("Kea", "trap", "300", "<c s='1'><v>" + high + "</v></c>");
    assertThat(read()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "16",
        "d\\-mmm",
        "[$-409]mmmm yyyy",
        "h:mm",
        "mm:ss.0",
        "yyyy-mm-dd hh:mm:ss.000",
        "[h]",
        "[$-F800]",
        "71"
      })
  void aDateIsRefusedOnlyWhereANumberIsWanted(String format) throws IOException {
    String date = "<c s='1'><v>45352</v></c>";
    header("checked")
        .format(format)
        .row("Kea", "none", "0", "0.5", date)
        .row("Kea", "trap", "300", "0.85", "<c t='d'><v>2026-03-01T00:00:00</v></c>");
    assertThat(read()).isEqualTo(CLEAN);
    Gnap gnap = Gnap.of(ProjectTable.read(book.write(file)));
    assertThatThrownBy(() -> gnap.with(Rules.none().withConstraint("checked<=1")))
        .hasMessageContainingAll("line 2", "holds a date");
    book.row("Kea", "fence", date, "0.9");
    assertThatThrownBy(this::read).hasMessageContainingAll("line 4", "holds a date");
  }

  @Test
  void textsLoseTheirEscapesAndPhoneticHints() throws IOException {
    header("")
        .sharedTexts(
            "<si><r><t>Ke</t></r><r><rPr><b/></rPr><t>a_x000D_</t></r><rPh><t>hint</t></rPh></si><si><t>a_x005F_x000D_</t></si>")
        .row("<c t='s'><v>0</v></c>", "no_x006E_e", "0", "0.5")
        .row(
            "<c t='inlineStr'><is><t>Kea</t><rPh><t>hint</t></rPh></is></c>",
            "<c t='str'><f>X1</f><v>trap_x000A_</v></c>",
            "300",
            "0.85")
        .row("Kea", "<c t='s'><v>1</v></c>", "400", "0.9");
    assertThat(read()).isEqualTo(CLEAN + " / Kea,a_x000D_,400,0.9");
  }

  @Test
  void theStrictFormPrefixesAndStylesThatAreNotThereMakeNoDifference() throws IOException {
    header("")
        .row("Kea", "none", "<c s='7'><v>0</v></c>", "0.5")
        .row("Kea", "trap", "300", "0.84999999999999998");
    book.write(
        file,
        xml ->
            xml.replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006",
                    "purl.oclc.org/ooxml/spreadsheetml")
                .replace(
                    "schemas.openxmlformats.org/officeDocument/2006",
                    "purl.oclc.org/ooxml/officeDocument"));
    assertThat(reading.projects(file)).isEqualTo(CLEAN);
    book.write(file, xml -> xml.replaceAll("<(/?)", "<$1x:").replace("xmlns=", "xmlns:x="));
    assertThat(reading.projects(file)).isEqualTo(CLEAN);
  }

  @Test
  void notesBesideTheTableArePassedOverAndHiddenRowsAreNot() throws IOException {
    header("")
        .row("Kea", "none", "0", "0.5", "<c r='H2' t='inlineStr'><is><t>ask</t></is></c>")
        .row("Kea", "trap", "300", "0.85")
        .row("<c r='H4'><v>12</v></c>");
    assertThat(
            reading.projects(
                book.write(file, xml -> xml.replace("</row><row>", "</row><row hidden='1'>"))))
        .isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("line 4 (a note)", "hidden or filtered out");
  }

  @Test
  void wholeNumbersKeepEveryDigit() throws IOException {
    book.row("class", "item", "cost", "value").row("a", "x", "1", "9007199254740993");
    assertThat(reading.items(book.write(file))).isEqualTo("a,x,1,9007199254740993");
  }

  @Test
  void anEntityIsNeverFetched() throws IOException {
    Path secret = Files.writeString(file.resolveSibling("secret"), "Kea");
    header("").row("&name;", "none", "0", "0.5");
    book.write(
        file,
        xml ->
            xml.replace(
                "<worksheet",
                "<!DOCTYPE worksheet [<!ENTITY name SYSTEM '" + secret.toUri() + "'>]><worksheet"));
    assertThatThrownBy(() -> reading.projects(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is damaged");
  }

  @Test
  @LongRunning
  void damagedXmlGivesAResultOrTheInputError() throws IOException {
    header("lock").format("0%").sharedTexts("<si><t>Kea</t></si>").merge("A2:A3");
    book.row("<c r='A2' t='s'><v>0</v></c>", "none", ZERO, "<c s='1'><v>0.5</v></c>")
        .row("", "trap", "300", "0.85");
    Random random = new Random(81);
    int runs = Integer.getInteger("gnap.cases", 2000) / 2;
    int refused = 0;
    for (int run = 0; run < runs; run++) {
      book.write(
          file,
          xml ->
              random.nextInt(5) > 0
                  ? xml
                  : new String(Mutations.of(xml.getBytes(UTF_8), random), UTF_8));
      try {
        ProjectTable.read(file);
      } catch (InputException expected) {
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, runs);
  }

  private static String raised(String text, String mark) {
    return "<c t='inlineStr'><is><r><t>"
        + text
        + "</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>"
        + mark
        + "</t></r></is></c>";
  }

  @Test
  void aSuperscriptIsAFootnoteMarkUnlessItMayBeAPower() throws IOException {
    book.row("taxon", "project", raised("cost", "a"), "survival", raised("km", "2"))
        .row("Kea", "none", "0", "0.5")
        .row(raised("Kea", "b"), "trap", raised("300", "12"), "0.85");
    assertThat(read()).isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("footnote marks", "not used: 'km2'");
    book.row("Kea", "fence", raised("10", "3"), "0.9");
    assertThatThrownBy(this::read).hasMessageContaining("line 4: the cost '10^3' is not");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[$€-407] #,##0", "#,##0 \"EUR\"", "\\£0.00"})
  void aFormatsCurrencyMustBeThatOfItsColumn(String format) throws IOException {
    header("")
        .format(format)
        .row("Kea", "none", "$0", "0.5")
        .row("Kea", "trap", "<c s='1'><v>300</v></c>", "0.85");
    assertThatThrownBy(this::read).hasMessageContainingAll("line 3", "another currency");
    book.format("[$$-1409]#,##0");
    assertThat(read()).isEqualTo(CLEAN);
  }

  @Test
  void aFormulasResidueIsFreeAndManualCalculationIsNoted() throws IOException {
    header("")
        .row("Kea", "none", "<c><f>0.1+0.2-0.3</f><v>5.5511151231257827E-17</v></c>", "0.5")
        .row("Kea", "trap", "300", "0.85");
    book.write(file, xml -> xml.replace("</sheets>", "</sheets><calcPr calcMode='manual'/>"));
    assertThat(reading.projects(file)).isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("what rounding leaves", "calculation set to manual");
  }

  @ParameterizedTest
  @CsvSource({"false, 2027-01-01", "false, 46388", "true, 2031-01-02"})
  void aFilterMatchesADate(boolean countsFrom1904, String date) throws IOException {
    header("start")
        .format("14")
        .row("Kea", "none", "0", "0.5")
        .row("Kea", "trap", "300", "0.85", "<c s='1'><v>46388</v></c>");
    book.write(
        file,
        xml -> xml.replace("<sheets>", "<workbookPr date1904='" + countsFrom1904 + "'/><sheets>"));
    Gnap gnap =
        Gnap.of(ProjectTable.read(file))
            .with(Rules.none().withConstraint("cost[start=" + date + "]<=1"));
    assertThat(Solver.standard().maximise(gnap, 300).value()).isEqualByComparingTo("0.5");
  }

  @ParameterizedTest
  @CsvSource({"0%, 0.4", "0\\%, 40"})
  void aColumnInPercentIsLimitedAsShownOrAsStored(String format, String stored) throws IOException {
    header("land")
        .format(format)
        .row("Kea", "none", "0", "0.5")
        .row("Kea", "trap", "300", "0.85", "<c s='1'><v>" + stored + "</v></c>");
    Gnap gnap = Gnap.of(ProjectTable.read(book.write(file)));
    assertThat(
            Stream.of("0.4", "40%", stored, "0.39", "39%", stored.replace("4", "3"))
                .map(
                    limit ->
                        Solver.standard()
                            .maximise(gnap.with(Rules.none().withConstraint("land<=" + limit)), 300)
                            .cost()
                            .intValue()))
        .containsExactly(300, 300, 300, 0, 0, 0);
  }

  @Test
  void aLongFormatAndAHugeMergedRangeAreRead() throws IOException {
    header("").format("[".repeat(300_000)).merge("F1:XFD1000000");
    book.row("Kea", "none", "0", "0.5");
    IntStream.range(0, 20_000).forEach(row -> book.row("Kea", "trap", "300", "0.85"));
    assertThat(read()).startsWith(CLEAN);
  }

  @Test
  @LongRunning
  void aWorkbookThatSpansTooManyCellsIsRefused() {
    header("");
    IntStream.range(0, 7000)
        .forEach(row -> book.row("Kea", "none", "0", "0.5", "<c r='XFD1'><v>1</v></c>"));
    assertThatThrownBy(this::read).hasMessageContaining("more than 100,000,000 cells");
  }

  @Test
  void tooManySheetsAreRefused() throws IOException {
    header("").row("Kea", "none", "0", "0.5");
    Function<String, String> many =
        pattern ->
            IntStream.range(0, InputLimits.SHEETS)
                .mapToObj(i -> pattern.replace("#", "" + i))
                .collect(Collectors.joining());
    book.write(
        file,
        xml ->
            xml.replace("</sheets>", many.apply("<sheet name='S#' r:id='s#'/>") + "</sheets>")
                .replace(
                    "</Relationships>",
                    many.apply("<Relationship Id='s#' Type='x' Target='s#.xml'/>")
                        + "</Relationships>"));
    assertThatThrownBy(() -> reading.projects(file)).hasMessageContaining("more than 2,000 sheets");
  }

  @Test
  void aFormatThatShowsThousandsIsNoted() throws IOException {
    header("")
        .format("0\"k\"")
        .row("Kea", "none", "0", "0.5")
        .row("Kea", "trap", "<c s='1'><v>300</v></c>", "0.85");
    assertThat(read()).isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("shows 'K' after the numbers under 'cost'");
  }
}

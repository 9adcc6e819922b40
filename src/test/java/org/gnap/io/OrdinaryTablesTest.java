package org.gnap.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gnap.number.Exact;
import org.gnap.problem.InputException;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as R and spreadsheets leave them. */
class OrdinaryTablesTest {
  private static final String HEADER = "taxon,project,cost,survival\n";
  private static final String ITEMS = "class,item,cost,value\n";
  private static final String ROWS = "Kea,none,0,0.5\nKea,trap,300,0.85\n";
  private static final String CLEAN = "Kea,none,0,0.5 / Kea,trap,300,0.85";

  private final Reading reading = new Reading();

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), text);
  }

  private String taxa(String text) throws IOException {
    return reading.projects(
        file(text),
        Files.writeString(
            folder.resolve("p.csv"), "category,project,cost,survival\nEN,p,0,0.4\nNE,p,0,0.7\n"));
  }

  /** An apostrophe stands for a quotation mark. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'taxon' 'project' 'cost' 'survival'\n'1' 'Kea' 'none' 0 0.5\n'2' 'Kea' 'trap' 3e+02 0.85\n",
        "'taxon' 'project' 'cost' 'survival'\n'Kea' 'none' 0 0,5\n'Kea' 'trap' 300 0,85\n",
        "'' 'taxon' 'project' 'cost' 'survival'\n'1' 'Kea' 'none' 0 0.5\n'2' 'Kea' 'trap' 300 0.85\n",
        "taxon project cost survival\n17 Kea none 0 0.5\n4 Kea trap 300 0.85\n",
        "'','taxon','project','Cost..NZD.','Survival..50.years.'\n'1','Kea','none',0,0.5\n'2','Kea','trap',300,0.85\n",
        "taxon project cost survival\nKea none 0 0.5\nKea trap 300 0.85\n",
        "taxon\tproject\tcost\tsurvival\nfirst\tKea\tnone\t0\t0.5\nsecond\tKea\ttrap\t300\t0.85\n",
        "taxon,project,cost,survival\n8,Kea,none,0,0.5\n8.1,Kea,trap,300,0.85\n",
        "'taxon' 'project' 'cost' 'survival' 'note'\n'x' 'Kea' 'none' 0 0.5 NA\n'y' 'Kea' 'trap' 300 0.85 'the \\'big\\' one'\n",
        "'taxon';'project';'cost';'survival';'note'\n'1';'Kea';'none';0;0,5;\n'2';'Kea';'trap';300;0,85;'a \\'b\\' c'\n",
        "'taxon','project','cost','survival','folder'\n'Kea','none',0,0.5,'C:\\'\n'Kea','trap',300,0.85,'D:\\'\n",
        "Project cost and survival by taxon\ntaxon,project,cost,survival\nKea,none,0,0.5,\nKea,trap,300,0.85,\n"
      })
  void writeTableInItsUsualForms(String text) throws IOException {
    assertThat(reading.projects(file(text.replace('\'', '"')))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'category'\n'Aus bus' 'EN'\n'Aus cus' NA\n",
        "'','category'\n'Aus bus','EN'\n'Aus cus',NA\n",
        "category\tmass\nAus bus\tEN\t3\nAus cus\tNA\t4\n",
        "species,category\nAus bus,Aus bus,EN\nAus cus,Aus cus,NA\n"
      })
  void rowNamesMayBeTheTaxa(String text) throws IOException {
    assertThat(taxa(text.replace('\'', '"'))).isEqualTo("Aus bus,p,0,0.4 / Aus cus,p,0,0.7");
  }

  @Test
  void aStrayDelimiterIsNoRowName() {
    assertThatThrownBy(() -> taxa("species category\nAus bus EN\nCus dus EN\n"))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> taxa("species category\nAus_bus EN\nCus dus EN\n"))
        .hasMessageContaining("line 3: the row has 3 cells");
    assertThatThrownBy(() -> taxa("\"\",\"category\"\n\"1\",\"EN\"\n"))
        .hasMessageContaining("no column 'taxon'");
    assertThatThrownBy(() -> reading.items(file(ITEMS + "1,a,1,200,5\n1,b,0,0\n")))
        .hasMessageContaining("line 2: the row has 5 cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Total,,300,          | totals
      TOTAL,,300,1.35      | totals
      Grand total:,2,300,  | totals
      Kea Total,-,300,1.35 | totals
      ,Sum,300,            | totals
      Total,2 projects,300,0.6 | totals
      Total cost,2,300,1.35 | totals
      All species,,300,    | totals
      Source: DOC 2020     | a note
      Costs are in 2020 dollars,,, | a note
      ,,300,1.35           | totals
      """)
  void aRowOfTotalsOrAFootnoteIsSkippedWithANote(String row, String kind) throws IOException {
    assertThat(reading.projects(file(HEADER + ROWS + row))).isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("line 4 (" + kind + ")");
  }

  @Test
  void totalsUnderTaxaAndItemsAreSkippedButDataIsNot() throws IOException {
    assertThat(taxa("species,category\nKea,EN\nTotal,1\nTotal species,\nn = 1,\n"))
        .isEqualTo("Kea,p,0,0.4");
    assertThat(reading.items(file(ITEMS + "a,x,1,2\nTotal,all,1,2\n"))).isEqualTo("a,x,1,2");
    assertThat(reading.items(file(ITEMS + "a,x,1,2\nTotal,1,1,2\nBudget,,5,\n")))
        .isEqualTo("a,x,1,2");
    assertThat(reading.items(file(ITEMS + "a,x,1,2\nTotal,x,0,0\nTotal,y,3,4\n")))
        .isEqualTo("a,x,1,2 / Total,x,0,0 / Total,y,3,4");
    assertThatThrownBy(() -> reading.items(file(ITEMS + "a,x,1,2\nTotal,y,3,4\nTotal,x,0,0\n")))
        .hasMessageContaining("line 4: 'Total' has several rows");
    assertThatThrownBy(() -> reading.projects(file(HEADER + ROWS + "Kaka,,,\n")))
        .hasMessageContaining("line 4: the project is missing");
    assertThat(reading.items(file(ITEMS + "Total,x,0,0\nTotal refit,x,1,2\nTotal,y,3,4\n")))
        .isEqualTo("Total,x,0,0 / Total,y,3,4 / Total refit,x,1,2");
    assertThat(reading.items(file(ITEMS + "Total,x,1,2\n"))).isEqualTo("Total,x,1,2");
    assertThatThrownBy(() -> reading.projects(file(HEADER + ",,300,0.9\n" + ROWS)))
        .hasMessageContaining("line 2: the taxon is missing");
    assertThatThrownBy(() -> reading.projects(file(HEADER + "Kea,none,free,high\n")))
        .hasMessageContaining("line 2: the cost 'free'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",,NZD,0-1\n",
        "Latin name,description,NZD,0-1\n",
        ",,($),(probability)\n",
        "name,text,dollars,\n",
        "-,-,$000,-\n"
      })
  void aRowOfUnitsIsSkipped(String units) throws IOException {
    assertThat(reading.projects(file(HEADER + units + ROWS))).isEqualTo(CLEAN);
    assertThat(reading.notes()).contains("line 2 (units)");
  }

  @Test
  void unitsArePartOfTheMeaning() throws IOException {
    assertThat(reading.projects(file(HEADER + ",,$,%\nKea,none,0,50\nKea,trap,300,85\n")))
        .isEqualTo(CLEAN);
    assertThatThrownBy(
            () ->
                reading.projects(
                    file("taxon,project,cost,probability\n,,$,of extinction\n" + ROWS)))
        .hasMessageContaining("'probability (of extinction)'");
    assertThatThrownBy(() -> taxa("species,category,weight\n,,kg\nKea,EN,0.9\n"))
        .hasMessageContainingAll("'weight (kg)'", "withColumn(\"weight\", \"\")");
  }

  @Test
  void spellingsOfAClassOrAnItemAreOne() throws IOException {
    assertThat(
            reading.items(
                file(
                    ITEMS
                        + "north site,keep,0,0\nnorth\u00a0site,fence,5,9\nNorth_Site,KEEP,0,0\n")))
        .isEqualTo("north site,keep,0,0 / north site,keep,0,0 / north site,fence,5,9");
    assertThat(reading.notes()).contains("read as one");
    assertThatThrownBy(() -> reading.items(file(ITEMS + "a,new  fence,1,1\na,new fence,2,3\n")))
        .hasMessageContaining("line 3: 'a' already has an item");
    assertThatThrownBy(() -> reading.items(file(ITEMS + "a b,x,1,1\na\u200b b,x,2,3\n")))
        .hasMessageContaining("line 3: 'a b' already has");
  }

  @Test
  void namesThatAreMeantToDifferStayApart() throws IOException {
    assertThat(reading.items(file(ITEMS + "a,x,1,1\na,X,2,3\nA,x,4,5\n")))
        .isEqualTo("a,x,1,1 / a,X,2,3 / A,x,4,5");
    assertThat(reading.notes()).contains("stay apart");
    assertThat(
            reading.projects(
                file(
                    "taxon,project,cost,survival,success\na,none,0,0,\na,Fence,5,1,0.2\na,fence,5,1,1\n")))
        .isEqualTo("a,none,0,0 / a,fence,5,1 / a,Fence,5,0.2");
    assertThat(
            reading.projects(
                file("taxon,project,cost,survival,lock\na,Fence,5,1,out\na,fence,5,1,\n")))
        .isEqualTo("a,fence,5,1");
  }

  @Test
  void aLockAndASuccessRateReachAllOfATaxonsSpellings() throws IOException {
    assertThat(
            reading.projects(
                file(
                    "taxon,project,cost,survival,success,lock\nA b,none,0,0.5,,\nA_b,trap,3,0.9,0.5,in\n")))
        .isEqualTo("A b,trap,3,0.7");
  }

  @Test
  void computedCostsAndValuesAreRoundedWithANote() throws IOException {
    assertThat(
            reading.projects(
                file(HEADER + "a,p,5000000,0.5\nb,p,833.333333333333,0.5\nc,p,5.55e-17,0.5\n")))
        .isEqualTo("a,p,5000000,0.5 / b,p,833.33333333333,0.5 / c,p,0,0.5");
    assertThat(reading.notes())
        .contains("rounded down to 11 decimals. The largest change is 3e-12, at line 3");
    assertThat(reading.items(file(ITEMS + "a,x,1,5000000\nb,x,1,0.333333333333333\n")))
        .endsWith("b,x,1,0.33333333334");
    assertThatThrownBy(() -> reading.items(file(ITEMS + "a,x,1e18,1\nb,x,0.11,1\n")))
        .hasMessageContaining("too large to scale");
  }

  @Test
  void aPlanThatFitsExactlyAsWrittenStillFits() throws IOException {
    Mckp mckp =
        ItemTable.read(
            file(
                ITEMS
                    + "a,no,0,0\na,x,1666.66666666667,1\nb,no,0,0\nb,x,1666.66666666667,1\nc,no,0,0\nc,x,1666.66666666666,1\nd,no,0,0\nd,x,50000000,1\n"));
    assertThat(Solver.standard().maximise(mckp, 5000).value()).isEqualTo("3");
  }

  @Test
  void costsThatFitAreNotRounded() throws IOException {
    assertThat(reading.projects(file(HEADER + "a,p,4000000,0.5\nb,p,833.333333333333,0.5\n")))
        .contains("833.333333333333,");
    assertThat(reading.notes()).isEmpty();
  }

  @Test
  void costsByCategoryAreRoundedForAllTheirTaxa() throws IOException {
    StringBuilder taxa = new StringBuilder("taxon,category\n");
    for (int i = 0; i < 1000; i++) {
      taxa.append("t" + i + ",EN\n");
    }
    Path projects =
        Files.writeString(
            folder.resolve("p.csv"),
            "category,project,cost,survival\nEN,p,833.333333333333,0.5\nEN,q,50000,0.9\n");
    assertThat(reading.projects(file(taxa.toString()), projects))
        .startsWith("t0,p,833.3333333333,");
  }

  /**
   * Every method can take the rounded costs, and they are within the note's change of the given.
   */
  @Property(tries = 60, seed = "80")
  void roundedInstancesMatchEnumeration(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder(ITEMS);
    BigDecimal[] costs = new BigDecimal[12];
    for (int row = 0; row < costs.length; row++) {
      costs[row] =
          row == 0
              ? new BigDecimal("0.333333333333333")
              : BigDecimal.valueOf(1 + random.nextInt(90_000_000))
                  .divide(BigDecimal.valueOf(7), new MathContext(15));
      table.append(
          "c"
              + row / 3
              + ",i"
              + row
              + ","
              + costs[row].toPlainString()
              + ","
              + random.nextInt(99)
              + "\n");
    }
    Path file = Files.writeString(Files.createTempFile("items", ".csv"), table);
    Reading notes = new Reading();
    Mckp mckp = ItemTable.read(file, notes.options());
    Files.delete(file);
    BigDecimal stated =
        new BigDecimal(notes.notes().replaceAll(".*largest change is (\\S+),.*", "$1"));
    for (int row = 0; row < costs.length; row++) {
      BigDecimal given = costs[Integer.parseInt(mckp.choices().rowName(row).substring(1))];
      assertThat(
              Exact.decimal(mckp.choices().costs().exact(row)).subtract(given).abs().doubleValue())
          .isLessThan(1.05 * stated.doubleValue())
          .isLessThan(1e-9);
    }
    for (Question question :
        new Question[] {
          Question.maximise(BigDecimal.valueOf(25_000_000)),
          Question.minimise(BigDecimal.valueOf(200))
        }) {
      for (Method method : new Method[] {Method.AUTO, Method.ILP}) {
        new Case(mckp, question)
            .check(
                Solver.standard().withMethod(method).withPresolve(false).solve(mckp, question), 0);
      }
    }
  }

  @Test
  void filesOfRAreNamedWithTheLineThatWritesThemOut() throws IOException {
    Path rds = folder.resolve("phylo");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(rds))) {
      out.write("X\n\0\0\0\3\0\4".getBytes(ISO_8859_1));
    }
    assertThatThrownBy(() -> Newick.read(rds))
        .hasMessageContainingAll("(.rds)", "ape::write.tree(readRDS(\"" + rds + "\")");
    assertThatThrownBy(() -> ProjectTable.read(file("RDX3\nX\n\0\0\0\3")))
        .hasMessageContainingAll("(.rda)", "write.csv(get(load(");
    byte[] xz = "\u00fd7zXZ\0".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> Newick.read(Files.write(folder.resolve("t.RData"), xz)))
        .hasMessageContaining("(.rda)");
    assertThatThrownBy(() -> Newick.read(Files.write(folder.resolve("t.xz"), xz)))
        .hasMessageContaining("packed with xz");
  }
}

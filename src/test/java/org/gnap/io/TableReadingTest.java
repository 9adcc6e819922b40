package org.gnap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gnap.choice.ChoicesBuilder;
import org.gnap.generate.Budgets;
import org.gnap.io.write.InstanceWriter;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Projects;
import org.gnap.problem.Question;
import org.gnap.problem.Tree;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReadingTest {
  private static final String HEADER = "taxon,project,cost,survival\n";
  private static final String CLEAN = HEADER + "Émeu,none,0,0.5\nÉmeu,save,1200000,0.85\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String written(Projects projects) throws IOException {
    StringWriter text = new StringWriter();
    InstanceWriter.table(Gnap.of(projects), text);
    return text.toString();
  }

  private String read(String text) throws IOException {
    return written(ProjectTable.read(file("projects.csv", text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Taxon;Project;Cost;Survival\r\nÉmeu;none;0;0,5\r\nÉmeu;save;1.200.000;0,85\r\n",
        "species\taction\tcost\tprobability\nÉmeu\tsave\t1.2e+06\t17/20\nÉmeu\tnone\t0\t.5",
        "Plan for \"2030\n\n,,,\nScientific Name,notes,ACTION,Cost (USD),Survival\n\n Émeu ,\"a, b\",none, $-   ,50%\n,,,,\nÉmeu,,save,\"$1,200,000\",85 %\n",
        "\"\",\"taxon\",\"project\",\"cost\",\"survival\"\n\"1\",\"Émeu\",\"none\",0,0.5\n\"2\",\"Émeu\",\"save\",1200000,0.85\n",
        "\"taxon\",\"project\",\"cost\",\"survival\"\n\"1\",\"Émeu\",\"none\",0,0.5\n\"2\",\"Émeu\",\"save\",1200000,0.85\n",
        "sep=;\rtaxon;project;cost;extinction\rÉmeu;none;0 €;0,5\rÉmeu;save;1\u00a0200\u00a0000,00 €;15%\r",
        "taxon,project,cost,survival (%)\nÉmeu,none,0,50\nÉmeu,save,1200000,85\n"
      })
  void everySpellingGivesTheSameTable(String text) throws IOException {
    for (String charset :
        List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252")) {
      assertThat(
              written(
                  ProjectTable.read(
                      Files.write(
                          folder.resolve("table"), text.getBytes(Charset.forName(charset))))))
          .as(charset)
          .isEqualTo(CLEAN);
    }
  }

  @Test
  void aWorkbookIsReadFromTheSheetThatFits() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Read me").value(0, 0, "Notes");
      Worksheet old = book.newWorksheet("Old");
      old.setVisibilityState(VisibilityState.HIDDEN);
      IntStream.range(0, 4)
          .forEach(column -> old.value(0, column, HEADER.strip().split(",", -1)[column]));
      Worksheet sheet = book.newWorksheet("Projects");
      sheet.value(0, 0, "A title");
      List<String> headers = List.of("Species", "Action", "Cost", "Survival (%)");
      IntStream.range(0, 4).forEach(column -> sheet.value(2, column + 1, headers.get(column)));
      for (int row = 3; row < 5; row++) {
        sheet.value(row, 1, "Émeu");
        sheet.value(row, 2, row == 3 ? "none" : "save");
        sheet.value(row, 3, row == 3 ? 0 : 1.2e6);
        sheet.value(row, 4, new BigDecimal(row == 3 ? "0.5" : "0.84999999999999998"));
        sheet.style(row, 4).format("0%").set();
      }
    }
    assertThat(written(ProjectTable.read(file))).isEqualTo(CLEAN);
    Path cut =
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(Files.readAllBytes(file), 900));
    assertThatThrownBy(() -> ProjectTable.read(cut))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,200 | 2,500,000 | 1200
      1,200 | 0.5       | 1200
      1,200 | 2,5       | 1.2
      1.200 | 2,5       | 1200
      1.200 | 2.500.000 | 1200
      1.200 | 7         | 1.2
      """)
  void aDoubtfulNumberIsDecidedByItsColumn(String doubtful, String other, String meant)
      throws IOException {
    assertThat(read(HEADER + "a,p,\"" + doubtful + "\",0.5\nb,p,\"" + other + "\",0.5\n"))
        .contains("a,p," + meant + ",0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a,p,1,200,0.5                 | line 3: the row has 5 cells
      a,p,1,1.2                     | line 3: the survival '1.2' is above 1
      a,p,1,1.000000000000000000001 | is above 1
      a,p,-1,0.5                    | line 3: the cost '-1' is negative
      a,p,NaN,0.5                   | line 3: the cost 'NaN' is not a decimal number
      a,p,"1,20,0",0.5              | is not a decimal number
      a,p,€1.200,0.5                | could have a decimal mark
      a,p,5000000000000000000.5,0.5 | starting with '5000000000000000000.5' on this line
      a,p,5%,0.5                    | has a unit
      a,p,1                         | line 3: the survival is missing
      ,p,1,0.5                      | line 3: the taxon is missing
      z,none,2,0.5                  | line 3: 'z' already has a project 'none', with other numbers, at line 2
      a,p,1e30,0.5                  | line 3: the costs are too large to scale
      a,"p,1,0.5                    | line 3: a cell's quotation marks do not match
      """)
  void badRowsAreRefusedWithLineAndCause(String row, String message) {
    assertThatThrownBy(() -> read(HEADER + "z,none,1,0.1\n" + row + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("projects.csv", message);
  }

  @Test
  void aDoubtfulNumberIsDecidedByAnotherColumnOrRefused() throws IOException {
    assertThat(read("taxon;project;cost;survival\na;p;1.200;0,5\n")).contains("a,p,1200,0.5");
    assertThat(read(HEADER + "a,p,\"18,000\",0.5\n")).contains("a,p,18000,0.5");
    assertThat(read(HEADER + "a,p,\"$18,000\",0.5\n")).contains("a,p,18000,0.5");
    assertThatThrownBy(() -> read(HEADER + "a,p,\"1,200\",1\n"))
        .hasMessageContaining(
            "line 2: the cost '1,200' could have a decimal mark or a thousands separator");
    assertThatThrownBy(() -> read("taxon;project;cost;survival\na;p;1.200;0,5\nb;p;0;0.5\n"))
        .hasMessageContaining("withDecimalMark");
    assertThatThrownBy(() -> read("taxon\tproject\tcost\tsurvival\na\tp\t120.000\t50%\n"))
        .hasMessageContaining("withDecimalMark");
  }

  @Test
  void failedLookupsAndSharesUnderAPercentHeaderAreRefused() {
    assertThatThrownBy(() -> read("taxon,project,cost,survival,success\na,p,0,0.5,#N/A\n"))
        .hasMessageContaining("the success '#N/A'");
    assertThatThrownBy(() -> read("taxon,project,cost,survival (%)\na,p,0,0.5\n"))
        .hasMessageContaining("says percent");
  }

  @Test
  void headersThatAreMissingOrCompeteAreNamed() {
    assertThatThrownBy(() -> read("bird,project,cost,survival\na,p,1,1\n"))
        .hasMessageContainingAll("no column 'taxon'", "withColumn(\"taxon\", HEADER)");
    assertThatThrownBy(() -> read("species,scientific name,project,cost,survival\na,b,p,1,1\n"))
        .hasMessageContaining("could each be the taxon");
  }

  @Test
  void redListCategoriesMatchByCodeOrName() throws IOException {
    Path actions =
        file(
            "actions.csv",
            "category,project,cost,survival\nCR,none,0,0.1\nNot Evaluated,none,0,0.9\n");
    Path taxa = file("taxa.csv", "Species,RL.cat\na,critically endangered\nb,NA\nc,\nd,cr\n");
    assertThat(written(ProjectTable.read(taxa, actions)))
        .isEqualTo(HEADER + "a,none,0,0.1\nb,none,0,0.9\nc,none,0,0.9\nd,none,0,0.1\n");
    Path strays = file("taxa.csv", "Species,RL.cat\na,CR\nb,EW\nc,EW\n");
    assertThatThrownBy(() -> ProjectTable.read(strays, actions))
        .hasMessageContaining("'EW' (2 taxa, first at line 3)");
  }

  /** The table's extra columns against the instance that they stand for, written out in full. */
  @Property(tries = 200, seed = "60")
  void successWeightsAndLocksMatchEnumeration(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Tree tree = Cases.tree(4, Cases.lengths(random), random);
    StringBuilder table = new StringBuilder("taxon,project,cost,survival,success,weight,lock\n");
    ChoicesBuilder plain = new ChoicesBuilder();
    int[] weights = random.ints(4, 0, 5).toArray();
    for (int taxon = 0; taxon < 4; taxon++) {
      BigFraction free = BigFraction.of(random.nextInt(6), 10);
      int locked = random.nextInt(6);
      String lock = random.nextBoolean() ? "in" : "out";
      for (int row = 0; row < 3; row++) {
        int cost = row == 0 ? 0 : random.nextInt(7);
        BigFraction survival = row == 0 ? free : BigFraction.of(random.nextInt(11), 10);
        // Only the first row is both free and sure.
        BigFraction success =
            row == 0 ? BigFraction.ONE : BigFraction.of(random.nextInt(cost == 0 ? 3 : 4), 3);
        table
            .append(
                String.join(
                    ",",
                    "t" + taxon,
                    "p" + row,
                    "" + cost,
                    Exact.text(survival),
                    success.equals(BigFraction.ONE) ? "" : Exact.text(success),
                    row == 1 ? "" : "" + weights[taxon],
                    row == locked ? lock : ""))
            .append('\n');
        if (locked >= 3 || (row == locked) == lock.equals("in")) {
          plain.add(
              "t" + taxon,
              "p" + row,
              BigFraction.of(cost),
              success.multiply(survival).add(BigFraction.ONE.subtract(success).multiply(free)),
              1);
        }
      }
    }
    Path file = Files.writeString(Files.createTempFile("projects", ".csv"), table);
    Gnap read = Gnap.of(tree, ProjectTable.read(file));
    Files.delete(file);
    Gnap meant = Gnap.aligned(tree, plain.build());
    BigFraction budget = Exact.of(Budgets.atShare(meant, random.nextDouble()));
    BigFraction best =
        Case.allPlans(meant).stream()
            .filter(plan -> Exact.compare(plan.cost(), budget) <= 0)
            .map(
                plan ->
                    IntStream.range(0, 4)
                        .mapToObj(
                            taxon ->
                                meant
                                    .choices()
                                    .benefits()
                                    .exact(plan.plan().row(taxon))
                                    .multiply(weights[taxon]))
                        .reduce(plan.value(), BigFraction::add))
            .max(Exact::compare)
            .orElseThrow();
    assertThat(
            read.valueFunction()
                .exactValue(
                    Solver.standard()
                        .withGap(0)
                        .solve(read, Question.of(budget, null))
                        .chosenRows()))
        .isEqualTo(best);
  }

  @Test
  void aProjectThatMayFailNeedsAFreeOne() {
    assertThatThrownBy(() -> read("taxon,project,cost,survival,success\na,p,1,0.9,0.5\n"))
        .hasMessageContainingAll("line 2", "no free project");
  }
}

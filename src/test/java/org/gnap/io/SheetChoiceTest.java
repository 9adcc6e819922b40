package org.gnap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.gnap.problem.Objective;
import org.gnap.problem.Rules;
import org.gnap.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several tables in one workbook. A slash ends a row, and the numbers are illustrative. */
class SheetChoiceTest {
  private static final String MATRIX =
      "Strategy,Ibis,Toad/Base,0.2,0.4/Weed,0.6,0.45/Bait,0.25,0.8/Duo,0.7,0.9";
  private static final String WORSE = MATRIX.replace("0.7,0.9", "0.6,0.8");
  private static final String COSTS = "Name,Cost,Rangers/Base,0,0/Weed,20,2/Bait,30,3";
  private static final String PARTS = "Duo/Weed/Bait";
  private static final String TAXA = "Name,Weight/Ibis,2/Toad,1";

  @TempDir Path folder;

  /** Names and contents in turn. A sheet whose name starts with a point is hidden. */
  private Path book(List<String> sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (int i = 0; i < sheets.size(); i += 2) {
        Worksheet sheet = book.newWorksheet(sheets.get(i));
        sheet.setVisibilityState(
            sheets.get(i).startsWith(".") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
        String[] rows = sheets.get(i + 1).split("/", -1);
        for (int row = 0; row < rows.length; row++) {
          String[] cells = rows[row].split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            if (cells[column].matches("[\\d.]+")) {
              sheet.value(row, column, new BigDecimal(cells[column]));
            } else {
              sheet.value(row, column, cells[column]);
            }
          }
        }
      }
    }
    return file;
  }

  private static Input read(Path book, String sheet) {
    return Source.matrix(Path.of(book + sheet))
        .withActions(book)
        .withParts(book)
        .withTaxa(book)
        .withRules(Rules.none().withObjective(Objective.SURVIVORS))
        .read();
  }

  private static double best(Input input) {
    return Solver.standard().maximise(input.instance(), 50).value().doubleValue();
  }

  @Test
  void eachTableIsFoundInAnyOrderAndUnderAnyName() throws IOException {
    List<String> tables =
        new ArrayList<>(List.of(MATRIX, COSTS, PARTS, TAXA, "About/Written by,the council"));
    Random random = new Random(23);
    for (int order = 0; order < 30; order++) {
      Collections.shuffle(tables, random);
      Path book =
          book(
              tables.stream()
                  .flatMap(table -> Stream.of("Sheet" + tables.indexOf(table), table))
                  .toList());
      assertThat(best(read(book, ""))).as(tables.toString()).isEqualTo(2.3);
    }
  }

  private Path bookWith(String... matrices) throws IOException {
    return book(
        Stream.concat(Stream.of("a", COSTS, "b", PARTS, "c", TAXA), Stream.of(matrices)).toList());
  }

  @Test
  void ofEqualsTheFirstIsReadUnlessAnotherIsNamed() throws IOException {
    Path book =
        bookWith(
            "2026", WORSE, "Draft #2", MATRIX, "Old matrix", MATRIX.replace("/", ",0.5/") + ",0.5");
    Input first = read(book, "");
    assertThat(best(first)).isEqualTo(2.0);
    assertThat(first.notes()).anyMatch(note -> note.contains("As good a fit is 'Draft #2'"));
    Input named = read(book, "#draft #2");
    assertThat(best(named)).isEqualTo(2.3);
    assertThat(named.files()).containsExactly(book);
    assertThatThrownBy(() -> read(book, "#2025"))
        .hasMessageContainingAll("has no sheet '2025'", "'2026'");
  }

  @Test
  void sheetsOfEstimatesAndHiddenSheetsMustBeNamed() throws IOException {
    Path estimates = bookWith("Lower bound", WORSE, "Best guess", MATRIX);
    assertThatThrownBy(() -> read(estimates, ""))
        .hasMessageContainingAll("several estimates", "#Best guess");
    Path hidden = bookWith(".raw", MATRIX);
    assertThatThrownBy(() -> read(hidden, "")).hasMessageContainingAll("hidden", "#.raw");
    assertThat(best(read(hidden, "#.raw"))).isEqualTo(2.3);
  }

  @Test
  void aTextFileHasNoSheetsButMayHaveTheMarkInItsName() throws IOException {
    String items = "class,item,cost,value\na,x,0,1\n";
    Files.writeString(folder.resolve("i.csv"), items);
    assertThatThrownBy(() -> Source.items(folder.resolve("i.csv#2")).read())
        .hasMessageContaining("is no workbook");
    assertThat(Source.items(Files.writeString(folder.resolve("i.csv#2"), items)).read().summary())
        .isEqualTo("1 class, 1 item");
  }
}

package org.gnap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Result;
import org.gnap.solve.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
  private static final String WEIGHED =
      "taxon,project,cost,survival,weight\na,none,0,0,440\na,save,1,1,440\nb,none,0,0,1\nb,save,1,1,1\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Source source(String trees) throws IOException {
    return Source.projects(file("projects.csv", WEIGHED)).withTree(file("tree.nwk", trees));
  }

  @Test
  void everyReadersNotesReachTheResult() throws IOException {
    Input input = source("(a:5,b:6):7;").read();
    Gnap plain =
        Gnap.of(
            Newick.read(folder.resolve("tree.nwk")),
            ProjectTable.read(folder.resolve("projects.csv")));
    Path json =
        file(
            "i.json",
            """
        {"version": 1, "problem": "gnap", "tree": "(a:5,b:6):7;", "projects": [
          {"taxon": "a", "project": "save", "cost": 0, "survival": 1, "weight": 441},
          {"taxon": "b", "project": "save", "cost": 0, "survival": 1}]}""");
    for (Instance instance :
        List.of(
            input.instance(),
            plain,
            plain.forbid("a", "none"),
            InstanceJson.read(json).instance())) {
      Result result = Solver.standard().maximise(instance, 2);
      assertThat(result.value()).isEqualTo("452");
      assertThat(result.notes())
          .isEqualTo(instance.notes())
          .anyMatch(note -> note.contains("withRootEdge(true)"));
      assertThat(result.toString()).contains("OPTIMAL: value 452");
    }
    assertThat(input.notes())
        .isEqualTo(plain.notes())
        .anyMatch(note -> note.contains("withColumn(\"weight\", \"\")"));
    assertThat(
            ItemTable.read(file("items.csv", "class,item,cost,value\na,x,0,0\nA,y,1,1\n"))
                .lock("a", "y")
                .notes())
        .singleElement()
        .asString()
        .contains("read as one");
  }

  @Test
  void theOptionThatANoteNamesTakesItAway() throws IOException {
    ReadOptions standard = ReadOptions.standard();
    Input input = source("(a:5,b:6):7;").read(standard.withColumn("weight", "").withRootEdge(true));
    assertThat(input.notes()).isEmpty();
    assertThat(Solver.standard().maximise(input.instance(), 2).value()).isEqualTo("18");
    assertThat(source("(a:5,b:6):7;").read(standard).notes()).hasSize(2);
  }

  @Test
  void theListenerHearsTheNotesBeforeARefusal() throws IOException {
    List<String> heard = new ArrayList<>();
    Source source = source("(a:5,c:6):7;");
    assertThatThrownBy(() -> source.read(ReadOptions.standard().withNoteListener(heard::add)))
        .hasMessageContaining("withDropUnmatched(true)");
    assertThat(heard).singleElement().asString().contains("withRootEdge");
  }

  @Test
  void settingsThatMeanNothingAreRefused() throws IOException {
    Source source = source("(a:5,b:6);");
    Path projects = folder.resolve("projects.csv");
    ReadOptions standard = ReadOptions.standard();
    assertThatThrownBy(() -> Source.items(projects).withTree(projects))
        .hasMessageContaining("whole instance");
    assertThatThrownBy(() -> Source.projects(projects).read(standard.withBurnIn("1")))
        .hasMessage("withBurnIn needs withTree");
    assertThatThrownBy(() -> Source.projects(projects).read(standard.withUnlisted("1")))
        .hasMessageContaining("need both a tree and projects");
    assertThatThrownBy(() -> source.readSample(standard.withTreeIndex(1)))
        .hasMessageContaining("withTreeIndex");
    assertThatThrownBy(() -> source.read().eachTree()).hasMessageContaining("readSample");
    assertThatThrownBy(() -> standard.withDecimalMark(';')).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> source.read(standard.withUnmatched(projects)))
        .hasMessageContaining("is an input");
    assertThat(projects).hasContent(WEIGHED);
  }

  @Test
  void aSampleIsReadAfreshEachTime() throws IOException {
    Input input =
        source("(a:1,b:1);(a:2,b:1);(b:1,a:3);")
            .readSample(ReadOptions.standard().withBurnIn("1").withColumn("weight", ""));
    for (int pass = 0; pass < 2; pass++) {
      try (Stream<Gnap> trees = input.eachTree()) {
        assertThat(trees.map(gnap -> gnap.tree().totalLength()).toList()).containsExactly(3.0, 4.0);
      }
    }
  }
}

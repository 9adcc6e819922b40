package org.gnap.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.gnap.choice.Choices;
import org.gnap.io.Newick;
import org.junit.jupiter.api.Test;

class TaxonMatchTest {
  private static Projects projects(String... taxa) {
    Projects.Builder projects = Projects.builder();
    for (int i = 0; i < taxa.length; i++) {
      projects.add(taxa[i], "p" + i, i, (i + 1) / 10.0);
    }
    return projects.build();
  }

  @Test
  void spellingDoesNotMatterAndTheTreesIsKept() {
    Choices choices =
        Gnap.of(
                Newick.parse("(Homo_sapiens:1,\u00c9meu:1);"),
                projects("e\u0301MEU", "homo  sapiens", "Homo_sapiens"))
            .choices();
    assertThat(List.of(choices.groupName(0), choices.groupName(1)))
        .containsExactly("Homo_sapiens", "\u00c9meu");
    assertThat(IntStream.range(0, 3).mapToObj(choices::rowName)).containsExactly("p1", "p2", "p0");
  }

  @Test
  void tipsThatDifferOnlyInSpellingStayApart() {
    Tree tree = Newick.parse("(a_b:1,'a b':1);");
    assertThat(Gnap.of(tree, projects("a b", "a_b")).choices().rowName(0)).isEqualTo("p1");
    assertThatThrownBy(() -> Gnap.of(tree, projects("A B", "a_b")))
        .hasMessageContaining("could be any of the tips");
  }

  @Test
  void mismatchesAreListedBothWaysWithNearMisses() {
    assertThatThrownBy(
            () ->
                Gnap.of(
                    Newick.parse("(Panthera_leo:1,Lynx:1,Puma:1);"),
                    projects("Pantera leo", "Puma")))
        .hasMessageContainingAll(
            "2 tips are not in the projects: 'Panthera_leo' (near 'Pantera leo'), 'Lynx'",
            "1 taxon is not in the tree");
  }

  @Test
  void pruningKeepsEveryEdgeThatLeadsToAKeptTip() {
    Tree pruned =
        new TaxonMatch(
                new TipIndex(Newick.parse("(((a:1,b:2):4,c:8):16,(d:32,e:64):128);")),
                projects("c", "a", "z"))
            .instance()
            .tree();
    assertThat(pruned.totalLength()).isEqualTo(1 + 4 + 8 + 16);
  }
}

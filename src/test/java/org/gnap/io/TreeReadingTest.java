package org.gnap.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.gnap.io.file.FileSettings;
import org.gnap.io.tree.TreeSelection;
import org.gnap.problem.InputException;
import org.gnap.problem.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeReadingTest {
  private static final String CLEAN = "((a:1,b:2):0.5,c:3);";

  @TempDir Path folder;

  private static String written(Tree tree) throws IOException {
    StringBuilder text = new StringBuilder();
    Newick.write(tree, text);
    return text.toString();
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("tree.nwk"), bytes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF((a:1,b:2):0.5,c:3);\r\n",
        " ( ( a : 1 ,\r\n b : 2 ) 95/100 : 5e-1 ,\n c : +3.0 ) root ;",
        "[&R] [a [nested] comment] ((a[&x={1,2}]:1,b:[&rate=1]2[&&NHX:S=b]):1/2,'c':3):7;",
        "((a:1,b:2):0.5,\"c\":3);(x:1,y:1);",
        "#nexus\nbegin data; matrix a 'AC;GT' b ACGT; end;\nbegin trees; translate 1 a, 2 'b', 3 c;\n tree * 'my tree' [&lnP=-1] = [&R] ((1:1,2:2):.5,3:3);\nend;",
        "#NEXUS begin taxa; taxlabels a b c; end; begin trees; utree 1=((1:1,b:2):0.5,3:3); end;",
        "((a:1,b:2):0.5,c:3)\n",
        "((a:1,b:2):0.5,c:3):0\n(x:1,y:1)",
        "#NEXUS begin trees; tree t = ((a:1,b:2):0.5,c:3)",
        "Iteration\tPosterior\tpsi\tage\r\n0\t-1.5e3\t[&R]((a[&index=1]:1,b:2):0.5,c:3)[&index=5]:0;\t3\r\n10\t-9\t(x:1,y:1);\t1",
        "#NEXUS begin taxa; title 'Our birds'; taxlabels a b c; end; begin taxa; title other; taxlabels c a b; end; begin trees; link characters = m taxa = our_Birds; tree t = ((1:1,2:2):0.5,3:3); end;",
        "#NEXUS begin taxa; title one; taxlabels a b c; end; begin taxa; title two; taxlabels c a b; end; begin trees; link taxa=one; translate x 1, y 2; tree t = ((x:1,y:2):0.5,3:3); end;",
        "#NEXUS begin trees; translate T1 a, t2 b, T3 c; tree t = ((t1:1,T2:2):0.5,T3:3); end;",
        "#NEXUS begin data; dimensions ntax=3 nchar=6; format datatype=dna gap=- symbols=\"A C\"; matrix\n a ACG\n T-? [note]\n 'b' AC{AG}(CT)TT\n c ACGTAC; end; begin trees; tree t = ((1:1,2:2):0.5,3:3); end;",
        "#NEXUS begin data; dimensions ntax=3 nchar=4; format interleave; matrix\n a A C\n b AC\n c AC\n\n a GT\n b GT\n c GT\n; end; begin trees; tree t = ((1:1,2:2):0.5,3:3); end;",
        "#NEXUS begin characters; dimensions newtaxa ntax=3 nchar=2; format datatype=continuous interleave=no; matrix a 1.5 -20 b 3 4 c 5 6.25; end; begin trees; tree t = ((1:1,2:2):0.5,3:3); end;"
      })
  void everySpellingGivesTheSameTree(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertThat(written(Newick.read(file(text.getBytes(charset))))).isEqualTo(CLEAN);
    }
  }

  @Test
  void quotedLabelsKeepTheirPunctuation() throws IOException {
    Tree tree = Newick.parse("('a;b':1,'K''iche'' [x]':1,O'Hara:1,two words:1);");
    assertThat(IntStream.range(0, 4).mapToObj(tree::name))
        .containsExactly("a;b", "K'iche' [x]", "O'Hara", "two words");
    assertThat(Newick.parse(written(tree)).name(1)).isEqualTo("K'iche' [x]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ((a:1,b:2):1,c:3;          | column 17: the tree ends with 1 '(' that is not closed
      (a:1,b:2)):1;              | column 10: found ')' with no '(' open
      hello                      | does not end with ';'
      (a:1,b:2                   | the tree ends with 1 '(' that is not closed
      (a:1,b:x);                 | the length 'x' above 'b' is not a number
      (a:1 b:2);                 | the length '1 b' above 'a' is not a number
      (a:1,:2);                  | a tip has no name
      (a:1,'b:2);                | column 6: the quoted label that opens here is never closed
      (a:1,b:2)[;                | column 10: the comment that opens here is never closed
      (a:1,(a:2,b:1):1);         | duplicate tips: 'a'
      (a:1,b);                   | withUnitLengths(true)
      (a:1,b:-0.5);              | withNegativeAsZero(true)
      (a:1,b:1e999);             | outside the range
      (a:1,b:1/0);               | is not a number
      [nothing]                  | holds no tree
      """)
  void brokenTreesAreRefusedWithPlaceAndCause(String text, String message) throws IOException {
    Path file = file(text.getBytes(UTF_8));
    assertThatThrownBy(() -> Newick.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @Test
  void optionsChooseAReadingAndNotesSayWhatWasRead() throws IOException {
    List<String> notes = new ArrayList<>();
    Path file = file("(x:1,y:1);\n(a:-1,(b,c:2):1,d:1):4;".getBytes(UTF_8));
    TreeSelection.Chosen chosen =
        new TreeSelection(
                file,
                Optional.empty(),
                new FileSettings(
                    Optional.empty(),
                    Optional.empty(),
                    FileSettings.DEFAULT.columns(),
                    true,
                    false,
                    true,
                    true,
                    notes::add,
                    roles -> {}))
            .one(Optional.of(2));
    assertThat(written(chosen.tree())).isEqualTo("((a:0,(b:0,c:2):1,d:1):4);");
    assertThat(chosen.trees()).isEqualTo(2);
    assertThat(String.join("\n", notes))
        .contains("1 missing length", "1 negative length", "looks unrooted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (a:1,b:2)                                                                                           | does not end with ';'
      '#NEXUS begin taxa; taxlabels a b; end; begin taxa; taxlabels b a; end; begin trees; tree t=(1:1,2:1);' | no LINK TAXA
      '#NEXUS begin data; dimensions ntax=2 nchar=1; matrix a A b C; end; begin data; dimensions ntax=2 nchar=1; matrix b A a C; end; begin trees; tree t=(1:1,2:1);' | several blocks
      'Iteration psi gene\n0 (a:1,b:1); (a:2,b:2);'                                                        | more than one tree on a line
      """)
  void aGuessGetsANote(String text, String note) throws IOException {
    Reading reading = new Reading();
    new TreeSelection(file(text.getBytes(UTF_8)), Optional.empty(), reading.options())
        .one(Optional.empty());
    assertThat(reading.notes()).contains(note);
  }

  @Test
  void numbersThatNothingExplainsAreNotGuessed() throws IOException {
    Path unlinked =
        file(
            "#NEXUS begin taxa; title one; taxlabels a b; end; begin trees; link taxa=two; tree t=(1:1,2:1);"
                .getBytes(UTF_8));
    assertThatThrownBy(() -> Newick.read(unlinked)).hasMessageContaining("LINK TAXA = 'two'");
    assertThat(
            written(
                Newick.parse(
                    "#NEXUS begin data; dimensions ntax=2 nchar=2; matrix a ACG b ACG; end; begin trees; tree t=(1:1,2:1);")))
        .isEqualTo("(1:1,2:1);");
    assertThatThrownBy(() -> Newick.parse("Iteration\tPosterior\n0\t-3\n"))
        .hasMessageContaining("line 2: this iteration has no tree");
  }

  @Test
  void gzipIsReadWholeOrRefused() throws IOException {
    Path file = folder.resolve("tree.gz");
    for (String part : List.of("((a:1,b:2)", ":0.5,c:3);")) {
      try (OutputStream out =
          new GZIPOutputStream(
              Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND))) {
        out.write(part.getBytes(UTF_8));
      }
    }
    assertThat(written(Newick.read(file))).isEqualTo(CLEAN);
    Path cut = file(Arrays.copyOf(Files.readAllBytes(file), 15));
    assertThatThrownBy(() -> Newick.read(cut)).hasMessageContaining("damaged or cut off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", " ", "[", "a", "a:1,", "\0"})
  void aFileThatUnpacksWithoutEndIsRefused(String filling) throws IOException {
    Path file = folder.resolve("endless.gz");
    byte[] block = filling.repeat(1 << 20).getBytes(UTF_8);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write('(');
      for (int written = 0; written < 24 << 20; written += block.length) {
        out.write(block);
      }
    }
    assertThatThrownBy(() -> Newick.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("the limit|duplicate tips|zero byte");
  }
}

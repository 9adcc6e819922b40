package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gnap.cli.output.Flags;
import org.gnap.io.Newick;
import org.gnap.testing.PublicApi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's messages name its own settings, and the command line's name flags. */
class FlagsTest {
  @TempDir Path folder;

  private static List<String> libraryStrings() throws IOException {
    List<String> strings = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file :
          files
              .filter(
                  each ->
                      Files.isRegularFile(each) && !each.startsWith("src/main/java/org/gnap/cli"))
              .toList()) {
        Pattern.compile("'(?:\\\\.|[^'\\\\])'|\"((?:[^\"\\\\\\n]|\\\\.)*+)\"")
            .matcher(Files.readString(file))
            .results()
            .map(literal -> literal.group(1))
            .filter(Objects::nonNull)
            .forEach(strings::add);
      }
    }
    return strings;
  }

  @Test
  void theLibraryNamesNoFlag() throws IOException {
    assertThat(libraryStrings())
        .hasSizeGreaterThan(1000)
        .noneMatch(Pattern.compile("--[a-z]").asPredicate());
  }

  @Test
  void everySettingThatTheLibraryNamesExistsAndHasAFlag() throws IOException {
    String api = String.join("\n", PublicApi.signatures(PublicApi.classes()));
    String help = Cli.run("sweep", "--help").out() + Cli.run("export", "--help").out();
    Pattern setting = Pattern.compile("\\b(with[A-Z]\\w+(\\(false\\))?|readSample|Source\\.\\w+)");
    assertThat(
            libraryStrings().stream()
                .flatMap(text -> setting.matcher(text).results())
                .map(MatchResult::group)
                .distinct())
        .hasSizeGreaterThan(15)
        .allSatisfy(
            name -> {
              assertThat(api).contains("." + name.replace("(false)", "") + "(");
              assertThat(Flags.in(name)).startsWith("--");
              assertThat(help.split("[\\s,=]+", -1)).contains(Flags.in(name));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      give withColumn("cost", HEADER).              | give --column cost=HEADER.
      withColumn("weight", "") switches it off      | --column weight= switches it off
      withUnitLengths(true) or withBurnIn("10%").   | --unit-lengths or --burn-in 10%.
      withDecimalMark('.') or withDecimalMark(',')  | --decimal-mark point or --decimal-mark comma
      withStrip("\\\\.[0-9]+$") takes it off         | --strip '\\.[0-9]+$' takes it off
      withRename, withStrip: so                     | --rename, --strip: so
      'x withTree y' in a/withTree or withTree.nwk | 'x withTree y' in a/withTree or withTree.nwk
      a tip's 'name' needs withStrip, or 'b' | a tip's 'name' needs --strip, or 'b'
      """)
  void settingsBecomeFlagsAndNamesStay(String library, String commandLine) {
    assertThat(Flags.in(library)).isEqualTo(commandLine);
  }

  @Test
  void oneFaultIsWordedForEachSide() throws IOException {
    Path tree = Files.writeString(folder.resolve("tree.nwk"), "(a,b);");
    assertThatThrownBy(() -> Newick.read(tree)).hasMessageContaining("withUnitLengths(true) gives");
    assertThat(Cli.run("inspect", "--tree", tree).exits(2).err())
        .contains("--unit-lengths gives")
        .doesNotContain("withUnitLengths");
  }
}

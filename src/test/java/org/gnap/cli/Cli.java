package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gnap.cli.output.Session;

/** One run of the command line, in this process. */
record Cli(int exit, String out, String err) {
  static final List<String> BIRDS =
      List.of(
          "--tree",
          "models/island-birds/tree.nwk",
          "--taxa",
          "models/island-birds/red-list.csv",
          "--projects",
          "models/island-birds/projects.csv");

  /** Each part is one argument, or a list of them. */
  static List<String> arguments(Object... parts) {
    return Stream.of(parts)
        .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
        .map(String::valueOf)
        .toList();
  }

  /**
   * The words of a command line, in which quotes hold blanks, with the files of a folder in full.
   */
  static List<String> wordsIn(Path folder, String line) {
    return Pattern.compile("'([^']*)'|\"([^\"]*)\"|\\S+")
        .matcher(line)
        .results()
        .map(
            word ->
                word.group(1) != null
                    ? word.group(1)
                    : word.group(2) != null ? word.group(2) : word.group())
        .map(word -> word.matches("\\w+\\.[a-z]+(#.*)?") ? folder.resolve(word).toString() : word)
        .toList();
  }

  static Cli run(Object... parts) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.run(new Session(arguments(parts), out, new PrintWriter(err), false));
    return new Cli(exit, out.toString(), err.toString());
  }

  /** The JSON of a run that succeeds. */
  static JsonNode json(Object... parts) {
    return run(arguments(parts), "--json").exits(0).parsed();
  }

  Cli exits(int expected) {
    assertThat(exit).as("%s%s", err, out).isEqualTo(expected);
    assertThat(err).doesNotContain("Exception", "\tat ");
    return this;
  }

  JsonNode parsed() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}

package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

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

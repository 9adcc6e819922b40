package org.gnap.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.InputFiles;
import org.gnap.io.table.Column;
import org.gnap.io.table.JsonRows;
import org.gnap.io.table.Layout;
import org.gnap.io.table.Table;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Projects;
import org.gnap.problem.Tree;
import org.gnap.text.FileFaults;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads an instance of either problem from one JSON file, as docs/instance.schema.json describes.
 */
public final class InstanceJson {
  /** The format version that is written, and the newest that is read. */
  static final int VERSION = 1;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(1_000_000_000)
                  .maxNumberLength(InputLimits.TOKEN)
                  .build())
          .build();

  /**
   * What a file holds.
   *
   * @param instance the instance
   * @param budget the file's budget, if it has one
   * @param target the file's target, if it has one
   */
  public record Contents(
      Instance instance, Optional<BigFraction> budget, Optional<BigFraction> target) {}

  private final Path file;
  private final JsonParser parser;
  private final FileSettings options;
  private final Set<String> keys = new HashSet<>();
  private final Map<String, BigFraction> numbers = new HashMap<>();
  private String problem = "";
  private @Nullable Tree tree;
  private @Nullable Projects projects;
  private @Nullable Mckp items;

  private InstanceJson(Path file, JsonParser parser, FileSettings options) {
    this.file = file;
    this.parser = parser;
    this.options = options;
  }

  /**
   * Reads the file.
   *
   * @throws InputException naming the file, the line and the cause
   */
  public static Contents read(Path file) {
    return Remarks.attached(
        settings -> read(file, settings, Gnap::of),
        (read, notes) ->
            new Contents(read.instance().withNotes(notes), read.budget(), read.target()));
  }

  /** Reads the file, and ties its projects to its tree with the given function. */
  static Contents read(Path file, FileSettings options, BiFunction<Tree, Projects, Gnap> tie) {
    try {
      return parse(file, options, reader -> reader.contents(tie));
    } catch (InputException failure) {
      // Whatever is wrong may be right in a newer format, whose version can come last in the file.
      if (Files.isRegularFile(file)) {
        parse(file, options.quiet(), InstanceJson::findVersion);
      }
      throw failure;
    }
  }

  private interface Step<T> {
    T run(InstanceJson reader) throws IOException;
  }

  private static <T> T parse(Path file, FileSettings options, Step<T> step) {
    try (JsonParser parser = JSON.createParser(InputFiles.text(file, options))) {
      try {
        InstanceJson reader = new InstanceJson(file, parser, options);
        if (parser.nextToken() != JsonToken.START_OBJECT) {
          throw reader.fault(
              "an instance is one JSON object. Trees and tables are read with Source.projects, Source.items and withTree");
        }
        return step.run(reader);
      } catch (JsonProcessingException broken) {
        throw JsonRows.broken(file.toString(), parser, broken);
      }
    } catch (IOException failure) {
      throw FileFaults.of(file, failure);
    }
  }

  private boolean findVersion() throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      if (key.equals("version")) {
        checkVersion();
        return true;
      }
      parser.skipChildren();
    }
    return false;
  }

  private Contents contents(BiFunction<Tree, Projects, Gnap> tie) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      keys.add(key);
      parser.nextToken();
      readValue(key);
    }
    if (parser.nextToken() != null) {
      throw fault("there is more text after the instance");
    }
    return new Contents(
        instance(tie),
        Optional.ofNullable(numbers.get("budget")),
        Optional.ofNullable(numbers.get("target")));
  }

  private void readValue(String key) throws IOException {
    switch (key) {
      case "$schema", "description" -> string(key);
      case "version" -> checkVersion();
      case "problem" -> problem = string(key);
      case "tree" ->
          tree =
              Newick.parse(
                  string(key),
                  file + ", line " + parser.currentTokenLocation().getLineNr() + ": \"tree\"",
                  options);
      case "projects" ->
          projects =
              new ProjectRows(
                      table(ProjectTable.BY_TAXON, Column.SUCCESS, Column.WEIGHT, Column.LOCK),
                      Column.TAXON,
                      Optional.empty())
                  .projects(taxon -> 1);
      case "items" -> items = ItemTable.read(table(ItemTable.LAYOUT, Column.COUNT, Column.LOCK));
      case "budget", "target" -> {
        String text = parser.getText();
        numbers.put(
            key,
            Numbers.parse(text)
                .filter(number -> number.signum() >= 0)
                .orElseThrow(
                    () ->
                        fault(
                            "the "
                                + key
                                + " "
                                + Names.quote(text)
                                + " is not a number of at least 0")));
      }
      default ->
          throw fault(
              "unknown key "
                  + Names.quote(key)
                  + ". An instance has version, problem, description, tree, projects, items, budget and target");
    }
  }

  private Table table(Layout layout, Column... optional) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw fault(Names.quote(parser.currentName()) + " must be an array of objects");
    }
    List<String> headers =
        Stream.concat(layout.required().stream(), Stream.of(optional)).map(Column::title).toList();
    return new Table(new JsonRows(file.toString(), parser, headers), layout, FileSettings.PLAIN);
  }

  private String string(String key) throws IOException {
    if (parser.currentToken() != JsonToken.VALUE_STRING) {
      throw fault(Names.quote(key) + " must be a string");
    }
    return parser.getText();
  }

  private void checkVersion() throws IOException {
    if (parser.currentToken() != JsonToken.VALUE_NUMBER_INT
        || parser.getBigIntegerValue().signum() <= 0) {
      throw fault(
          "the version "
              + Names.quote(parser.getText())
              + " is not a whole number such as "
              + VERSION);
    }
    if (parser.getBigIntegerValue().compareTo(BigInteger.valueOf(VERSION)) > 0) {
      throw fault(
          "format version "
              + parser.getText()
              + " is newer than this gnap, which reads version "
              + VERSION);
    }
  }

  private Instance instance(BiFunction<Tree, Projects, Gnap> tie) {
    if (!keys.contains("version")) {
      throw new InputException(
          file + ": the key 'version' is missing. Add \"version\": " + VERSION);
    }
    if (problem.equals("mckp") && items != null && projects == null && tree == null) {
      return items;
    }
    if (problem.equals("gnap") && projects != null && items == null) {
      return tree == null ? Gnap.of(projects) : tie.apply(tree, projects);
    }
    throw new InputException(
        file
            + ": an instance has either \"problem\": \"gnap\" with projects and perhaps a tree, or \"problem\": \"mckp\" with items");
  }

  private InputException fault(String cause) {
    return new InputException(
        file + ", line " + parser.currentTokenLocation().getLineNr() + ": " + cause);
  }
}

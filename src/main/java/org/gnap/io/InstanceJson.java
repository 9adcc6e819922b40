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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.FileSettings;
import org.gnap.io.file.InputFiles;
import org.gnap.io.projects.ActionTable;
import org.gnap.io.projects.ProjectRows;
import org.gnap.io.table.Table;
import org.gnap.io.table.format.JsonRows;
import org.gnap.io.table.header.Column;
import org.gnap.io.table.header.Layout;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Mckp;
import org.gnap.problem.Objective;
import org.gnap.problem.Projects;
import org.gnap.problem.Rules;
import org.gnap.problem.SuccessRule;
import org.gnap.problem.Tree;
import org.gnap.text.FileFaults;
import org.gnap.text.InputLimits;
import org.gnap.text.Names;
import org.gnap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a GNAP or an MCKP from one JSON file, as docs/instance.schema.json describes. */
public final class InstanceJson {
  /** The newest format version. Version 2 adds actions, rules and the user's own columns. */
  @Internal public static final int VERSION = 2;

  private static final List<String> VERSION_2_KEYS =
      List.of("actions", "successRule", "objective", "threshold", "floor", "constraints");
  private static final Layout PROJECTS =
      new Layout(
          List.of(Column.TAXON, Column.PROJECT, Column.COST, Column.SURVIVAL),
          List.of(Column.SUCCESS, Column.WEIGHT, Column.LOCK, Column.NEEDS));
  private static final Layout ITEMS =
      new Layout(ItemTable.LAYOUT.required(), List.of(Column.COUNT, Column.LOCK));
  private static final Layout ACTIONS =
      new Layout(List.of(Column.ACTION, Column.COST), List.of(Column.LOCK));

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
   * The contents of an instance file.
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
  private @Nullable ProjectRows projects;
  private Optional<ActionTable> actions = Optional.empty();
  private SuccessRule successRule = SuccessRule.MIX;
  private Rules rules = Rules.none();
  private final List<JsonRows> arrays = new ArrayList<>();
  private int version;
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
    return ReadLog.readWithNotes(
        settings -> read(file, settings, Optional.empty(), Gnap::of),
        (read, notes) -> {
          List<String> all =
              Stream.concat(notes.stream(), read.instance().notes().stream()).distinct().toList();
          return new Contents(read.instance().withNotes(all), read.budget(), read.target());
        });
  }

  /**
   * Reads the file with the given settings.
   *
   * @param rule the success rule that replaces the file's, if any
   * @param joinToTree makes the instance from the file's tree and projects
   */
  static Contents read(
      Path file,
      FileSettings options,
      Optional<SuccessRule> rule,
      BiFunction<Tree, Projects, Gnap> joinToTree) {
    try {
      return parse(file, options, reader -> reader.contents(rule, joinToTree));
    } catch (InputException failure) {
      // A newer version is the better error to report, and its key can come last in the file.
      if (Files.isRegularFile(file)) {
        parse(file, options.quiet(), InstanceJson::findVersion);
      }
      throw failure;
    }
  }

  private interface ParseStep<T> {
    T run(InstanceJson reader) throws IOException;
  }

  private static <T> T parse(Path file, FileSettings options, ParseStep<T> step) {
    try (JsonParser parser = JSON.createParser(InputFiles.text(file, options))) {
      try {
        InstanceJson reader = new InstanceJson(file, parser, options);
        if (parser.nextToken() != JsonToken.START_OBJECT) {
          throw reader.fault(
              "an instance is one JSON object. Trees and tables are read with Source.projects, Source.items and withTree");
        }
        return step.run(reader);
      } catch (JsonProcessingException broken) {
        throw JsonRows.syntaxFault(file.toString(), parser, broken);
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

  private Contents contents(Optional<SuccessRule> rule, BiFunction<Tree, Projects, Gnap> joinToTree)
      throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      keys.add(key);
      parser.nextToken();
      readValue(key);
    }
    if (parser.nextToken() != null) {
      throw fault("there is more text after the instance");
    }
    successRule = rule.orElse(successRule);
    Instance instance = instance(joinToTree);
    return new Contents(
        applyRules(instance),
        Optional.ofNullable(numbers.get("budget")),
        Optional.ofNullable(numbers.get("target")));
  }

  private void readValue(String key) throws IOException {
    switch (key) {
      case "$schema", "description" -> string(key);
      case "version" -> checkVersion();
      case "problem" -> problem = string(key);
      case "tree" -> tree = Newick.parse(string(key), location() + "\"tree\"", options);
      case "projects" ->
          projects =
              new ProjectRows(table(PROJECTS), Column.TAXON, Optional.empty(), Optional.empty());
      case "items" -> items = ItemTable.read(table(ITEMS));
      case "actions" -> actions = Optional.of(ActionTable.read(table(ACTIONS)));
      case "successRule" -> successRule = enumValue(key, SuccessRule.values());
      case "objective" -> rules = rules.withObjective(enumValue(key, Objective.values()));
      case "threshold" -> rules = rules.withThreshold(numberOrString(key));
      case "floor" -> rules = rules.withFloor(numberOrString(key));
      case "constraints" -> readConstraints();
      case "budget", "target" -> numbers.put(key, nonNegativeNumber(key));
      default ->
          throw fault(
              "unknown key "
                  + Names.quote(key)
                  + ". An instance has version, problem, description, tree, projects, items, budget and target, and from version 2 "
                  + String.join(", ", VERSION_2_KEYS));
    }
  }

  private <E extends Enum<E>> E enumValue(String key, E[] all) throws IOException {
    String text = string(key);
    List<String> names = Stream.of(all).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(text)) {
      throw fault(
          "the " + key + " " + Names.quote(text) + " is not one of " + String.join(", ", names));
    }
    return all[names.indexOf(text)];
  }

  private BigFraction nonNegativeNumber(String key) throws IOException {
    String text = parser.getText();
    return Numbers.parse(text)
        .filter(number -> number.signum() >= 0)
        .orElseThrow(
            () -> fault("the " + key + " " + Names.quote(text) + " is not a number of at least 0"));
  }

  private String numberOrString(String key) throws IOException {
    return parser.currentToken().isNumeric() ? parser.getText() : string(key);
  }

  private void readConstraints() throws IOException {
    boolean isArray = parser.currentToken() == JsonToken.START_ARRAY;
    while (isArray && parser.nextToken() == JsonToken.VALUE_STRING) {
      rules = rules.withConstraint(parser.getText(), location());
    }
    if (!isArray || parser.currentToken() != JsonToken.END_ARRAY) {
      throw fault("'constraints' must be an array of strings");
    }
  }

  private Instance applyRules(Instance instance) {
    try {
      return instance.with(rules);
    } catch (InputException fault) {
      String message = String.valueOf(fault.getMessage());
      throw message.startsWith(file.toString())
          ? fault
          : new InputException(
              file
                  + ": "
                  + message
                      .replace("withThreshold", "\"threshold\"")
                      .replace("withFloor", "\"floor\"")
                      .replace("withObjective", "\"objective\""),
              fault);
    }
  }

  private Table table(Layout layout) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw fault(Names.quote(parser.currentName()) + " must be an array of objects");
    }
    List<String> headers =
        Stream.concat(layout.required().stream(), layout.optional().stream())
            .map(Column::title)
            .toList();
    JsonRows rows = new JsonRows(file.toString(), parser, headers);
    arrays.add(rows);
    return new Table(rows, layout);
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
              + " is newer than this gnap, which reads up to version "
              + VERSION);
    }
    version = parser.getIntValue();
  }

  private Instance instance(BiFunction<Tree, Projects, Gnap> joinToTree) {
    if (!keys.contains("version")) {
      throw new InputException(
          file + ": the key 'version' is missing. Add \"version\": " + VERSION);
    }
    Optional<String> newer =
        VERSION_2_KEYS.stream()
            .filter(keys::contains)
            .map(key -> "the key " + Names.quote(key))
            .findFirst();
    if (version == 1
        && (newer.isPresent() || arrays.stream().anyMatch(JsonRows::hasNeedsOrOwnColumns))) {
      throw new InputException(
          file + ": " + newer.orElse("a row's 'needs' or 'columns'") + " needs \"version\": 2");
    }
    if (problem.equals("mckp")
        && items != null
        && projects == null
        && tree == null
        && actions.isEmpty()
        && !keys.contains("successRule")) {
      return items;
    }
    if (problem.equals("gnap") && projects != null && items == null) {
      Projects all = projects.projects(taxon -> 1, actions, Optional.of(successRule));
      return tree == null ? Gnap.of(all) : joinToTree.apply(tree, all);
    }
    throw new InputException(
        file
            + ": an instance has either \"problem\": \"gnap\" with projects and perhaps a tree, or \"problem\": \"mckp\" with items");
  }

  private InputException fault(String cause) {
    return new InputException(location() + cause);
  }

  private String location() {
    return file + ", line " + parser.currentTokenLocation().getLineNr() + ": ";
  }
}

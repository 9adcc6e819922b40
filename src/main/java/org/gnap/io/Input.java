package org.gnap.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.file.ColumnRoles;
import org.gnap.io.projects.ForcedCosts;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Internal;
import org.gnap.problem.Rules;

/** The instance that was read from a {@link Source}, with the notes on how it was read. */
public final class Input {
  private final Instance instance;
  private final Optional<BigFraction> budget;
  private final Optional<BigFraction> target;
  private final Rules rules;
  private final int trees;
  private final Optional<String> oneTreeOfMany;
  private final Optional<Supplier<Stream<Gnap>>> sample;
  private final List<Path> files;
  private final List<String> sizesAndTimes;
  private final ReadLog log;
  private final String summary;

  Input(
      InstanceJson.Contents contents,
      Rules rules,
      int trees,
      Optional<String> oneTreeOfMany,
      Optional<Supplier<Stream<Gnap>>> sample,
      List<Path> files,
      ReadLog log) {
    log.checkHeaders();
    if (contents.instance() instanceof Gnap gnap) {
      ForcedCosts.note(gnap).ifPresent(log::note);
    }
    this.trees = contents.instance() instanceof Gnap ? trees : 0;
    this.oneTreeOfMany = oneTreeOfMany;
    this.rules = rules;
    Instance withRules = contents.instance().with(rules);
    withRules.notes().forEach(log::note);
    instance = withRules.withNotes(log.notes());
    budget = contents.budget();
    target = contents.target();
    this.sample = sample;
    this.files = files;
    sizesAndTimes = files.stream().map(Input::sizeAndTime).toList();
    this.log = log;
    summary = InputSummary.of(instance, log.roles(), log.successRule());
  }

  /** Returns the instance, with the notes that arose while it was read. */
  public Instance instance() {
    return instance;
  }

  /**
   * Returns one line on what was read, such as "4 taxa, 4 projects, 3 actions; baseline: Baseline".
   * A wrong count is the plainest sign of a misread table, so show it with each result.
   */
  public String summary() {
    return summary;
  }

  /** Returns the budget of a JSON instance, if the file has one. */
  public Optional<BigFraction> budget() {
    return budget;
  }

  /** Returns the target of a JSON instance, if the file has one. */
  public Optional<BigFraction> target() {
    return target;
  }

  /**
   * Returns the {@link Instance#notes instance's notes}. In a sample, only the first tree's lengths
   * get notes, and {@link #eachTree} adds a note if it drops tips from a later tree.
   */
  public List<String> notes() {
    return log.notes();
  }

  /**
   * Streams the instance on each tree of a sample. Each call reads the file afresh, one tree at a
   * time. Close the stream after use.
   *
   * @throws InputException unless this input came from {@link Source#readSample}
   */
  public Stream<Gnap> eachTree() {
    return sample
        .orElseThrow(() -> new InputException("eachTree needs an input from readSample"))
        .get()
        .map(gnap -> gnap.with(rules).withNotes(instance.notes()));
  }

  /** Returns the number of trees in the files. */
  @Internal
  public int trees() {
    return trees;
  }

  /** Names the tree in use, as in "tree 3 of the 100 in a.nex", if its file holds several. */
  @Internal
  public Optional<String> oneTreeOfMany() {
    return oneTreeOfMany;
  }

  @Internal
  public List<Path> files() {
    return files;
  }

  /** Whether {@code file}, one of {@link #files}, has kept its size and date since it was read. */
  @Internal
  public boolean isUnchanged(Path file) {
    return sizeAndTime(file).equals(sizesAndTimes.get(files.indexOf(file)));
  }

  private static String sizeAndTime(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Files.size(file) + " " + Files.getLastModifiedTime(file)
          : "";
    } catch (IOException gone) {
      return "";
    }
  }

  /** Returns, for each table, the role in which each header was read. */
  @Internal
  public List<ColumnRoles> roles() {
    return log.roles();
  }

  @Override
  public String toString() {
    return instance + notes().stream().map(note -> "\n  " + note).collect(Collectors.joining());
  }
}

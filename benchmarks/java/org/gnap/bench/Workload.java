package org.gnap.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gnap.generate.Budgets;
import org.gnap.generate.MckpFamily;
import org.gnap.generate.ProgrammeFamily;
import org.gnap.generate.ProjectFamily;
import org.gnap.generate.TreeShape;
import org.gnap.io.Newick;
import org.gnap.io.write.InstanceWriter;
import org.gnap.number.Exact;
import org.gnap.problem.Gnap;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Question;
import org.gnap.testing.NaturalProjects;
import org.gnap.testing.NaturalTree;

/**
 * A seeded instance, named by words such as "tree yule random 1000", "typed 100000", "programme
 * sites 700", "pisinger zig_zag 1000 10", "items circle 10000" or "natural taxonomy near 300 5",
 * which ends in the budget's percentage.
 */
record Workload(Instance instance, Question question) {
  static Workload of(String name, long seed) {
    String[] words = name.toUpperCase(Locale.ROOT).split(" ", -1);
    Random random = new Random(seed);
    if (words[0].equals("PROGRAMME")) {
      ProgrammeFamily.DrawnProgramme drawn =
          ProgrammeFamily.valueOf(words[1])
              .draw(TreeShape.YULE.draw(Integer.parseInt(words[2]), random), 0.2, random);
      return new Workload(drawn.instance(), Question.maximise(drawn.budget()));
    }
    if (words[0].equals("NATURAL")) {
      Instance drawn =
          NaturalProjects.valueOf(words[2])
              .draw(NaturalTree.valueOf(words[1]), Integer.parseInt(words[3]), seed);
      return new Workload(
          drawn, Question.maximise(Budgets.atShare(drawn, Integer.parseInt(words[4]) / 100.0)));
    }
    Instance instance =
        switch (words[0]) {
          case "ITEMS" -> ZeroOneClass.valueOf(words[1]).draw(Integer.parseInt(words[2]), random);
          case "TREE" ->
              ProjectFamily.valueOf(words[2])
                  .draw(
                      TreeShape.valueOf(words[1]).draw(Integer.parseInt(words[3]), random), random);
          case "TYPED" ->
              MckpFamily.drawTyped(Long.parseLong(words[1]), 50, 6, 8, 1_000_000, random);
          default ->
              MckpFamily.valueOf(words[1])
                  .draw(Integer.parseInt(words[2]), Integer.parseInt(words[3]), 10_000, random);
        };
    return new Workload(
        instance,
        Question.maximise(Budgets.atShare(instance, instance instanceof Mckp ? 0.5 : 0.3)));
  }

  /**
   * Writes a tree's two files or an MCKP's one, and returns the options that name them and the
   * budget.
   */
  List<String> write(Path folder) throws IOException {
    Path tree = folder.resolve("tree.nwk");
    Path rows = folder.resolve("rows.csv");
    String budget = Exact.text(question.budget().orElseThrow());
    try (Writer table = Files.newBufferedWriter(rows)) {
      InstanceWriter.table(instance, table);
    }
    if (!(instance instanceof Gnap gnap)) {
      return Runner.words("--items", rows, "--budget", budget);
    }
    try (Writer newick = Files.newBufferedWriter(tree)) {
      Newick.write(gnap.tree(), newick);
    }
    return Runner.words("--tree", tree, "--projects", rows, "--budget", budget);
  }
}

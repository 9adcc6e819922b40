package org.gnap.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.Consumer;
import org.gnap.problem.InputException;
import org.gnap.problem.Mckp;
import org.gnap.testing.LongRunning;
import org.gnap.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the bytes, a reader gives a result or the input error. */
@LongRunning
class FuzzTest {
  private static final int RUNS = Integer.getInteger("gnap.cases", 2000);

  @TempDir Path folder;

  private void fuzz(String sample, Consumer<Path> reader) throws IOException {
    Random random = new Random(sample.hashCode());
    Path file = folder.resolve("fuzzed");
    int refused = 0;
    for (int run = 0; run < RUNS; run++) {
      byte[] bytes = Mutations.of(sample.getBytes(UTF_8), random);
      Files.write(file, bytes);
      try {
        reader.accept(file);
      } catch (InputException expected) {
        refused++;
      } catch (RuntimeException fault) {
        throw new AssertionError(new String(bytes, UTF_8), fault);
      }
    }
    assertThat(refused).isStrictlyBetween(0, RUNS);
  }

  @Test
  void trees() throws IOException {
    fuzz("[&U]((a:1,'b''s':2e0[&x])90:1/2,c d:3):1;\n(a:1,b:1);", Newick::read);
    fuzz(
        "#NEXUS\nbegin taxa; taxlabels a b 'c d'; end;\nbegin trees; translate 1 a, 2 b;\ntree t = ((1:1,2:2):1,3:1);\nend;",
        Newick::read);
    fuzz(
        "#NEXUS\nbegin data; dimensions ntax=2 nchar=2; format interleave=no; matrix a A{CG} b AC; end;\nbegin trees; link taxa=x; tree t = (1:1,2:2);",
        Newick::read);
    fuzz("Iteration\tpsi\n0\t(a:1,b:1);\n1\t(a:1e1,b:1/2);\n", Newick::read);
  }

  @Test
  void tables() throws IOException {
    fuzz(
        "title\ntaxon;project;cost;survival;success;weight;lock\na;none;0;0,5;;2;\na;\"x\";$1.200,5;85%;1/2;;in\nb;none;0;1;;;\n",
        ProjectTable::read);
    fuzz(
        "class,item,cost,value,count\na,x,0,0,3\na,y,\"1,200.5\",1e3,3\nb,x,1,1,\n",
        ItemTable::read);
    fuzz(
        "species,status,weight\na,CR,1\nb,Least Concern,\n",
        file -> ProjectTable.read(file, Path.of("models/island-birds/projects.csv")));
    fuzz(
        "\"taxon\" \"project\" \"cost\" \"survival (%)\" \"prob\"\n\"1\" - - USD % -\n\"2\" a \"p\\\"q\" 833.333333333333 50 1\n3 b p 5000000 9 1\n4 Total NA 5 NA NA\n",
        ProjectTable::read);
    Mckp mckp = ItemTable.read(Path.of("models/depots/items.csv"));
    fuzz(
        "class,item,count\ncity depot,keep,39\ncity depot,insulate,1\nrural depot,keep,125\n",
        file -> PlanTable.read(file, mckp, ReadOptions.standard()));
  }

  @Test
  void matricesPartsAndConstraints() throws IOException {
    Path actions =
        Files.writeString(
            folder.resolve("a.csv"), "code,name,cost,zone\nS1,weed,2,x\nS2,bait,3,y\n");
    String matrix =
        "title\n,Birds,,\n,a,b,Mean\nBase,10,20,15\nS1,30,-,30\nS1 + S2,50,90%,70\nweight,1,2,\n";
    Source clean =
        Source.matrix(Files.writeString(folder.resolve("m.csv"), matrix)).withActions(actions);
    fuzz(matrix, file -> Source.matrix(file).withActions(actions).read().summary());
    fuzz(
        "name,success,a,S1,S2,lock\nn,1,0.1,0,0,\np,0.5,0.9,1,1,in\n",
        file -> Source.matrix(file).withActions(actions).read());
    fuzz(
        ",none,x,y\ncost,-,$2k,3\na,0.1,0.5,0.6\nb,0.2,,0.9\n", file -> Source.matrix(file).read());
    fuzz("combination,parts\nS1 + S2,\"weed, bait\"\n", file -> clean.withParts(file).read());
    fuzz(
        "cost[zone='x', code=S1] < $2k # a\n\"cost\"=3\n",
        file -> clean.withConstraints(file).read());
    fuzz(
        "species,needs,needs 2,with,without\na,S1,S2,90,10\nMean,,,90,10\n",
        file -> Source.projects(file).withActions(actions).read());
  }

  @Test
  void json() throws IOException {
    fuzz(
        "{\"version\":1,\"problem\":\"gnap\",\"budget\":3,\"target\":\"1/3\",\"tree\":\"(a:1);\",\"projects\":[{\"taxon\":\"a\",\"project\":\"p\",\"cost\":1,\"survival\":0.5}]}",
        InstanceJson::read);
  }
}

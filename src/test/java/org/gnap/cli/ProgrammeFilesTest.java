package org.gnap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables of actions, matrices and constraints, as the command line reads them. */
class ProgrammeFilesTest {
  private static final String ACTIONS = "action,cost/fence,10/boat,4/Baseline,0";
  private static final String PROJECTS =
      "taxon,project,needs,survival,region/a,none,,0.1,N/a,p,fence; boat,0.9,N/b,none,,0.2,S/b,p,fence,0.8,S";
  private static final String MATRIX = ",a,b/Baseline,0.1,0.2/fence,NA,0.8/both,0.9,0";
  private static final String PARTS = "fence,both/fence,fence/,boat";

  @TempDir Path folder;

  /** A slash ends a line. */
  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
  }

  /** The options of a good input, in which one file may have other lines, and more options. */
  private List<String> input(String kind, String changed, String lines, String more)
      throws IOException {
    Map<String, String> files = new LinkedHashMap<>(Map.of("actions", ACTIONS));
    files.putAll(
        switch (kind) {
          case "list" -> Map.of("projects", PROJECTS);
          case "flags" -> Map.<String, String>of();
          default -> Map.of("matrix", MATRIX, "parts", PARTS);
        });
    if (changed != null) {
      files.put(changed, lines);
    }
    List<String> options = new ArrayList<>(more == null ? List.of() : List.of(more.split(" ")));
    for (Map.Entry<String, String> each : files.entrySet()) {
      options.addAll(
          List.of("--" + each.getKey(), file(each.getKey() + ".csv", each.getValue()).toString()));
    }
    return options;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      list  |         |                                                                | 1.7 | |
      parts |         |                                                                | 1.7 | |
      parts | matrix  | ,Baseline,fence,both/a,0.1,,0.9/b,0.2,0.8,                     | 1.7 | |
      parts | matrix  | ,a,b/Baseline,10,20/fence,0.5,80/both,90,0                     | 1.7 | | read as percentages
      parts | matrix  | Title;;/;a, or x, y, z;b/Baseline;0,1;0,2/fence;;80%/both;0,9; | 1.7 | |
      parts | matrix  | "","name","a","b"/"1","Baseline",0.1,0.2/"2","fence",NA,0.8/"3","both",0.9,0 | 1.7 | |
      parts | matrix  | ,a,b/both,NA,0.8                                               | 0.8 | |
      parts | actions | ,Strategy ,Cost,Feasibility/1,fence,10,0.5/2,boat,4,0.5/3,Baseline,0,NA | 1.7 | | 'Feasibility' that is not applied
      parts | actions | action,cost/fence,10/boat,4/Baseline,0/both,13                 | 1.7 | | gives 'both' the cost 13 at line 5, but its parts cost 14
      parts | actions | action,cost,lock/fence,10,/boat,4,/Baseline,0,/both,14,out     | 0.9 | |
      flags | matrix  | name,a,b,fence,boat/n,0.1,0.2,FALSE,FALSE/p,0.9,0.8,TRUE,TRUE  | 1.7 | |
      flags | matrix  | name,a,b,fence,boat/n,0.1,0.2,0,0/p,0.9,0.8,1,1                | 1.7 | |
      flags | matrix  | name,n,p/a,0.1,0.9/b,0.2,0.8/fence,FALSE,TRUE                  | 1.7 | | 2 actions that no project needs
      flags | matrix  | name,success,a,fence/n,1,0.2,FALSE/p,0.5,0.8,TRUE              | 0.52 | |
      flags | matrix  | name,success,a,fence/n,1,0.2,FALSE/p,0.5,0.8,TRUE              | 0.5 | --success-rule mix |
      list  | actions | name,cost,locked_in,locked_out/fence,10,FALSE,FALSE/boat,4,FALSE,TRUE | 0.9 | |
      list  | actions | name,cost,locked_in,locked_out/fence,10,FALSE,FALSE/boat,4,FALSE,TRUE | 1.7 | --column lock= |
      list  | actions | action,cost,lock/fence,10,/boat,4,/x,1,in                      | 0.9 | |
      list  | actions | action,cost/fence,0.333333333333333333/boat,13.5/x,5000000               | 1.7 | | rounded down
      list  | actions | action;cost;staff/fence;10;1,5/boat;4;-0,5                     | 1.7 | --constraint staff<=1 |
      list  | actions | action;cost;staff/fence;10;1,5/boat;4;-0,5                     | 0.3 | --constraint staff<=0.99 |
      list  | taxa    | name,weight,least/a,,0.9/b,3,0.9                               | 1   | --objective secured --threshold least |
      list  | taxa    | Species,weight,class/A,,Aves/b,3,Reptilia/c,1,Aves             | 2.5 | --objective survivors --constraint funded[class=aves]<=0 | 1 taxon that
      parts | matrix  | X,name,a,b,Mean,Remarks/1,Baseline,0.1,0.2,0.9,/2,fence,NA,0.8,0.9,dear/3,both,0.9,0,0.9,/4,Total,1,1,2.7, | 1.7 | | 'Mean' (a summary), 'Remarks' (no numbers)
      parts | matrix  | ,a,b/Baseline,10,20/fence,0.5,80/both,90,0                     | 1.7 | | 1 of at most 1, such as '0.5' at line 3
      flags | matrix  | name,success,a,fence/n,,0.2,/p,1,0.5,x                         | 0.6 | | has no success for 'n'
      flags | matrix  | name,P.success,a,fence/n,1,0.2,FALSE/p,0.5,0.8,TRUE            | 0.52 | --column success=P.success |
      list  | projects | taxon,project,needs,survival,own cost/a,p,fence,0.9,7         | 0.9 | | If their own cost is under 'own cost'
      list  | constraints | # Ours//funded[region=N] <= 0                              | 0.9 | |
      """)
  void isRead(String kind, String changed, String lines, double value, String more, String note)
      throws IOException {
    Cli run =
        Cli.run("solve", input(kind, changed, lines, more), "--budget", 14, "--json").exits(0);
    assertThat(run.parsed().get("value").asDouble()).isEqualTo(value);
    assertThat(run.err()).contains(Objects.requireNonNullElse(note, ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      list  | projects | taxon,project,needs,survival/a,p,fense,0.9      | | projects.csv, line 2: the project needs 'fense' (near 'fence'), which is no action of
      list  | projects | taxon,project,cost,survival/a,p,1,0.9           | | there is no column 'needs'
      list  | projects | taxon,project,needs,survival/a,p,fence,0.9/a,p,boat,0.8 | | line 3: 'a' already has a project 'p', with other numbers or needs
      list  | projects | taxon,project,needs,survival,y/a,p,,0.9,1/a,p,,0.9,2 | --constraint y<=1 | two rows called 'p'
      list  | actions  | action,cost/fence,10/boat,4/fence,3             | | actions.csv, line 4: the action 'fence' is already at line 2
      list  | actions  | action,cost/fence,-1/boat,4                     | | line 2: the cost '-1' is negative
      list  | actions  | name,cost,locked_in,locked_out/fence,1,TRUE,TRUE | | line 2: 'fence' is locked both in and out
      list  | actions  | name,cost,locked_in/fence,1,maybe               | | the locked_in 'maybe' is neither TRUE nor FALSE
      list  | actions  | action,cost,staff/fence,10,2/boat,4,few         | --constraint staff<=1 | actions.csv, line 3: under 'staff', the number 'few' is not
      list  |          |                                                 | --constraint cots<=1 | there is no column 'cots'
      list  |          |                                                 | --constraint cost[regoin=N]<=1x | has the limit '1x'
      list  |          |                                                 | --constraint cost[regon=N]<=1 | no column 'regon' (near 'region')
      list  |          |                                                 | --constraint funded[project=nane]<=1 | nothing has 'nane' (near 'none') under 'project'
      list  |          |                                                 | --constraint cost[region=N]<=1 | only the actions have any 'cost', and they have no column 'region'
      list  |          |                                                 | --constraint cost!=1 | is not SUM<=N, SUM>=N
      list  |          |                                                 | --constraint 1<=cost<=2 | must have one sum
      list  |          |                                                 | --constraint taxon<=2 | 'taxon' holds names
      list  | constraints | cost<=20/cost 3                              | | constraints.csv, line 2: the constraint 'cost 3' is not
      list  |          |                                                 | --objective secured | the objective secured needs --threshold
      list  |          |                                                 | --threshold 0.5 | --threshold needs the objective secured
      list  |          |                                                 | --floor 170 | --floor '170': 170 is no survival from 0 to 1
      list  | taxa     | name,least/a,0.5/b,                             | --objective secured --threshold least | taxa.csv, line 3: 'b' has no number
      list  | taxa     | name,least/a,0.5/b,0.5                          | --floor lest | no column 'lest' (near 'least')
      list  | taxa     | name,least/a,0.5                                | | there is no row for 1 taxon of
      list  | parts    | both/fence                                      | | --parts goes only with --matrix
      parts | parts    | both,x/x,both/boat,                             | | parts.csv, line 2: the parts form a cycle: 'both' holds 'x' holds 'both'
      parts | parts    | both/fence/boot                                 | | parts.csv, line 3: 'both' has the part 'boot' (near 'boat')
      parts | matrix   | ,a,b/Baseline,0.1,0.2/both,0.3,80               | | matrix.csv, line 3: under 'b', the survival '80' is above 1
      parts | matrix   | ,a,b/Baseline,10,20/both,30,101                 | | is above 100%
      parts | matrix   | ,a,b/Baseline,0.1,high/both,0.3,0.4             | | line 2: under 'b', the survival 'high' is not
      parts | matrix   | ,a,b/Baseline,0.1,0.2/fense,0.3,0.4/both,,      | | line 3: the project is 'fense' (near 'fence')
      parts | matrix   | ,a,a/Baseline,0.1,0.2                           | | there is a second column 'a'
      parts | matrix   | ,a,cost/Baseline,0.1,0/both,0.5,3               | | 'both' has '3' under 'cost', but its actions cost 14
      parts | matrix   | ,a,b/x,0.1,0.2                                  | | neither its rows nor its columns are named after the actions
      parts | parts    | bath/fence/boat                                 | | parts.csv, line 1: 'bath' (near 'both') is no project of
      flags | matrix   | name,a,fence,boot/p,0.5,1,0/q,0.4,0,1           | | only 0 and 1 under 'boot' (near 'boat')
      flags | matrix   | name,chance of success,a,fence/p,0.5,0.5,TRUE   | | If it is the projects' success, give --column 'success=chance of success'
      list  | projects | taxon,project,needs,cost,survival/a,p,fence,NA,0.9 | | line 2: the cost 'NA' is not
      flags | matrix   | name,a,fense/p,0.5,TRUE                         | | there is TRUE or FALSE under 'fense' (near 'fence')
      flags | matrix   | name,a,fence,boat/p,0.5,TRUE,0.3                | | 'p' must have TRUE or FALSE there, not '0.3'
      """)
  void isRefused(String kind, String changed, String lines, String more, String message)
      throws IOException {
    assertThat(Cli.run("solve", input(kind, changed, lines, more), "--budget", 14).exits(2).err())
        .contains(message);
  }

  @Test
  void aColumnOfNeedsChangesNothingWithoutActions() throws IOException {
    Cli run =
        Cli.run(
                "solve",
                "--projects",
                file("p.csv", "taxon,project,cost,survival,needs/a,none,0,0.1,/a,p,1,0.9,fence"),
                "--budget",
                1,
                "--json")
            .exits(0);
    assertThat(run.parsed().get("value").asDouble()).isEqualTo(0.9);
    assertThat(run.parsed().has("actions")).isFalse();
    assertThat(run.err()).contains("'needs' that is not used", "--actions");
  }

  @Test
  void projectsByCategoryTakeNeedsAndTheTaxasColumns() throws IOException {
    JsonNode result =
        Cli.json(
            "solve",
            "--actions",
            file("actions.csv", ACTIONS),
            "--projects",
            file("p.csv", "category,project,needs,survival/CR,none,,0.1/CR,p,fence,0.9/LC,none,,1"),
            "--taxa",
            file("t.csv", "taxon,category,class/a,CR,Aves/b,CR,Reptilia"),
            "--tree",
            file("t.nwk", "(c:1,b:1,a:1);"),
            "--unlisted",
            "LC",
            "--constraint",
            "funded[class=Aves]<=0",
            "--constraint",
            "survival[category=CR]>=1");
    assertThat(result.get("plan").findValuesAsText("project")).containsExactly("none", "p", "none");
  }
}

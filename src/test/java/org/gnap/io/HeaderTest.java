package org.gnap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gnap.io.table.cell.Rows;
import org.gnap.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which header plays which part. */
class HeaderTest {
  private final Reading reading = new Reading();

  @TempDir Path folder;

  private String projects(String headers, String cells) throws IOException {
    return reading.projects(
        Files.writeString(
            folder.resolve("p.csv"), "taxon,project," + headers + "\nKea,trap," + cells + "\n"));
  }

  private String taxa(String text) throws IOException {
    return reading.projects(
        Files.writeString(folder.resolve("taxa.csv"), text.replace('/', '\n')),
        Files.writeString(
            folder.resolve("p.csv"),
            "category,project,cost,survival\nEN,p,0,0.4\nLC,p,0,0.9\nNE,p,0,0.7\nhigh,p,0,0.2\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cost,Survival (50 years)                          | 7,0.8      |
      Cost (NZD),Probability [0-1]                      | 7,0.8      |
      Cost ($),Persistence (by 2050)                    | 7,0.8      |
      cost,Extinction (100 yr)                          | 7,0.2      |
      cost,Survival (%),Survival sd                     | 7,80,3     | not used: 'Survival sd'
      cost,survival,Persistence                         | 7,,0.8     | not used: 'survival'
      cost,survival,extinction                          | 7,NA,0.2   | not used: 'survival'
      cost,Survival,Persistence                         | 7,0.8,0.8  | not used: 'Persistence'
      cost,survival,Cost source                         | 7,0.8,DOC  | not used: 'Cost source'
      cost,Survival (with action)                       | 7,0.8      | whatever the brackets say
      cost,Survival (based on a logistic model)         | 7,0.8      | whatever the brackets say
      cost,Survival (under climate change)              | 7,0.8      | whatever the brackets say
      cost,Probability (1 - extinction)                 | 7,0.8      | whatever the brackets say
      cost,Survival (after 50 years),extinction         | 7,0.8,0.2  | 'extinction' is not used
      cost,Survival (current climate)                   | 7,0.8      | whatever the brackets say
      cost,Persistence (after risk reduction)           | 7,0.8      | whatever the brackets say
      cost,Survival (pre-2050)                          | 7,0.8      | whatever the brackets say
      Cost (incl. staff benefits),survival              | 7,0.8      | whatever the brackets say
      cost,probability,Extinction risk                  | 7,0.8,High | not used: 'Extinction risk'
      cost,probability,extinction                       | 7,0.8,0.2  | 'extinction' is not used
      cost,survival,persistence                         | 7,0.8,0.80 | not used: 'persistence'
      cost,survival,Years of project survival data      | 7,0.8,3    | not used: 'Years of project survival data'
      Cost (thousands),survival                         | 7,0.8      | whatever the brackets say
      cost,survival,survival (low)                      | 7,0.8,0.1  | 'survival (low)' is not used
      cost,survival,probability                         | 7,0.8,0.1  | 'probability' is not used
      cost,survival,extinction                          | 7,0.8,0.1  | 'extinction' is not used
      cost,survival,Total cost                          | 7,0.8,70   | 'Total cost' is not used
      cost,survival,species                             | 7,0.8,kea2 | 'species' is not used
      cost,Extinction probability,Probability (success) | 7,0.2,0.5  | give withColumn("success", HEADER)
      """)
  void harmlessHeadersAreRead(String headers, String cells, String note) throws IOException {
    assertThat(projects(headers, cells)).isEqualTo("Kea,trap,7,0.8");
    if (note == null) {
      assertThat(reading.notes()).isEmpty();
    } else {
      assertThat(reading.notes()).contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cost,Probability (extinction)                       | 7,0.2     | Probability (extinction)  |
      cost,Prob [of going extinct]                        | 7,0.2     | Prob [of going extinct]   |
      cost,Probability (loss)                             | 7,0.2     | Probability (loss)        |
      cost,Probability (success)                          | 7,0.2     | Probability (success)     |
      cost,Survival (no action)                           | 7,0.2     | Survival (no action)      |
      cost,Survival (increase)                            | 7,0.2     | Survival (increase)       |
      cost,Extinction risk (reduction)                    | 7,0.2     | Extinction risk (reduction) |
      cost,survival,Success (failure rate)                | 7,0.8,0.2 | Success (failure rate)    |
      cost,Probability (does not persist)                 | 7,0.2     | Probability (does not persist) |
      cost,Probability (Pext50)                           | 7,0.2     | Probability (Pext50)      |
      cost,Survival (current)                             | 7,0.2     | Survival (current)        |
      cost,Probability..extinction.                       | 7,0.2     | Probability..extinction.  |
      cost,Survival,Improved survival                     | 7,0.1,0.8 | Survival                  | Improved survival
      cost,Survival,P with fence                          | 7,0.1,0.8 | Survival                  | P with fence
      Cost (saving),survival                              | 7,0.8     | Cost (saving)             |
      cost,survival,survival_if_funded                    | 7,0.1,0.8 | survival                  | survival_if_funded
      cost,Persistence,Extinction with action             | 7,0.1,0.2 | Persistence               | Extinction with action
      cost,Survival (50 years),Survival (100 years)       | 7,0.8,0.6 | Survival (50 years)       | Survival (100 years)
      cost,Survival,Persistence                           | 7,0.8,0.6 | Survival                  | Persistence
      cost,Probability,Extinction risk                    | 7,0.9,0.2 | Probability               | Extinction risk
      Cost (first year),Total cost,survival               | 1,7,0.8   | Cost (first year)         | Total cost
      """)
  void contraryAndCompetingHeadersAreRefusedByName(
      String headers, String cells, String one, String other) {
    assertThatThrownBy(() -> projects(headers, cells))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "p.csv, line 1",
            "'" + one + "'",
            other == null ? "says that" : "'" + other + "'",
            "withColumn");
  }

  @Test
  void numbersThatRunTheWrongWayAreRefusedUnderADoubtfulHeaderAndNotedUnderAnyOther()
      throws IOException {
    String rows = "7,0.2\nKea,none,0,0.9";
    assertThatThrownBy(() -> projects("cost,Probability", rows))
        .hasMessageContaining("no project that costs more does better, if 'Probability'");
    assertThatThrownBy(() -> projects("cost,Survival (Aussterben)", rows))
        .hasMessageContaining("no project that costs more");
    assertThat(projects("cost,survival", rows)).isEqualTo("Kea,none,0,0.9 / Kea,trap,7,0.2");
    assertThat(reading.notes()).contains("nothing worth funding");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cost,survival,Survival (baseline)                          | 7,0.8,0.1
      cost,Persistence (baseline),Persistence with action        | 7,0.1,0.8
      cost,Survival (baseline),Survival (with project)           | 7,0.1,0.8
      cost,With management,Without management                    | 7,80%,10%
      cost,p_with,p_without                                      | 7,0.8,0.1
      cost,Survival if funded,Survival if not funded             | 7,0.8,0.1
      cost,Extinction risk with action,Extinction risk without   | 7,0.2,0.9
      cost,extinction,Baseline                                   | 7,0.2,0.9
      cost,survival,Baseline extinction risk                     | 7,0.8,0.9
      """)
  void aColumnWithoutActionIsAFreeProject(String headers, String cells) throws IOException {
    assertThat(projects(headers, cells)).isEqualTo("Kea,none,0,0.1 / Kea,trap,7,0.8");
    assertThat(reading.notes()).contains("without action, under a free project");
  }

  @Test
  void theUserHasTheLastWord() throws IOException {
    reading.columns.put("extinction", "probability (EXTINCTION)");
    assertThat(projects("cost,Probability (extinction)", "7,0.2")).isEqualTo("Kea,trap,7,0.8");
    reading.columns.clear();
    reading.columns.put("survival", "Persistence with action");
    reading.columns.put("baseline", "");
    assertThat(projects("cost,Persistence (baseline),Persistence with action", "7,0.1,0.8"))
        .isEqualTo("Kea,trap,7,0.8");
    assertThat(reading.notes()).isEmpty();
  }

  @Test
  void aColumnCanBeSwitchedOff() throws IOException {
    reading.columns.put("success", "");
    reading.columns.put("lock", "");
    reading.columns.put("survival", "");
    assertThat(projects("cost,survival,extinction,success,lock,", "7,0.1,0.2,0.5,out,"))
        .isEqualTo("Kea,trap,7,0.8");
    assertThat(reading.notes()).isEmpty();
    assertThatThrownBy(() -> projects("cost,survival", "7,0.1"))
        .hasMessageContaining("withColumn(\"survival\", \"\") has switched");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      species,Category,IUCN status/Aus bus,,EN/Aus cus,NA,LC                       | 0.4
      species,category,status/Aus bus,EN,native/Aus cus,LC,introduced              | 0.4
      species,Category,IUCN status/Aus bus,bird,EN/Aus cus,mammal,LC               | 0.4
      species,Status,Red List/Aus bus,native,EN/Aus cus,endemic,LC                 | 0.4
      species,category,IUCN/Aus bus,EN,Endangered/Aus cus,LC,Least Concern         | 0.4
      species,category,IUCN status/Aus bus,high,EN/Aus cus,LC,LC                   | 0.2
      scientificName,genusName,speciesName,redlistCategory/Aus bus,Aus,bus,Endangered/Aus cus,Aus,cus,Least Concern | 0.4
      """)
  void theCellsDecideBetweenHeaders(String table, String survival) throws IOException {
    assertThat(taxa(table)).isEqualTo("Aus bus,p,0," + survival + " / Aus cus,p,0,0.9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      species,Category,IUCN status/a,EN,EN/b,,LC   | IUCN status
      species,Category,IUCN status/a,EN,LC/b,LC,LC | IUCN status
      species,Category,Status/a,EN,LC/b,LC,LC      | Status
      species,Category,IUCN 2024/a,,EN/b,,LC       | IUCN 2024
      """)
  void categoriesThatDisagreeAreRefused(String table, String rival) {
    assertThatThrownBy(() -> taxa(table))
        .hasMessageContaining("'Category', '" + rival + "' could each be the category");
  }

  @Test
  void aRivalThatShowsItselfOnlyFarDownIsStillRefused() {
    StringBuilder table = new StringBuilder("species,Category,IUCN status");
    for (int i = 0; i < 2 * Rows.SAMPLE_ROWS; i++) {
      table.append("/t" + i + ",LC,");
    }
    assertThatThrownBy(() -> taxa(table + "/last,,EN"))
        .hasMessageContainingAll("line " + (2 * Rows.SAMPLE_ROWS + 2), "could each be");
  }

  @Test
  void aCategoryColumnWithNothingInItGetsANote() throws IOException {
    assertThat(taxa("species,Category,Threat/a,,EN")).isEqualTo("a,p,0,0.7");
    assertThat(reading.notes()).contains("nothing under 'Category'");
  }
}

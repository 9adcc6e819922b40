package org.gnap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.gnap.io.write.InstanceWriter;
import org.gnap.problem.Gnap;
import org.gnap.problem.InputException;
import org.gnap.problem.Instance;
import org.gnap.problem.Projects;
import org.gnap.solve.Method;
import org.gnap.solve.Solver;
import org.gnap.testing.Case;
import org.gnap.testing.Cases;
import org.gnap.testing.Programme;
import org.gnap.testing.Programmes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceJsonTest {
  private static final String ITEMS =
      "\"problem\": \"mckp\", \"items\": [{\"class\": \"a\", \"item\": \"x\", \"cost\": 1, \"value\": 2}]";

  private static JsonSchema schema() throws IOException {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(Files.readString(Path.of("docs/instance.schema.json")));
  }

  private static InstanceJson.Contents read(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile("instance", ".json"), text);
    try {
      return InstanceJson.read(file);
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<Case> cases() {
    return Cases.all();
  }

  @Property(tries = 150, seed = "61")
  void whatIsWrittenFitsTheSchemaAndReadsBackExactly(@ForAll("cases") Case example)
      throws IOException {
    StringWriter text = new StringWriter();
    InstanceWriter.json(example.instance(), example.question(), "A \"test\".", text);
    assertThat(schema().validate(new ObjectMapper().readTree(text.toString()))).isEmpty();
    InstanceJson.Contents read = read(text.toString());
    assertThat(List.of(read.budget(), read.target()))
        .containsExactly(example.question().budget(), example.question().target());
    Function<Instance, List<List<BigFraction>>> figures =
        instance ->
            Case.allPlans(instance).stream()
                .map(plan -> List.of(plan.cost(), plan.value()))
                .sorted(Comparator.comparing(Object::toString))
                .toList();
    assertThat(figures.apply(read.instance())).isEqualTo(figures.apply(example.instance()));
  }

  @Test
  void actionsAndRulesAreWrittenInVersion2AndReadBack() throws IOException {
    Random random = new Random(62);
    JsonSchema schema = schema();
    Set<Integer> versions = new HashSet<>();
    for (int i = 0; i < 120; i++) {
      Programme example = Programmes.draw(random, 60);
      Instance instance = example.instance();
      instance =
          i % 10 == 0
              ? Gnap.of(
                  Projects.builder().add("a", "none", 0, 0.5).column("region", "North").build())
              : instance;
      StringWriter text = new StringWriter();
      InstanceWriter.json(instance, example.question(), "", text);
      JsonNode written = new ObjectMapper().readTree(text.toString());
      assertThat(schema.validate(written)).isEmpty();
      versions.add(written.get("version").asInt());
      Instance read = read(text.toString()).instance();
      if (i % 10 == 0) {
        assertThat(written.get("version").asInt()).isOne();
      } else {
        example.check(
            Solver.standard().withMethod(Method.BRUTE_FORCE).solve(read, example.question()), 0);
      }
    }
    assertThat(versions).containsExactlyInAnyOrder(1, 2);
  }

  @Test
  void anInstanceWithoutWeightsIsNotWeighted() {
    assertThat(
            ((Gnap) InstanceJson.read(Path.of("models/seed-bank/instance.json")).instance())
                .isWeighted())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"version": 1, "bugdet": 3, ITEMS}                  | unknown key 'bugdet'
      {"future": [1], ITEMS, "version": 3}                | format version 3 is newer
      {ITEMS}                                             | 'version' is missing
      {"version": 1, "budget": -1, ITEMS}                 | the budget '-1' is not a number of at least 0
      {"version": 1, "tree": "(a:1);", ITEMS}             | an instance has either
      {"version": 1, "items": [{"class": "a", "kost": 1}]} | unknown key 'kost'
      {"version": 1, "constraints": ["cost<=1"], ITEMS}   | the key 'constraints' needs "version": 2
          {"version": 2, "constraints": "cost<=1", ITEMS}     | 'constraints' must be an array of strings
          {"version": 2, "objective": "most", ITEMS}          | the objective 'most' is not one of diversity, survivors, secured
          {"version": 2, "floor": 0.5, ITEMS}                 | items have values and no survivals
          {"version": 1, "problem": "mckp", "items": [{"class": "a", "item": "x", "cost": 1, "value": 2, "columns": {}}]} | 'columns' needs "version": 2
          [1]                                                 | an instance is one JSON object
      """)
  void theReaderAndTheSchemaRefuseAlike(String text, String message) throws IOException {
    String json = text.replace("ITEMS", ITEMS);
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(schema().validate(new ObjectMapper().readTree(json))).isNotEmpty();
  }
}

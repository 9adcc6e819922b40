package org.gnap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.gnap.analysis.Explanation;
import org.gnap.choice.Choices;
import org.gnap.choice.Plan;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;

/** A result's fields in JSON. */
final class ResultJson {
  private ResultJson() {}

  /** Everything but the plan. */
  static void summary(JsonGenerator json, Result result, String method) throws IOException {
    json.writeStringField("status", Labels.of(result.status()));
    if (result.answer().isPresent()) {
      json.writeStringField("answer", Labels.of(result.answer().get()));
    }
    if (result.hasPlan()) {
      json.writeNumberField("value", result.value());
      json.writeNumberField("bound", result.bound());
      Json.number(json, "gap", result.gap());
      json.writeNumberField("cost", result.cost());
    }
    Json.question(json, result.question());
    json.writeStringField("method", method);
    json.writeNumberField("seconds", seconds(result.seconds()));
    json.writeObjectFieldStart("size");
    for (Map.Entry<String, Long> figure : result.size().entrySet()) {
      json.writeNumberField(figure.getKey(), figure.getValue());
    }
    json.writeEndObject();
    Json.strings(json, "notes", result.notes());
  }

  static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6);
  }

  /** The field "plan", with what each funded row adds. */
  static void plan(JsonGenerator json, Instance instance, Plan plan, Explanation why)
      throws IOException {
    Choices choices = instance.choices();
    Terms terms = instance.terms();
    json.writeArrayFieldStart("plan");
    for (int entry = 0, funded = 0; entry < plan.size(); entry++) {
      int row = plan.row(entry);
      json.writeStartObject();
      json.writeStringField(terms.group(), choices.groupName(choices.groupOf(plan, entry)));
      json.writeStringField(terms.row(), choices.rowName(row));
      if (instance instanceof Mckp) {
        json.writeNumberField("count", plan.count(entry));
      }
      json.writeNumberField("cost", choices.costs().amount(choices.cost(row)));
      json.writeNumberField(terms.benefit(), choices.benefits().decimal(row));
      if (funded < why.funded().size() && why.funded().get(funded).entry() == entry) {
        funding(json, why, funded++);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void funding(JsonGenerator json, Explanation why, int i) throws IOException {
    Json.number(json, "gain", why.funded().get(i).gain());
    Json.number(json, "gainPerCost", why.funded().get(i).gainPerCost());
    if (!why.replacements().isEmpty()) {
      json.writeNumberField("replacementLoss", why.replacements().get(i).loss().orElse(null));
    }
  }
}

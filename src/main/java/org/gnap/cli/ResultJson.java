package org.gnap.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gnap.analysis.Explanation;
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
    Json.strings(json, "notes", notes(result));
  }

  static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6);
  }

  /** The run's notes. The readers' have gone to standard error. */
  static List<String> notes(Result result) {
    return result.notes().subList(0, result.notes().size() - result.instance().notes().size());
  }

  /** The field "plan", with what each funded row adds. */
  static void plan(JsonGenerator json, Explanation why, boolean hasReplacements)
      throws IOException {
    Terms terms = why.instance().terms();
    json.writeArrayFieldStart("plan");
    for (Explanation.Row row : why.rows()) {
      json.writeStartObject();
      json.writeStringField(terms.group(), row.choice().group());
      json.writeStringField(terms.row(), row.choice().name());
      if (why.instance() instanceof Mckp) {
        json.writeNumberField("count", row.choice().count());
      }
      json.writeNumberField("cost", row.choice().cost());
      json.writeNumberField(terms.benefit(), row.choice().benefit());
      if (row.gain().isPresent()) {
        Json.number(json, "gain", row.gain().getAsDouble());
        Json.number(json, "gainPerCost", row.gainPerCost().orElseThrow());
        if (hasReplacements) {
          json.writeNumberField("replacementLoss", row.replacementLoss().orElse(null));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}

package org.gnap.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.gnap.analysis.Alternatives;
import org.gnap.problem.Instance;
import org.gnap.problem.Terms;

/** The fields that {@code --alternatives} adds to a result. */
public final class AlternativesJson {
  private AlternativesJson() {}

  public static void write(JsonGenerator json, Alternatives alternatives) throws IOException {
    Instance instance = alternatives.best().instance();
    Terms terms = instance.terms();
    Json.objects(
        json,
        "alternatives",
        alternatives.plans(),
        entry ->
            out -> {
              out.writeNumberField("value", entry.value());
              out.writeNumberField("cost", entry.cost());
              ResultJson.difference(out, entry.difference(), instance);
            });
    json.writeBooleanField("alternativesComplete", alternatives.isComplete());
    Json.objects(
        json,
        "frequency",
        alternatives.funded(),
        each ->
            out -> {
              out.writeStringField(terms.group(), each.group());
              out.writeStringField(terms.row(), each.name());
              out.writeNumberField("plans", each.plans());
            });
    if (!instance.actions().isEmpty()) {
      Json.objects(
          json,
          "actionFrequency",
          alternatives.actions(),
          each ->
              out -> {
                out.writeStringField("action", each.name());
                out.writeNumberField("plans", each.plans());
              });
    }
  }
}

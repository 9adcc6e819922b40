package org.gnap.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.gnap.analysis.Alternatives;
import org.gnap.analysis.Difference;
import org.gnap.analysis.Explanation;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;

/** A result's fields in JSON. */
public final class ResultJson {
  private ResultJson() {}

  /** Writes everything but the plan's rows. */
  public static void summary(JsonGenerator json, Result result, String method) throws IOException {
    figures(json, result, method, List.of());
    if (result.hasPlan() && hasActionsOrRules(result.instance())) {
      Json.objects(json, "actions", result.actions(), action -> action(json, action));
      constraints(json, result.constraints());
    }
  }

  public static boolean hasActionsOrRules(Instance instance) {
    return !instance.actions().isEmpty()
        || instance.rules().restrict()
        || instance.rules().threshold().isPresent();
  }

  private static void action(JsonGenerator json, Result.Action action) throws IOException {
    json.writeStringField("action", action.name());
    json.writeNumberField("cost", action.cost());
  }

  private static void constraints(JsonGenerator json, List<Result.Constraint> all)
      throws IOException {
    Json.objects(
        json,
        "constraints",
        all,
        each -> {
          json.writeStringField("constraint", each.text());
          json.writeNumberField("used", each.used());
          json.writeNumberField("limit", each.limit());
        });
  }

  /** Writes "actions", with what each adds, and "constraints", if there are actions or rules. */
  public static void actionsAndConstraints(
      JsonGenerator json, Explanation why, boolean hasReplacements) throws IOException {
    if (!hasActionsOrRules(why.instance())) {
      return;
    }
    Json.objects(
        json,
        "actions",
        why.actions(),
        each -> {
          action(json, each.action());
          Json.number(json, "gain", each.gain());
          if (hasReplacements) {
            json.writeNumberField("replacementLoss", each.replacementLoss().orElse(null));
          }
          Json.strings(json, "taxa", each.taxa());
        });
    constraints(json, why.constraints());
  }

  /** Writes the status, the value and its bound, the question, and how it was solved. */
  public static void figures(
      JsonGenerator json, Result result, String method, List<String> moreNotes) throws IOException {
    json.writeStringField("status", EnumLabels.of(result.status()));
    if (result.answer().isPresent()) {
      json.writeStringField("answer", EnumLabels.of(result.answer().get()));
    }
    if (result.hasPlan()) {
      json.writeNumberField("value", result.value());
      json.writeNumberField("bound", result.bound());
      Json.number(json, "gap", result.gap());
      if (hasActionsOrRules(result.instance())) {
        Json.number(json, "gapOfGain", result.gapOfGain());
      }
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
    Json.strings(json, "notes", Stream.concat(notes(result).stream(), moreNotes.stream()).toList());
  }

  public static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6);
  }

  /** Returns the solver's notes, without the readers', which have gone to standard error. */
  public static List<String> notes(Result result) {
    return result.notes().subList(0, result.notes().size() - result.instance().notes().size());
  }

  /** Writes "plan", with what each funded row adds. */
  public static void plan(JsonGenerator json, Explanation why, boolean hasReplacements)
      throws IOException {
    Terms terms = why.instance().terms();
    Set<String> secured = Set.copyOf(why.secured());
    json.writeArrayFieldStart("plan");
    Iterator<OptionalDouble> extraCosts = why.extraCosts().iterator();
    for (Explanation.Row row : why.rows()) {

      json.writeStartObject();
      json.writeStringField(terms.group(), row.choice().group());
      json.writeStringField(terms.row(), row.choice().name());
      if (why.instance() instanceof Mckp) {
        json.writeNumberField("count", row.choice().count());
      }
      json.writeNumberField("cost", row.choice().cost());
      json.writeNumberField(terms.benefit(), row.choice().benefit());
      if (why.instance().rules().threshold().isPresent()) {
        json.writeBooleanField("secured", secured.contains(row.choice().group()));
      }
      Json.number(json, "gain", row.gain());
      Json.number(json, "extraCost", extraCosts.next());
      Json.number(json, "gainPerCost", row.gainPerCost());
      if (row.gain().isPresent() && hasReplacements && why.instance().actions().isEmpty()) {
        json.writeNumberField("replacementLoss", row.replacementLoss().orElse(null));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Writes "changes" and, if there are actions, which are added and which dropped. */
  public static void difference(JsonGenerator json, Difference difference, Instance instance)
      throws IOException {
    Json.objects(
        json,
        "changes",
        difference.changes(),
        change -> {
          json.writeStringField(instance.terms().group(), change.to().group());
          json.writeStringField("from", change.from().name());
          json.writeStringField("to", change.to().name());
          if (instance instanceof Mckp) {
            json.writeNumberField("count", change.to().count());
          }
        });
    if (!instance.actions().isEmpty()) {
      Json.strings(
          json, "actionsAdded", difference.added().stream().map(Result.Action::name).toList());
      Json.strings(
          json, "actionsDropped", difference.dropped().stream().map(Result.Action::name).toList());
    }
  }

  /** Writes the fields that {@code --alternatives} adds. */
  public static void alternatives(JsonGenerator json, Alternatives alternatives)
      throws IOException {
    Instance instance = alternatives.best().instance();
    Json.objects(
        json,
        "alternatives",
        alternatives.plans(),
        entry -> {
          json.writeNumberField("value", entry.value());
          json.writeNumberField("cost", entry.cost());
          difference(json, entry.difference(), instance);
        });
    json.writeBooleanField("alternativesComplete", alternatives.isComplete());
    Json.objects(
        json,
        "frequency",
        alternatives.funded(),
        each -> {
          json.writeStringField(instance.terms().group(), each.group());
          json.writeStringField(instance.terms().row(), each.name());
          json.writeNumberField("plans", each.plans());
        });
    if (!instance.actions().isEmpty()) {
      Json.objects(
          json,
          "actionFrequency",
          alternatives.actions(),
          each -> {
            json.writeStringField("action", each.name());
            json.writeNumberField("plans", each.plans());
          });
    }
  }
}

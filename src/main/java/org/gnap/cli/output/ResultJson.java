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
import org.gnap.analysis.Difference;
import org.gnap.analysis.Explanation;
import org.gnap.problem.Instance;
import org.gnap.problem.Mckp;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;

/** A result's fields in JSON. */
public final class ResultJson {
  private ResultJson() {}

  /** Everything but the plan's rows. */
  public static void summary(JsonGenerator json, Result result, String method) throws IOException {
    figures(json, result, method, List.of());
    if (result.hasPlan() && hasSides(result.instance())) {
      Json.objects(json, "actions", result.actions(), action -> out -> action(out, action));
      constraints(json, result.constraints());
    }
  }

  /** Whether there are actions or rules to report on. */
  private static boolean hasSides(Instance instance) {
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
        each ->
            out -> {
              out.writeStringField("constraint", each.text());
              out.writeNumberField("used", each.used());
              out.writeNumberField("limit", each.limit());
            });
  }

  /**
   * The fields "actions", with what each adds, and "constraints", if the instance has a use for
   * them.
   */
  public static void sides(JsonGenerator json, Explanation why, boolean hasReplacements)
      throws IOException {
    if (!hasSides(why.instance())) {
      return;
    }
    Json.objects(
        json,
        "actions",
        why.actions(),
        each ->
            out -> {
              action(out, each.action());
              Json.number(out, "gain", each.gain());
              if (hasReplacements) {
                out.writeNumberField("replacementLoss", each.replacementLoss().orElse(null));
              }
              Json.strings(out, "taxa", each.taxa());
            });
    constraints(json, why.constraints());
  }

  /** What was proven, and how. */
  public static void figures(
      JsonGenerator json, Result result, String method, List<String> moreNotes) throws IOException {
    json.writeStringField("status", Labels.of(result.status()));
    if (result.answer().isPresent()) {
      json.writeStringField("answer", Labels.of(result.answer().get()));
    }
    if (result.hasPlan()) {
      json.writeNumberField("value", result.value());
      json.writeNumberField("bound", result.bound());
      Json.number(json, "gap", result.gap());
      if (hasSides(result.instance()) && result.gapOfGain().isPresent()) {
        Json.number(json, "gapOfGain", result.gapOfGain().getAsDouble());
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

  /** The run's notes. The readers' have gone to standard error. */
  public static List<String> notes(Result result) {
    return result.notes().subList(0, result.notes().size() - result.instance().notes().size());
  }

  /** The field "plan", with what each funded row adds. */
  public static void plan(JsonGenerator json, Explanation why, boolean hasReplacements)
      throws IOException {
    Terms terms = why.instance().terms();
    Set<String> secured = Set.copyOf(why.secured());
    json.writeArrayFieldStart("plan");
    Iterator<OptionalDouble> extraCosts = why.extraCosts().iterator();
    for (Explanation.Row row : why.rows()) {
      OptionalDouble extraCost = extraCosts.next();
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
      if (row.gain().isPresent()) {
        Json.number(json, "gain", row.gain().getAsDouble());
        Json.number(json, "extraCost", extraCost.orElseThrow());
        if (row.gainPerCost().isPresent()) {
          Json.number(json, "gainPerCost", row.gainPerCost().getAsDouble());
        }
        if (hasReplacements && why.instance().actions().isEmpty()) {
          json.writeNumberField("replacementLoss", row.replacementLoss().orElse(null));
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** The field "changes", and with actions those that come and go. */
  public static void difference(JsonGenerator json, Difference difference, Instance instance)
      throws IOException {
    Json.objects(
        json,
        "changes",
        difference.changes(),
        change ->
            out -> {
              out.writeStringField(instance.terms().group(), change.to().group());
              out.writeStringField("from", change.from().name());
              out.writeStringField("to", change.to().name());
              if (instance instanceof Mckp) {
                out.writeNumberField("count", change.to().count());
              }
            });
    if (!instance.actions().isEmpty()) {
      Json.strings(
          json, "actionsAdded", difference.added().stream().map(Result.Action::name).toList());
      Json.strings(
          json, "actionsDropped", difference.dropped().stream().map(Result.Action::name).toList());
    }
  }
}

package org.gnap.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.gnap.number.Exact;
import org.gnap.problem.Question;

/** Writes one JSON object, with decimals in full. */
public final class Json {
  /** Writes an object's fields. */
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Writes the fields of the object that stands for one element of a list. */
  public interface ElementFields<T> {
    void write(T element) throws IOException;
  }

  private Json() {}

  public static void print(Writer out, Fields fields) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.writeStartObject();
      fields.writeTo(json);
      json.writeEndObject();
    }
    out.write('\n');
  }

  /** Writes an array field with one object for each element. */
  public static <T> void objects(
      JsonGenerator json, String name, List<T> elements, ElementFields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T element : elements) {
      json.writeStartObject();
      fields.write(element);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  public static void strings(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  /** Writes "budget" and "target", if the question has them. */
  public static void question(JsonGenerator json, Question question) throws IOException {
    if (question.budget().isPresent()) {
      json.writeNumberField("budget", Exact.decimal(question.budget().get()));
    }
    if (question.target().isPresent()) {
      json.writeNumberField("target", Exact.decimal(question.target().get()));
    }
  }

  /** Writes a number field, with 0 in place of 0.0. */
  public static void number(JsonGenerator json, String name, double number) throws IOException {
    if (number == 0) {
      json.writeNumberField(name, 0);
    } else {
      json.writeNumberField(name, number);
    }
  }

  /** Writes the field only if the number is present. */
  public static void number(JsonGenerator json, String name, OptionalDouble number)
      throws IOException {
    if (number.isPresent()) {
      number(json, name, number.getAsDouble());
    }
  }
}

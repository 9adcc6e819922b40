package org.gnap.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;

/** How a run came about: its method, notes, sizes and price. The searches of one run share it. */
public final class Journal {
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Long> size = new LinkedHashMap<>();
  private String method = "";
  private OptionalDouble price = OptionalDouble.empty();
  private Consumer<Search> observer = search -> {};

  private final Terms terms;

  Journal(Terms terms) {
    this.terms = terms;
  }

  /** The words of the user's instance, which a method may see as another problem. */
  public Terms terms() {
    return terms;
  }

  /** Names the method that is at work. */
  public void credit(String name) {
    method = name;
  }

  public String method() {
    return method;
  }

  /** Adds a sentence on what the method did. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Records the size of a model or table, such as "states". The largest figure is kept. */
  public void size(String noun, long count) {
    size.merge(noun, count, Math::max);
  }

  void price(double inUsersUnits) {
    price = OptionalDouble.of(inUsersUnits);
  }

  /** The budget's price in the user's units, if a method has found it. */
  public OptionalDouble price() {
    return price;
  }

  /** From now on, shows a search to the observer whenever its plan or bound improves. */
  public void observe(Consumer<Search> newObserver) {
    observer = newObserver;
  }

  void improved(Search search) {
    observer.accept(search);
  }

  Result.Run run(double seconds) {
    return new Result.Run(
        method,
        seconds,
        price,
        List.copyOf(notes),
        Collections.unmodifiableMap(new LinkedHashMap<>(size)));
  }
}

package org.gnap.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.gnap.problem.Result;
import org.gnap.problem.Terms;

/**
 * Takes the {@link Event events} of one solve, keeps what the result says of them, and passes them
 * on to a listener. A search shares its journal with the searches that it delegates to.
 */
public final class Journal {
  /** Hears of a solve's events as they happen. It must not throw, since native code may call it. */
  public interface Listener {
    void accept(Event event);

    /** Whether it wants the back end's own log, which takes time to make. */
    boolean wantsBackendLog();
  }

  private final List<String> notes = new ArrayList<>();
  private final Map<String, Long> size = new LinkedHashMap<>();
  private final Terms terms;
  private String method = "";
  private OptionalDouble price = OptionalDouble.empty();
  private Optional<Listener> listener = Optional.empty();

  /** The notes keep the {@code terms} of the user's instance, even if a method restates it. */
  Journal(Terms terms) {
    this.terms = terms;
  }

  public void listen(Listener newListener) {
    listener = Optional.of(newListener);
  }

  boolean hasListener() {
    return listener.isPresent();
  }

  public void report(Event event) {
    if (event instanceof Event.StageStarted start) {
      credit(start.stage());
    } else if (event instanceof Event.Priced priced) {
      price = OptionalDouble.of(priced.price());
    }
    Optional.ofNullable(EventText.note(event, terms)).ifPresent(notes::add);
    listener.ifPresent(each -> each.accept(event));
  }

  /** Where a back end should send its own log, if anyone wants that. */
  public Optional<Consumer<String>> backendLog(String backend) {
    return listener
        .filter(Listener::wantsBackendLog)
        .map(each -> line -> each.accept(new Event.BackendLogged(backend, line)));
  }

  /** Names the method that the result will give as its own. */
  public void credit(String name) {
    method = name;
  }

  /** Records the size of a model or table, such as its "states". The largest count is kept. */
  public void size(String noun, long count) {
    if (count > size.getOrDefault(noun, 0L)) {
      report(new Event.Sized(noun, count));
    }
    size.merge(noun, count, Math::max);
  }

  /** The budget's Lagrange multiplier in the user's units, if a method has found it. */
  public OptionalDouble price() {
    return price;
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

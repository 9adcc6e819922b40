package org.gnap.solve;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs independent tasks on a few threads. */
final class Parallel {
  private Parallel() {}

  /** The results in the order of the inputs. The first input's failure, if any fail, is thrown. */
  static <T, R> List<R> map(List<T> inputs, Function<T, R> task, int threads) {
    if (threads == 1 || inputs.size() < 2) {
      return inputs.stream().map(task).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, inputs.size()));
    try {
      List<CompletableFuture<R>> running =
          inputs.stream()
              .map(input -> CompletableFuture.supplyAsync(() -> task.apply(input), pool))
              .toList();
      return running.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    } finally {
      pool.shutdownNow();
    }
  }
}

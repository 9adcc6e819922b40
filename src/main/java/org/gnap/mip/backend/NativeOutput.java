package org.gnap.mip.backend;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/**
 * Takes what native code prints to C's {@code stdout}, line by line. OR-Tools gives SCIP no other
 * place for its log, and on the real standard output that would spoil a result in JSON.
 *
 * <p>It points C's variable {@code stdout} at a pipe, which Linux and macOS allow. Java writes to
 * the file descriptor itself and is not affected. Only one solve at a time can capture.
 */
record NativeOutput(Optional<Runnable> restore) implements AutoCloseable {
  private static final Semaphore CAPTURE_LOCK = new Semaphore(1);

  /** Captures until closed, if there is a log. If that fails, the log is told why. */
  static NativeOutput capture(Optional<Consumer<String>> log) {
    if (log.isPresent() && CAPTURE_LOCK.tryAcquire()) {
      try {
        return new NativeOutput(Optional.of(redirect(log.get())));
      } catch (LinkageError | IllegalStateException unable) {
        CAPTURE_LOCK.release();
        log.get().accept("Its log cannot be captured on this system.");
      }
    } else {
      log.ifPresent(lines -> lines.accept("Its log is left out while another solve's is taken."));
    }
    return new NativeOutput(Optional.empty());
  }

  /** Points {@code stdout} at a pipe to the log, and returns the action that undoes this. */
  private static Runnable redirect(Consumer<String> log) {
    NativeLibrary c = NativeLibrary.getProcess();
    Pointer stdout = c.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
    int[] ends = new int[2];
    if (c.getFunction("pipe").invokeInt(new Object[] {ends}) != 0) {
      throw new IllegalStateException("no pipe");
    }
    Pointer in = c.getFunction("fdopen").invokePointer(new Object[] {ends[0], "r"});
    Pointer out = c.getFunction("fdopen").invokePointer(new Object[] {ends[1], "w"});
    if (in == null || out == null) {
      throw new IllegalStateException("no streams");
    }
    Pointer before = stdout.getPointer(0);
    CompletableFuture<Void> reading =
        CompletableFuture.runAsync(
            () -> read(c, in, log), task -> new Thread(task, "gnap-native-log").start());
    stdout.setPointer(0, out);
    return () -> {
      stdout.setPointer(0, before);
      c.getFunction("fclose").invokeInt(new Object[] {out});
      reading.join();
      CAPTURE_LOCK.release();
    };
  }

  private static void read(NativeLibrary c, Pointer in, Consumer<String> log) {
    byte[] line = new byte[4096];
    while (c.getFunction("fgets").invokePointer(new Object[] {line, line.length, in}) != null) {
      Native.toString(line).lines().filter(text -> !text.isBlank()).forEach(log);
    }
    c.getFunction("fclose").invokeInt(new Object[] {in});
  }

  boolean isCaptured() {
    return restore.isPresent();
  }

  @Override
  public void close() {
    restore.ifPresent(Runnable::run);
  }
}

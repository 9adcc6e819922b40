package org.gnap.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gnap.text.TextTable;

/** One run of the command line: its arguments, its two streams, and whether it was interrupted. */
public final class Session {
  /** Standard output. Unlike System.out, it reports a failed write. */
  public final Writer out;

  public final List<String> arguments;
  final boolean errIsTerminal;

  private final PrintWriter err;
  private final Set<String> noted = new LinkedHashSet<>();

  private volatile boolean interruptible;
  private volatile boolean interrupted;
  private int progressWidth;

  public Session(List<String> arguments, Writer out, PrintWriter err, boolean errIsTerminal) {
    this.arguments = arguments;
    this.out = out;
    this.err = err;
    this.errIsTerminal = errIsTerminal;
  }

  public void line(String text) throws IOException {
    out.write(text + "\n");
  }

  public void print(TextTable table) throws IOException {
    out.write(table.toString());
  }

  /** Writes a note to standard error, unless the same note was written before. */
  public synchronized void note(String remark) {
    if (noted.add(Flags.in(remark))) {
      tell("Note: " + remark);
    }
  }

  public synchronized List<String> notes() {
    return List.copyOf(noted);
  }

  /** Writes a line to standard error, with flags for the settings that it names. */
  public void tell(String text) {
    log(Flags.in(text));
  }

  /** Writes a line to standard error as it is. */
  public synchronized void log(String line) {
    progress("");
    err.print(line + "\n");
    err.flush();
  }

  /** Replaces the line of progress on a terminal. */
  synchronized void progress(String text) {
    if (progressWidth > 0 || !text.isEmpty()) {
      err.print("\r" + " ".repeat(progressWidth) + "\r" + text);
      err.flush();
      progressWidth = text.length();
    }
  }

  /** From now on Ctrl-C asks for the best answer so far, and no longer ends the program. */
  public void catchInterrupts() {
    interruptible = true;
  }

  boolean catchesInterrupts() {
    return interruptible;
  }

  /** Returns whether the command will see the interrupt and finish by itself. */
  public boolean interrupt() {
    interrupted = true;
    return interruptible;
  }

  public boolean isInterrupted() {
    return interrupted;
  }
}

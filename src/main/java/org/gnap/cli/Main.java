package org.gnap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.BufferAllocationException;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gnap.cli.command.CompareCommand;
import org.gnap.cli.command.ExportCommand;
import org.gnap.cli.command.GenerateCommand;
import org.gnap.cli.command.InspectCommand;
import org.gnap.cli.command.ReduceCommand;
import org.gnap.cli.command.SolveCommand;
import org.gnap.cli.command.Subcommand;
import org.gnap.cli.command.SweepCommand;
import org.gnap.cli.command.VerifyCommand;
import org.gnap.cli.output.ExitCode;
import org.gnap.cli.output.Session;
import org.gnap.cli.output.StandardOutput;
import org.gnap.problem.InputException;
import org.gnap.search.Limits;
import org.gnap.text.Release;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point: runs a command, and turns every failure into a message and an exit code. */
@Command(
    name = "gnap",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Chooses conservation projects, within a budget, that keep the most expected phylogenetic diversity, and proves the choice optimal.",
    footerHeading = "%nExample:%n",
    footer = {
      "  gnap solve --tree tree.nwk --projects projects.csv --budget 5000000",
      "",
      "gnap COMMAND --help lists a command's options."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "sweep",
          "verify",
          "inspect",
          "compare",
          "export",
          "generate",
          "reduce",
          "completion");

  /** How long a run may take to print its best answer after Ctrl-C. */
  private static final long GRACE_SECONDS = 60;

  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    Writer out = new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8), 1 << 16);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8));
    Session session =
        new Session(List.of(arguments), out, err, Boolean.getBoolean("gnap.terminal"));
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                if (!exit.isDone() && session.interrupt()) {
                  Runtime.getRuntime()
                      .halt(
                          exit.completeOnTimeout(
                                  ExitCode.NO_ANSWER, GRACE_SECONDS, TimeUnit.SECONDS)
                              .join());
                }
              }
            });
    int code = run(session);
    exit.complete(code);
    System.exit(code);
  }

  static int run(Session session) {
    try {
      int code = dispatch(session);
      session.out.flush();
      return code;
    } catch (CommandLine.ParameterException misuse) {
      session.tell(
          "gnap: "
              + misuse.getMessage()
              + suggestions(misuse)
              + "\nSee "
              + misuse.getCommandLine().getCommandSpec().qualifiedName()
              + " --help.");
      return ExitCode.BAD_INPUT;
    } catch (InputException bad) {
      session.tell("gnap: " + bad.getMessage());
      return ExitCode.BAD_INPUT;
    } catch (IOException unwritable) {
      session.tell("gnap: standard output cannot be written: " + unwritable.getMessage());
      return ExitCode.BAD_INPUT;
    } catch (OutOfMemoryError | BufferAllocationException full) {
      session.tell("gnap: " + Limits.outOfMemory());
      return ExitCode.NO_ANSWER;
    } catch (RuntimeException | StackOverflowError | LinkageError fault) {
      StackTraceElement[] trace = fault.getStackTrace();
      session.tell(
          "gnap: internal fault, please report it with the input: "
              + fault
              + (trace.length == 0 ? "" : " in " + trace[0]));
      return ExitCode.REJECTED;
    }
  }

  private static String suggestions(CommandLine.ParameterException misuse) {
    return misuse instanceof CommandLine.UnmatchedArgumentException unknown
            && !unknown.getSuggestions().isEmpty()
        ? ". Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?"
        : "";
  }

  private static int dispatch(Session session) throws IOException {
    String first = session.arguments.isEmpty() ? "" : session.arguments.get(0);
    CommandLine root = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that is asked for is set up.
    for (String name :
        COMMANDS.contains(first) && !first.equals("completion") ? List.of(first) : COMMANDS) {
      root.addSubcommand(name, command(name, root));
    }
    root.setExpandAtFiles(false).setUsageHelpWidth(100).setUsageHelpLongOptionsMaxWidth(28);
    CommandLine.ParseResult parsed = root.parseArgs(session.arguments.toArray(String[]::new));
    CommandLine chosen =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : root;
    if (root.isVersionHelpRequested() || chosen.isVersionHelpRequested()) {
      session.line(Release.name());
    } else if (root.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
      session.out.write(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (chosen.getCommand() instanceof Subcommand command) {
      return command.run(session);
    } else {
      session.tell(root.getUsageMessage(CommandLine.Help.Ansi.OFF).stripTrailing());
      return ExitCode.BAD_INPUT;
    }
    return ExitCode.ANSWERED;
  }

  private static Subcommand command(String name, CommandLine root) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "sweep" -> new SweepCommand();
      case "verify" -> new VerifyCommand();
      case "inspect" -> new InspectCommand();
      case "compare" -> new CompareCommand();
      case "export" -> new ExportCommand();
      case "generate" -> new GenerateCommand();
      case "reduce" -> new ReduceCommand();
      default -> new Completion(root);
    };
  }

  @Command(
      description = "Prints a completion script for bash or zsh.",
      footer = "  eval \"$(gnap completion)\"")
  private static final class Completion extends Subcommand {
    private final CommandLine root;

    Completion(CommandLine root) {
      this.root = root;
    }

    @Override
    public int run(Session session) throws IOException {
      session.out.write(AutoComplete.bash("gnap", root));
      return ExitCode.ANSWERED;
    }
  }
}

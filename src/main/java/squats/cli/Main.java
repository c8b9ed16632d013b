package squats.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import squats.error.InputException;
import squats.error.ToolException;
import squats.io.safe.Cleanup;
import squats.util.Names;
import squats.util.Version;

/** The {@code squats} command. */
@Command(
    name = "squats",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.VersionLine.class,
    sortOptions = false,
    description = {
      "Builds hardware that sends a mostly quiet signal, or the hits of a detector array, in few bits or on few wires.",
      "",
      "An event is a sample that is off the baseline. Each event adds its codeword into a register, which is sent once for each frame of samples. A decoder gets the events back. Start with plan, and then run.",
      ""
    },
    footerHeading = "%nExample:%n",
    footer = {
      "  squats plan --from recording.wav -o design.toml",
      "  squats run design.toml recording.wav -o out",
      "",
      "Exit status: 0 done, 1 a check failed, 2 bad input or usage, 3 an outside tool",
      "is missing or broke."
    })
public final class Main {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int TOOL_FAILED = 3;

  /** A fault of squats itself, as in sysexits.h. */
  static final int INTERNAL_ERROR = 70;

  /**
   * The reader has gone, as after {@code | head}. Like any program that SIGPIPE ends, squats then
   * says nothing.
   */
  static final int CLOSED_PIPE = 141;

  /** In the order of the help. */
  public static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          InspectCommand.class,
          GenerateCommand.class,
          EncodeCommand.class,
          CosimCommand.class,
          ProveCommand.class,
          DecodeCommand.class,
          MergeCommand.class,
          CodebookCommand.class,
          EvaluateCommand.class,
          CostCommand.class,
          PlanCommand.class,
          DoctorCommand.class,
          CompletionCommand.class,
          BoundsCommand.class,
          PaperCommand.class);

  final Terminal terminal;
  final CommandFiles files;
  final List<String> arguments;

  private Main(Terminal terminal, List<String> arguments) {
    this.terminal = terminal;
    files = new CommandFiles(terminal);
    this.arguments = arguments;
  }

  /** The launcher sets {@code squats.terminal} when standard error is one. */
  public static void main(String[] arguments) {
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(
        run(
            new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                err,
                Boolean.getBoolean("squats.terminal")),
            arguments));
  }

  /** Runs one command and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    CommandLine line =
        new Main(terminal, List.of(arguments))
            .commands(arguments.length == 0 ? "" : arguments[0])
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err));
    HelpPages.install(line);

    line.getSubcommands().values().stream()
        .flatMap(command -> command.getCommandSpec().options().stream())
        .flatMap(option -> Stream.of(option.auxiliaryTypes()))
        .filter(Class::isEnum)
        .distinct()
        .forEach(type -> choices(line, type));
    line.setParameterExceptionHandler((e, all) -> usage(terminal, e));
    line.setExecutionExceptionHandler((e, command, parsed) -> fail(terminal, e));
    try {
      int status = line.execute(arguments);
      terminal.progress().clear();
      if (!out.toString().isEmpty()) {
        terminal.result(out.toString().stripTrailing());
      }
      if (!err.toString().isEmpty()) {
        terminal.say(err.toString().stripTrailing());
      }
      return status;
    } catch (InputException | OutOfMemoryError e) {
      return fail(terminal, e);
    }
  }

  /**
   * The parser of the command with this name alone, which starts sooner; of all commands if there
   * is none such.
   */
  CommandLine commands(String name) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(name))
            .toList();
    CommandLine line = new CommandLine(this);
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  private static <E> void choices(CommandLine line, Class<E> type) {
    Map<String, E> spellings = new LinkedHashMap<>();
    Stream.of(type.getEnumConstants())
        .forEach(choice -> spellings.put(Names.of((Enum<?>) choice), choice));
    line.registerConverter(
        type,
        text ->
            Optional.ofNullable(spellings.get(text.strip().toLowerCase(Locale.ROOT)))
                .orElseThrow(
                    () ->
                        new CommandLine.TypeConversionException(
                            "choose one of " + String.join(", ", spellings.keySet()))));
  }

  private static int usage(Terminal terminal, CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    StringWriter advice = new StringWriter();
    CommandLine.UnmatchedArgumentException.printSuggestions(e, new PrintWriter(advice));
    if (e instanceof CommandLine.UnmatchedArgumentException spare
        && spare.getUnmatched().stream().anyMatch(name -> new File(name).isFile())) {
      advice.append(
          "A command reads one recording. If its columns lie in several files, pack them into one zip archive, and give that.\n");
    }
    boolean bare =
        command.getParent() == null && !(e instanceof CommandLine.UnmatchedArgumentException);
    terminal.say(
        "error: "
            + e.getMessage()
            + "\n"
            + advice
            + (bare
                ? command.getUsageMessage()
                : "See: " + command.getCommandSpec().qualifiedName() + " --help"));
    return BAD_INPUT;
  }

  private static int fail(Terminal terminal, Throwable e) {
    if (e instanceof InputException
        && String.valueOf(e.getMessage()).endsWith("cannot write: Broken pipe")) {
      return CLOSED_PIPE;
    }
    boolean known =
        e instanceof InputException
            || e instanceof ToolException
            || e instanceof InvalidPathException;
    String message =
        known
            ? String.valueOf(e.getMessage())
            : e instanceof OutOfMemoryError
                ? "out of memory; give Java more with SQUATS_JAVA_OPTS=-Xmx4g"
                : "a fault in squats itself, please report it: "
                    + e
                    + " at "
                    + Stream.of(e.getStackTrace())
                        .filter(f -> f.getClassName().startsWith("squats."))
                        .findFirst()
                        .map(Object::toString)
                        .orElse("?");
    if (!Cleanup.stopping()) {
      terminal.say("error: " + message);
    }
    return e instanceof ToolException
        ? TOOL_FAILED
        : known || e instanceof OutOfMemoryError ? BAD_INPUT : INTERNAL_ERROR;
  }

  /** For {@code --version}. */
  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Version.text()};
    }
  }
}

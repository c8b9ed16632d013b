package squats.hardware.tools;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import squats.error.ToolException;
import squats.io.safe.Scratch;

/** The outside programs, each with its Debian package. */
public enum Tool {
  VERILATOR("verilator", "verilator", "--version", "co-simulation"),
  CXX("g++", "g++", "--version", "building Verilator's model"),
  IVERILOG("iverilog", "iverilog", "-V", "four-state co-simulation"),
  VVP("vvp", "iverilog", "-V", "four-state co-simulation"),
  SMTBMC("yosys-smtbmc", "yosys", "", "proofs"),
  Z3("z3", "z3", "--version", "proofs"),
  YOSYS("yosys", "yosys", "-V", "synthesis and proofs"),
  NEXTPNR("nextpnr-ice40", "nextpnr-ice40", "--version", "the clock on an iCE40"),
  STA("sta", "opensta", "-version", "ASIC timing and power");

  private static final String NUMBER = "(\\d+\\.\\d+[\\w.+]*)";

  private final String command;
  private final String debianPackage;
  private final String versionFlag;
  private final String purpose;

  Tool(String command, String debianPackage, String versionFlag, String purpose) {
    this.command = command;
    this.debianPackage = debianPackage;
    this.versionFlag = versionFlag;
    this.purpose = purpose;
  }

  private static final Map<Tool, String> VERSIONS = new ConcurrentHashMap<>();

  public String command() {
    return command;
  }

  public String debianPackage() {
    return debianPackage;
  }

  public String purpose() {
    return purpose;
  }

  /** Where it is on the {@code PATH}. */
  public Optional<Path> find() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
        .map(directory -> Path.of(directory).resolve(command).toAbsolutePath())
        .filter(p -> Files.isRegularFile(p) && Files.isExecutable(p))
        .findFirst();
  }

  /** Where it is, or an error that says what to install. */
  public Path require() {
    return find()
        .orElseThrow(
            () ->
                new ToolException(
                    command
                        + " is needed for "
                        + purpose
                        + " and is not on the PATH; on Debian or Ubuntu: apt-get install "
                        + debianPackage));
  }

  /** The name and the version number, such as {@code yosys 0.23}. */
  public String version() {
    if (this == SMTBMC) {
      return YOSYS.version();
    }
    return VERSIONS.computeIfAbsent(
        this, tool -> versionIn(run(Path.of("."), Duration.ofMinutes(1), List.of(versionFlag))));
  }

  /** A number counts only in its place: a wrapper or the loader may print others first. */
  String versionIn(String output) {
    String form =
        switch (this) {
          case VERILATOR -> "^Verilator " + NUMBER;
          case CXX -> "^(?:\\S*[gc]\\+\\+\\S* \\(|.*clang version ).*?" + NUMBER;
          case IVERILOG, VVP -> "^Icarus Verilog (?:runtime )?version " + NUMBER;
          case Z3 -> "^Z3 version " + NUMBER;
          case SMTBMC, YOSYS -> "^Yosys " + NUMBER;
          // A build from a checkout without tags has only its commit.
          case NEXTPNR -> "\\(Version (?:nextpnr-)?(\\w[\\w.+]*)";
          case STA -> "^(?:OpenSTA )?" + NUMBER;
        };
    Matcher number = Pattern.compile(form, Pattern.MULTILINE).matcher(output);
    if (!number.find()) {
      throw notUnderstood("the version", output);
    }
    return (number.group().contains("clang") ? "clang" : command) + " " + number.group(1);
  }

  /** The error for output in which a parser does not find what it needs. */
  public ToolException notUnderstood(String what, String output) {
    return new ToolException(
        "cannot find "
            + what
            + " in the output of "
            + command
            + "; this version may write it in a form that squats does not know. "
            + (output.isBlank() ? "The output is empty." : "It ends:\n" + Child.tail(output)));
  }

  /** The text of a file that the tool was told to write. */
  public String written(Scratch work, String name) {
    if (!Files.isRegularFile(work.resolve(name))) {
      throw new ToolException(command + " ended without writing " + name);
    }
    return work.read(name);
  }

  /** Runs it to its end and returns what it printed; any other exit status than 0 is an error. */
  public String run(Path directory, Duration limit, List<String> arguments) {
    Child.Result result = attempt(directory, limit, arguments);
    if (result.status() != 0) {
      throw result.failure(command);
    }
    return result.output();
  }

  /** Runs it to its end, whatever its exit status. */
  public Child.Result attempt(Path directory, Duration limit, List<String> arguments) {
    return Child.run(require(), arguments, directory, limit);
  }
}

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

  private static final Pattern VERSION = Pattern.compile("\\d+\\.\\d+[\\w.+]*");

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
        this,
        tool -> {
          Matcher number =
              VERSION.matcher(run(Path.of("."), Duration.ofMinutes(1), List.of(versionFlag)));
          return command + " " + (number.find() ? number.group() : "of unknown version");
        });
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

package squats.cli;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.cost.Synthesis;
import squats.error.ToolException;
import squats.tools.BuildCache;
import squats.tools.Tool;

@Command(
    name = "doctor",
    description = "List the outside tools, their versions, and what to install.",
    footer = "  squats doctor")
final class DoctorCommand extends Subcommand {
  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  private record Finding(
      String name, String purpose, String debianPackage, Optional<String> version) {}

  /** Exits with 3 if the main job cannot run. */
  @Override
  public Integer call() {
    List<Finding> findings =
        new ArrayList<>(
            Stream.of(Tool.values())
                .map(
                    tool ->
                        new Finding(
                            tool.command(), tool.purpose(), tool.debianPackage(), version(tool)))
                .toList());
    findings.add(
        new Finding(
            "OSU cells",
            "measuring asic without --liberty",
            "qflow-tech-osu018",
            Optional.of("present").filter(text -> Files.isRegularFile(Synthesis.OSU_LIBERTY))));
    List<String> packages =
        findings.stream()
            .filter(f -> f.version().isEmpty())
            .map(Finding::debianPackage)
            .distinct()
            .toList();
    if (json) {
      terminal()
          .json(
              new Json()
                  .put("squats", Main.Version.text())
                  .put("java", Runtime.version().toString())
                  .put("cache", BuildCache.directory().toString())
                  .put("install", packages)
                  .put(
                      "tools",
                      findings.stream()
                          .map(
                              f ->
                                  new Json()
                                      .put("name", f.name())
                                      .put("version", f.version())
                                      .put("purpose", f.purpose())
                                      .put("package", f.debianPackage()))
                          .toList()));
    } else {
      Map<String, String> lines = new LinkedHashMap<>();
      findings.forEach(
          f -> lines.put(f.name(), f.version().orElse("MISSING") + ", for " + f.purpose()));
      terminal()
          .result(
              Main.Version.text()
                  + " on Java "
                  + Runtime.version()
                  + "; builds are cached in "
                  + BuildCache.directory()
                  + "\n\n"
                  + Terminal.labelled(lines)
                  + (packages.isEmpty()
                      ? "\n\nNothing is missing."
                      : "\n\nOn Debian or Ubuntu: apt-get install " + String.join(" ", packages)));
    }
    return Stream.of(Tool.VERILATOR, Tool.CXX).allMatch(tool -> version(tool).isPresent())
        ? Main.DONE
        : Main.TOOL_FAILED;
  }

  /** Empty if the tool is missing or does not run. */
  private static Optional<String> version(Tool tool) {
    try {
      return tool.find().map(path -> tool.version().replaceFirst("\\S+ ", ""));
    } catch (ToolException e) {
      return Optional.empty();
    }
  }
}

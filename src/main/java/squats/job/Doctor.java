package squats.job;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.error.ToolException;
import squats.hardware.cost.Synthesis;
import squats.hardware.tools.BuildCache;
import squats.hardware.tools.Tool;
import squats.util.Json;
import squats.util.Outcome;
import squats.util.Table;
import squats.util.Version;

/** Lists the outside tools, their versions, and what to install. */
public final class Doctor {
  private Doctor() {}

  /** Without a version, a tool is missing; or, with a fault, it is there and does not answer. */
  private record Need(
      String name,
      String purpose,
      String debianPackage,
      Optional<String> version,
      Optional<String> fault) {}

  /** It passes if the main job can run. */
  public static Outcome examine() {
    List<Need> needs = new ArrayList<>(Stream.of(Tool.values()).map(Doctor::need).toList());
    needs.add(
        new Need(
            "OSU cells",
            "measuring asic without --liberty",
            "qflow-tech-osu018",
            Optional.of("present").filter(text -> Files.isRegularFile(Synthesis.OSU_LIBERTY)),
            Optional.empty()));
    List<String> packages =
        needs.stream()
            .filter(need -> need.version().isEmpty())
            .map(Need::debianPackage)
            .distinct()
            .toList();
    return new Outcome(
        Stream.of(Tool.VERILATOR, Tool.CXX).allMatch(tool -> need(tool).version().isPresent()),
        text(needs, packages),
        json(needs, packages));
  }

  private static String text(List<Need> needs, List<String> packages) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (Need need : needs) {
      String state = need.version().orElse(need.fault().isPresent() ? "BROKEN" : "MISSING");
      lines.put(need.name(), state + ", for " + need.purpose());
    }
    return Version.text()
        + " on Java "
        + Runtime.version()
        + "; builds are cached in "
        + BuildCache.directory()
        + "\n\n"
        + Table.labelled(lines)
        + needs.stream()
            .flatMap(need -> need.fault().stream())
            .distinct()
            .map(fault -> "\n\n" + fault)
            .collect(Collectors.joining())
        + (packages.isEmpty()
            ? "\n\nNothing is missing."
            : "\n\nOn Debian or Ubuntu: apt-get install " + String.join(" ", packages));
  }

  private static Json json(List<Need> needs, List<String> packages) {
    return new Json()
        .put("squats", Version.text())
        .put("java", Runtime.version().toString())
        .put("cache", BuildCache.directory().toString())
        .put("install", packages)
        .put(
            "tools",
            needs.stream()
                .map(
                    need ->
                        new Json()
                            .put("name", need.name())
                            .put("version", need.version())
                            .put("fault", need.fault())
                            .put("purpose", need.purpose())
                            .put("package", need.debianPackage()))
                .toList());
  }

  private static Need need(Tool tool) {
    Optional<String> version = Optional.empty();
    Optional<String> fault = Optional.empty();
    try {
      version = tool.find().map(path -> tool.version().replaceFirst("^(?!clang )\\S+ ", ""));
    } catch (ToolException e) {
      fault = Optional.ofNullable(e.getMessage());
    }
    return new Need(tool.command(), tool.purpose(), tool.debianPackage(), version, fault);
  }
}

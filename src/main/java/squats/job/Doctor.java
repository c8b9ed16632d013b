package squats.job;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import squats.error.ToolException;
import squats.hardware.cost.Synthesis;
import squats.hardware.tools.BuildCache;
import squats.hardware.tools.Tool;
import squats.util.Json;
import squats.util.Table;
import squats.util.Version;

/** Lists the outside tools, their versions, and what to install. */
public final class Doctor {
  private Doctor() {}

  private record Need(
      String name, String purpose, String debianPackage, Optional<String> version) {}

  /** It passes if the main job can run. */
  public static Outcome examine() {
    List<Need> needs =
        new ArrayList<>(
            Stream.of(Tool.values())
                .map(
                    tool ->
                        new Need(
                            tool.command(), tool.purpose(), tool.debianPackage(), version(tool)))
                .toList());
    needs.add(
        new Need(
            "OSU cells",
            "measuring asic without --liberty",
            "qflow-tech-osu018",
            Optional.of("present").filter(text -> Files.isRegularFile(Synthesis.OSU_LIBERTY))));
    List<String> packages =
        needs.stream()
            .filter(need -> need.version().isEmpty())
            .map(Need::debianPackage)
            .distinct()
            .toList();
    return new Checked(
        Stream.of(Tool.VERILATOR, Tool.CXX).allMatch(tool -> version(tool).isPresent()),
        text(needs, packages),
        json(needs, packages));
  }

  private static String text(List<Need> needs, List<String> packages) {
    Map<String, String> lines = new LinkedHashMap<>();
    needs.forEach(
        need ->
            lines.put(need.name(), need.version().orElse("MISSING") + ", for " + need.purpose()));
    return Version.text()
        + " on Java "
        + Runtime.version()
        + "; builds are cached in "
        + BuildCache.directory()
        + "\n\n"
        + Table.labelled(lines)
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
                            .put("purpose", need.purpose())
                            .put("package", need.debianPackage()))
                .toList());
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

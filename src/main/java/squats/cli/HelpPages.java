package squats.cli;

import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import squats.model.family.Kinds;

/** Lays out {@code --help}: a command's own options first, then those that several share. */
final class HelpPages {
  private static final Map<Class<?>, String> HEADINGS =
      Map.of(
          SignalOptions.class, "How to read the recording (most files need none of these):",
          HitOptions.class, "Thresholds, and the hits of an array:");

  private HelpPages() {}

  static void install(CommandLine squats) {
    for (CommandLine command : squats.getSubcommands().values()) {
      command.getCommandSpec().usageMessage().abbreviateSynopsis(true);
      command
          .getHelpSectionMap()
          .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpPages::options);
    }
  }

  private static String options(CommandLine.Help help) {
    Map<String, List<OptionSpec>> groups =
        help.commandSpec().options().stream()
            .collect(Collectors.groupingBy(HelpPages::heading, TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
            .map(
                group ->
                    (group.getKey().isEmpty() ? "" : "\n" + group.getKey() + "\n")
                        + help.optionListExcludingGroups(group.getValue()))
            .collect(Collectors.joining())
        + decoders(help);
  }

  private static String heading(OptionSpec option) {
    return option.userObject() instanceof Field field
        ? HEADINGS.getOrDefault(field.getDeclaringClass(), "")
        : "";
  }

  private static String decoders(CommandLine.Help help) {
    if (help.commandSpec().findOption("--decoder") == null) {
      return "";
    }
    Map<String, String> decoders = new LinkedHashMap<>();
    Kinds.decoders()
        .forEach(
            decoder ->
                decoders.merge(
                    decoder.name(), decoder.summary(), (one, other) -> one + " " + other));
    return "\nDecoders:\n" + help.createTextTable(decoders);
  }
}

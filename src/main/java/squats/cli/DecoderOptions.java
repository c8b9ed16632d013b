package squats.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import squats.model.decode.Decoder;
import squats.model.decode.Decoding;
import squats.model.design.Design;
import squats.model.family.Kinds;
import squats.util.Parallel;
import squats.util.Ranges;

/** How to decode. */
final class DecoderOptions {
  @Option(
      names = "--decoder",
      paramLabel = "NAME",
      completionCandidates = Choices.class,
      description = "One of the decoders below (default: the first).")
  @Nullable String name;

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description = "The work allowed for one register (default ${DEFAULT-VALUE}).")
  long budget = Decoding.DEFAULT_BUDGET;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: all cores). The result is the same for any number.")
  int threads = Parallel.cores();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds every random choice of this run (default 1).")
  long seed = 1;

  /** The decoders' names, for completion. */
  static final class Choices implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Kinds.decoders().stream().map(Decoder::name).iterator();
    }
  }

  /** Adds the list of decoders to the help of each command that takes one. */
  static void explainIn(CommandLine squats) {
    Map<String, String> decoders = new LinkedHashMap<>();
    Kinds.decoders()
        .forEach(
            decoder ->
                decoders.merge(
                    decoder.name(), decoder.summary(), (one, other) -> one + " " + other));
    for (CommandLine command : squats.getSubcommands().values()) {
      if (command.getCommandSpec().findOption("--decoder") != null) {
        List<String> sections = new ArrayList<>(command.getHelpSectionKeys());
        sections.add(
            sections.indexOf(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER_HEADING),
            "decoders");
        command.setHelpSectionKeys(sections);
        command
            .getHelpSectionMap()
            .put("decoders", help -> "\nDecoders:\n" + help.createTextTable(decoders));
      }
    }
  }

  Decoding decoding(Design design) {
    return new Decoding(
        name == null ? Kinds.decoding(design).decoder() : Kinds.decoder(design, name, "--decoder"),
        Ranges.within("--budget", budget, 1, Long.MAX_VALUE),
        seed);
  }

  int threads() {
    return (int) Ranges.within("--threads", threads, 1, 1024);
  }
}

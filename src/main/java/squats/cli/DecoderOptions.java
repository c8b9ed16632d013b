package squats.cli;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.devices.base.Codec;
import squats.model.decode.Decoder;
import squats.model.decode.Decoding;
import squats.model.design.Design;
import squats.model.family.Kinds;
import squats.util.Parallel;
import squats.util.Ranges;

/** How to decode. */
final class DecoderOptions {
  /** The help of {@code --strict}, which only some commands that decode have. */
  static final String STRICT =
      "Exit with 1 unless every frame has the status unique, which means that no other events fit its registers.";

  @Option(
      names = "--decoder",
      paramLabel = "NAME",
      completionCandidates = Choices.class,
      description =
          "One of the decoders below. Default: ml; algebraic for a syndrome register; reader for a list.")
  @Nullable String name;

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description =
          "How long the decoder may search in one register before it gives up, in steps of about one machine operation (default ${DEFAULT-VALUE}).")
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

  Codec.Choice choice() {
    return new Codec.Choice(
        this::decoding, seed, (int) Ranges.within("--threads", threads, 1, 1024));
  }

  private Decoding decoding(Design design) {
    return new Decoding(
        name == null ? Kinds.decoding(design).decoder() : Kinds.decoder(design, name, "--decoder"),
        Ranges.within("--budget", budget, 1, Long.MAX_VALUE),
        seed);
  }
}

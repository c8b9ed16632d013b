package squats.hardware.cosim;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.Unit;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;
import squats.model.design.ModuleName;
import squats.model.encode.Register;
import squats.util.Bits;
import squats.util.Names;

/**
 * Inputs for a unit and the beats that it must send, for our simulators and for users' own.
 *
 * @param inputs the end of the name of the inputs' file, and {@code beats} of the beats'
 * @param source gives the same vectors each time
 */
public record Vectors(Harness harness, String inputs, String beats, Consumer<Rows> source) {
  /** Takes vectors. Each beat comes before the instant that causes it. */
  public record Rows(Consumer<Register> beat, Consumer<byte[]> instant) {}

  /** The vectors of a testbench with their sizes, for its template. */
  public record Written(Vectors vectors, long instants, long beats) {}

  /**
   * Drafts a self-checking testbench, {@code NAME_sq_tb.v}, that plays all of these side by side,
   * and its file list.
   */
  public static void write(List<Vectors> all, OutputDirectory out) {
    Unit top = all.get(0).harness.unit();
    String module = ModuleName.inner(top.name(), "tb");
    List<Written> written = all.stream().map(vectors -> vectors.write(module, out)).toList();
    top.parts()
        .with("players", written)
        .with("root", Locale.ROOT)
        .file(module + ".v", "cosim/vectors.v")
        .write(out);
    Generator.list(
        module,
        Stream.concat(
                all.stream().flatMap(vectors -> vectors.harness.unit().sources().stream()),
                Stream.of(module + ".v"))
            .distinct()
            .toList(),
        out);
  }

  private Written write(String module, OutputDirectory out) {
    long[] counts = new long[2];
    int width = 8 * harness.beat().bytes();
    try (Sink in = out.open(module + "_" + inputs + ".hex");
        Sink due = out.open(module + "_" + beats + ".hex")) {
      source.accept(
          new Rows(
              beat -> {
                due.print(Beats.flags(beat) + Bits.hex(beat.bits(), width) + "\n");
                counts[1]++;
              },
              bytes -> {
                int bits = 8 * bytes.length;
                in.print(
                    Names.format(
                        "%08x%s\n",
                        counts[1], Bits.hex(Bits.of(BitSet.valueOf(bytes), bits), bits)));
                counts[0]++;
              }));
    }
    return new Written(this, counts[0], counts[1]);
  }

  /** Plays them at full speed, and expects their beats and no others. */
  public Bench bench() {
    Exactly scoreboard = new Exactly(harness);
    return new Bench(
        harness,
        scoreboard,
        driver -> {
          driver.reset(2, Tap.NONE);
          source.accept(new Rows(scoreboard::expect, driver::instant));
        });
  }

  private static final class Exactly extends Scoreboard<Register> {
    private final String module;
    private final Fields fields;
    private long seen;

    Exactly(Harness harness) {
      super(harness);
      module = harness.unit().name();
      fields = harness.beat();
    }

    @Override
    protected void beat(Register beat) {
      take(any -> true)
          .map(wanted -> Beats.mismatch(fields, wanted, beat))
          .orElseGet(() -> Optional.of("expected no beat, got " + Beats.describe(fields, beat)))
          .ifPresent(what -> fail(place(), what));
      seen++;
    }

    @Override
    protected void missed(Register due, boolean reset) {
      fail(place(), "expected " + Beats.describe(fields, due) + ", got no beat");
    }

    @Override
    protected void restart(Tap tap) {}

    @Override
    protected String place() {
      return "output " + seen + " of " + module;
    }
  }
}

package squats.hardware.rtl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.serial.core.Core;
import squats.model.encode.Model;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Bits;
import squats.util.Names;

/** Either reset of a two-clock core alone, at many moments, lengths and ratios of the clocks. */
class LoneResetTest {
  /** A frame of the testbench is two registers. */
  private static final String DESIGN =
      "events=1 adc.bits=8 range=[0,256] kind=hashed codebook.bits=40 clocks=2 ";

  private static final Path BENCH =
      Path.of("src/test/resources/rtl/lone_resets.v").toAbsolutePath();
  private static final int TRIALS = 60;
  private static final int CLOSING = 7;

  @TempDir Path dir;

  private record Beat(String hex, int flags) {}

  /** {@code restart} is the number of the first frame after the last {@code aresetn}. */
  private record Trial(int kind, int restart, int frames, List<Beat> beats) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fifo_depth=8",
        "fifo_depth=2 reset=async",
        "fifo_depth=4 output_bits=16",
        "fifo_depth=8 output_bits=32 reset=async",
        "fifo_depth=4 output_bits=64 codebook.bits=24"
      })
  @Tag("slow")
  void nothingComesTwiceAndEveryLossIsMarked(String pairs) throws IOException {
    Model model = Designs.model(DESIGN + pairs);
    Path design = Designs.file(dir, DESIGN + pairs);
    int closed = 0;
    for (Trial trial : simulate(model)) {
      List<Beat> beats = trial.beats();
      int end = beats.stream().map(Beat::flags).toList().indexOf(CLOSING) + 1;
      if (trial.kind() == 2) {
        assertInOrder(model, trial);
      } else if (trial.kind() == 0) {
        assertThat(end).isZero();
        assertThat(wholeFrames(design, beats, 0)).hasSize(trial.frames()).endsWith(true);
      } else {
        assertThat(wholeFrames(design, beats.subList(end, beats.size()), trial.restart()))
            .hasSize(trial.frames() - trial.restart())
            .endsWith(true);
        if (end > 0) {
          closed++;
          assertThat(wholeFrames(design, beats.subList(0, end), 0)).endsWith(false);
          assertThat(decode(design, beats).exits(2).err()).contains("reset");
        } else {
          // Only a run that was too short for a register to leave the core ends without a marker.
          assertThat(trial.restart()).isLessThan(3);
        }
      }
    }
    assertThat(closed).isGreaterThan(TRIALS / 5);
  }

  /** For each decoded frame, whether it is whole; it must have its own events, or be dropped. */
  private List<Boolean> wholeFrames(Path design, List<Beat> beats, int first) throws IOException {
    List<String> rows = decode(design, beats).ok().out().lines().skip(1).toList();
    List<Boolean> whole = new ArrayList<>();
    for (int frame = 0, seen = 0; seen < rows.size(); frame++) {
      String start = frame + ",";
      List<String> own = rows.stream().filter(row -> row.startsWith(start)).toList();
      assertThat(own).as("frame %d of %s", frame, rows).isNotEmpty();
      whole.add(!own.stream().allMatch(row -> row.endsWith("dropped")));
      if (whole.get(frame)) {
        int code = first + frame + 1;
        assertThat(own)
            .containsExactly(
                Names.format("%d,0,1,%d,%2$d,unique", frame, code),
                Names.format("%d,0,5,%d,%2$d,unique", frame, code));
      }
      seen += own.size();
    }
    return whole;
  }

  /** After several pulses, each register still comes at most once, and the last frame does come. */
  private static void assertInOrder(Model model, Trial trial) {
    List<String> made =
        IntStream.rangeClosed(1, trial.frames())
            .boxed()
            .flatMap(code -> Designs.encode(model, 0, code, 0, 0, 0, code, 0, 0).stream())
            .map(register -> Bits.hex(register.bits(), model.bits()))
            .toList();
    assertThat(
            trial.beats().stream()
                .filter(beat -> beat.flags() < 4)
                .map(beat -> made.indexOf(beat.hex()))
                .toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .doesNotContain(-1)
        .endsWith(made.size() - 2, made.size() - 1);
  }

  private Cli decode(Path design, List<Beat> beats) throws IOException {
    StringBuilder export = new StringBuilder("tdata,tvalid,tready,tlast,tuser\n");
    for (Beat beat : beats) {
      export.append(Names.format("%s,1,1,%d,%d\n", beat.hex(), beat.flags() & 1, beat.flags() / 2));
    }
    return Cli.run("decode", design, Files.writeString(dir.resolve("capture.csv"), export));
  }

  private List<Trial> simulate(Model model) {
    Designs.generate(model, dir);
    Core core = new Core(model.design());
    String parameter = "-Plone_resets.";
    Programs.run(
        dir,
        "iverilog",
        "-o",
        "sim",
        parameter + "BITS=" + core.output().beatBits(),
        parameter + "TRIALS=" + TRIALS,
        parameter + "KINDS=" + (core.output().framed() ? 2 : 3),
        parameter + "ASYNC=" + (core.options().asyncReset() ? 1 : 0),
        BENCH,
        "-c",
        "dut.f");
    List<Trial> trials = new ArrayList<>();
    List<Beat> beats = new ArrayList<>();
    int kind = 0;
    int restart = 0;
    for (String line : Programs.run(dir, "vvp", "-n", "sim").lines().toList()) {
      String[] fields = line.split(" ", -1);
      switch (fields[0]) {
        case "T" -> kind = Integer.parseInt(fields[1]);
        case "A" -> restart = Integer.parseInt(fields[1]);
        case "B" -> beats.add(new Beat(fields[1], Integer.parseInt(fields[2], 16)));
        case "N" -> {
          trials.add(new Trial(kind, restart, Integer.parseInt(fields[1]), List.copyOf(beats)));
          beats.clear();
        }
        default -> assertThat(line).contains("$finish");
      }
    }
    assertThat(trials).hasSize(TRIALS);
    return trials;
  }
}

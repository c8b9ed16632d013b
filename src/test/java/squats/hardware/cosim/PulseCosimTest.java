package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;

class PulseCosimTest {
  private static final String CODES =
      "kind=hashed adc.bits=6 range=[0,64] baseline=24 threshold=3 ";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CODES
            + "keep=peak window=1 polarity=negative tracking=1 threshold_port=true frame_sync=true registered_ready=true reset=async",
        CODES
            + "kind=syndrome keep=peak window=5 polarity=positive sensors=2 fifo_depth=4 frame_sync=true threshold_port=true",
        CODES + "tracking=7 interface=twos-complement output_bits=8",
        "keep=peak window=20 interface=thermometer sensors=2 frame.groups=2",
        "polarity=positive",
        Designs.LADDER + " keep=peak window=3 interface=thermometer"
      })
  @Tag("slow")
  void theStagesEqualTheModel(String pairs) throws IOException {
    Designs.verify(dir, pairs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      dut_sq_peaks.v # + 7'd4; # + 7'd3;
      dut_sq_peaks.v # - 7'd4; # - 7'd5;
      dut_sq_peaks.v # extreme[WINDOW-1]; # 1'b0;
      dut_sq_peaks.v # crosses && !tall_q ? # 1'b0 ?
      dut_sq_tracker.v # else if (quiet_q) sum_d # else if (1) sum_d
      dut_sq_tracker.v # || !counted[COUNT_BITS] # || !(&loud_q[7:1])
      dut_sq_tracker.v # loaded_q || counted[COUNT_BITS] ? # loaded_q || quiet_q || counted[COUNT_BITS] ?
      dut_sq_tracker.v # too_high ? TOP : # 1'b0 ? TOP :
      """)
  @Tag("slow")
  void aPlantedFaultIsCaught(String file, String right, String wrong) throws IOException {
    Path design = Designs.mutant(dir, CODES + "keep=peak window=4 tracking=3", file, right, wrong);
    assertThat(
            Cli.run("cosim", design, "--rtl", dir, "--simulator", "icarus", "--frames", 0)
                .exits(1)
                .err())
        .contains("FAILED");
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void pulsesOnARampWithHumNeedNoNumberByHand() throws IOException {
    Random random = new Random(1);
    Path signal =
        Files.write(
            dir.resolve("ramp.csv"),
            IntStream.range(0, 30_000)
                .mapToObj(
                    i -> {
                      double pulse = i % 300 < 100 ? 0 : 60 * Math.exp(-(i % 300 - 100) / 5.0);
                      return Long.toString(
                          Math.round(
                              200
                                  + i / 300.0
                                  + 12 * Math.sin(i / 300.0)
                                  + pulse
                                  + 2 * random.nextGaussian()));
                    })
                .toList());
    Path design = dir.resolve("planned.toml");
    Cli.run(
            "plan",
            "--from",
            signal,
            "--keep",
            "peak",
            "--kind",
            "syndrome",
            "--seconds",
            0.2,
            "-o",
            design)
        .ok();
    assertThat(design)
        .content()
        .contains("polarity = \"positive\"")
        .containsPattern("tracking = [1-9]");
    JsonObject run =
        Cli.run("run", design, signal, "-o", dir.resolve("out"), "--strict", "--json").ok().json();
    assertThat(run.get("pulses").toString())
        .isEqualTo("{\"in_recording\":100,\"found\":100,\"missed\":0,\"extra\":0}");
    assertThat(dir.resolve("out/registers.hex"))
        .content()
        .isEqualTo(Cli.run("encode", design, signal).ok().out());

    Path fixed =
        Files.writeString(
            dir.resolve("fixed.toml"),
            Files.readString(design).replaceAll("tracking = \\d+", "tracking = 0"));
    assertThat(Cli.run("run", fixed, signal, "-o", dir.resolve("fixed")).ok().err())
        .contains("baseline moves")
        .doesNotContain(" 0 missed, 0 extra");
  }
}

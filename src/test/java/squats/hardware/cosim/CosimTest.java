package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.serial.core.Core;
import squats.io.template.Templates;
import squats.model.encode.Model;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Grid;

class CosimTest {
  @TempDir Path dir;

  static Stream<String> designs() {
    return Stream.concat(
        Grid.all(),
        Stream.of(
            Designs.PAPER_ROM,
            Designs.PAPER_FINE,
            Designs.HASHED_SMALL,
            Designs.HASHED_WIDE,
            Designs.HASHED_HUGE,
            "kind=hashed samples=300 events=100 codebook.bits=1279"));
  }

  @ParameterizedTest
  @MethodSource("designs")
  @Tag("slow")
  void theRtlEqualsTheModel(String pairs) throws IOException {
    JsonObject verdict = Cli.run("cosim", Designs.file(dir, pairs), "--json").ok().json();
    assertThat(verdict.get("frames").getAsLong()).isGreaterThan(40);
    assertThat(verdict.get("resets").getAsLong()).isGreaterThan(10);
    if (new Core(Designs.design(pairs)).book().romWords() > 0) {
      assertThat(verdict.get("codewords_read_alone")).isEqualTo(verdict.get("codewords"));
    }
  }

  /**
   * One sample to a frame and distinct codewords, so each register shows the code of one port word.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples=1 events=1 levels=13 threshold=1 interface=thermometer",
        "samples=1 events=1 levels=700 threshold=0.3 overflow=flag reset=async",
        "samples=1 events=1 adc.bits=10 interface=twos-complement"
      })
  void everyWordOfEachInterfaceAgrees(String pairs) {
    Model model = Designs.model(pairs);
    Designs.generate(model, dir);
    Verdict verdict =
        Designs.simulate(
            model,
            dir,
            stimulus ->
                IntStream.range(0, 1 << 16)
                    .forEach(word -> stimulus.driver().word(BigInteger.valueOf(word))));
    assertThat(verdict.failure()).isEmpty();
    assertThat(verdict.frames()).isEqualTo(1 << 16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      dut_sq_register.v # kept | word # kept ^ word # expected \\w+ tlast=. tuser=0, got \\w+
      dut_sq_framer.v # LAST_POSITION = 6'd42 # LAST_POSITION = 6'd36 # expected
      dut_sq_framer.v # MAX_EVENTS = 2'd2 # MAX_EVENTS = 2'd3 # expected
      dut_sq_register.v # valid_q ? 48'd0 : data_q # data_q # expected
      dut_sq_register.v # data_q <= 48'd0; # '' # expected
      dut.v # !m_axis_tvalid || m_axis_tready # 1'b1 # fell before the beat was taken|changed while the sink stalled
      dut.v # !m_axis_tvalid || m_axis_tready # !m_axis_tvalid # tready is low while the sink is ready
      dut.v # !m_axis_tvalid || m_axis_tready # m_axis_tready # hang
      dut_sq_register.v # valid_q <= emit; # valid_q <= 1'b0; # got no beat
      """,
      quoteCharacter = '"')
  @Tag("slow")
  void aFaultInTheRtlIsFound(String file, String right, String wrong, String message)
      throws IOException {
    Path design = Designs.mutant(dir, "", file, right, wrong.replace("''", ""));
    assertThat(Cli.run("cosim", design, "--rtl", dir).exits(1).err())
        .containsPattern("frame \\d+, beat \\d+ .*(" + message + ")");
  }

  @Test
  @Tag("slow")
  void oneFlippedRomBitIsFoundAndTraced() throws IOException {
    Path design = Designs.file(dir, "");
    Cli.run("generate", design, "-o", dir).ok();
    List<String> words = Files.readAllLines(dir.resolve("dut_rom.hex"));
    words.set(31, String.format("%012x", Long.parseLong(words.get(31), 16) ^ 1L << 40));
    Files.write(dir.resolve("dut_rom.hex"), words);
    Cli.run("cosim", design, "--rtl", dir, "--trace", "-o", dir.resolve("kept files")).exits(1);
    assertThat(Files.readString(dir.resolve("kept files/trace.vcd")))
        .contains("m_axis_tdata", "$enddefinitions", "\n#");
    assertThat(dir.resolve("kept files/registers.hex")).doesNotExist();
    Files.delete(dir.resolve("dut_rom.hex"));
    Cli.run("cosim", design, "--rtl", dir).refused("the ROM image is missing");
  }

  @Test
  void theBuildIsCachedByContent() throws IOException {
    String main = Templates.resource("verilator-tb/testbench.cpp");
    Path first =
        new Verilator()
            .build(
                Designs.generate(Designs.model(""), dir.resolve("a")),
                Designs.hardware("").harness(),
                main,
                false);
    Object written = Files.getLastModifiedTime(first);
    assertThat(
            new Verilator()
                .build(
                    Designs.generate(Designs.model(""), dir.resolve("b")),
                    Designs.hardware("").harness(),
                    main,
                    false))
        .isEqualTo(first)
        .isExecutable();
    assertThat(Files.getLastModifiedTime(first)).isEqualTo(written);
  }

  /** Icarus has time for 100,000 clocks, and these 600 words take 120,000. */
  @Test
  @Tag("slow")
  void aLongSweepIsCappedButStillFindsAWrongWord() throws IOException {
    Path design = Designs.file(dir, "samples=200 levels=3 events=1 codebook.bits=16");
    Cli.run("generate", design, "-o", dir).ok();
    List<Object> cosim =
        List.of("cosim", design, "--rtl", dir, "--simulator", "icarus", "--frames", 0);
    assertThat(Cli.run(cosim.toArray()).ok().err())
        .contains("checked 500 of the 600 codewords", "--all-codewords");
    assertThat(
            Cli.run(Stream.concat(cosim.stream(), Stream.of("--all-codewords")).toArray())
                .ok()
                .err())
        .contains("checked 600 of the 600");
    List<String> words = Files.readAllLines(dir.resolve("dut_rom.hex"));
    // The sweep goes in steps of 371, so it would reach this word last.
    words.set(229, words.get(0));
    Files.write(dir.resolve("dut_rom.hex"), words);
    assertThat(Cli.run(cosim.toArray()).exits(1).err()).contains("FAILED");
  }

  @Test
  @Tag("slow")
  void aNetworkWithEveryOptionEqualsTheModel() throws IOException {
    theRtlEqualsTheModel(
        "kind=hashed sensors=2 frame.groups=2 adc.groups=2 interface=thermometer fifo_depth=8 clocks=2 output_bits=8 threshold_port=true frame_sync=true");
  }
}

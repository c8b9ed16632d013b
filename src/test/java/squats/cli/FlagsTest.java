package squats.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.hardware.cost.Synthesis;
import squats.model.design.Design;
import squats.model.design.Pulses;
import squats.testing.Cli;
import squats.testing.Designs;

/** Flags whose effect no other test shows. */
class FlagsTest {
  @TempDir Path dir;

  private Design plan(String flags) {
    Path file = dir.resolve("planned.toml");
    Cli.run(
            Stream.concat(
                    Stream.of(
                        ("plan --samples 63 --events 2 --adc-bits 6 --kind syndrome --seconds 0.05 "
                                + flags)
                            .split(" ")),
                    Stream.of("-o", file))
                .toArray())
        .ok();
    return Designs.load(file).design();
  }

  @Test
  void planTakesARangeAPolarityAndASamplesClocks() {
    Design design =
        plan("--range -3,5 --polarity negative --sensors 2 --transport packets --sample-clocks 7");
    assertThat(List.of(design.adc().low(), design.adc().high())).containsExactly(-3.0, 5.0);
    assertThat(design.pulses().polarity()).isEqualTo(Pulses.Polarity.NEGATIVE);
    assertThat(dir.resolve("planned.toml")).content().containsPattern("sample_clocks = 7\\b");
  }

  @Test
  void cosimPlaysARecording() throws IOException {
    Path design = Designs.file(dir, "");
    Path signal = Files.writeString(dir.resolve("signal.txt"), "0\n3\n0\n0\n-2\n0\n0\n0\n0\n1\n");
    Cli.run("cosim", design, "--input", signal, "--simulator", "icarus", "-o", dir.resolve("out"))
        .ok();
    assertThat(dir.resolve("out/registers.hex"))
        .hasContent(Cli.run("encode", design, signal).ok().out());
  }

  @Test
  void decodeWritesTheRateIntoAWavFile() throws IOException {
    Path design = Designs.file(dir, "");
    Path wav = dir.resolve("out.wav");
    Cli.pipe(
            Cli.pipe("0\n3\n0\n", "encode", design, "-").ok().out(),
            "decode",
            design,
            "-",
            "--signal",
            wav,
            "--rate",
            12_345)
        .ok();
    assertThat(Cli.run("inspect", wav, "--json").ok().json().get("sample_rate").getAsInt())
        .isEqualTo(12_345);
  }

  @Test
  void rowsAndColumnsResolveAClusterBetterThanScatteredHits() throws IOException {
    Path design = Designs.file(dir, "columns=16 rows=16 events=1 kind=rows-columns");
    List<Double> certain =
        Stream.of(1, 9)
            .map(
                size ->
                    Cli.run(
                            "evaluate",
                            design,
                            "--source",
                            "clustered",
                            "--events",
                            3,
                            "--cluster-size",
                            size,
                            "--frames",
                            300,
                            "--json")
                        .ok()
                        .json()
                        .get("certain_share")
                        .getAsDouble())
            .toList();
    assertThat(certain.get(0)).isLessThan(certain.get(1) / 2);
  }

  @Test
  @Tag("slow")
  void anotherLibertyFileGivesItsOwnAreas() throws IOException {
    Path design = Designs.file(dir, "kind=syndrome");
    Path doubled =
        Files.writeString(
            dir.resolve("my cells.lib"),
            Pattern.compile("(?m)^(\\s*area : )(\\d+)")
                .matcher(Files.readString(Synthesis.OSU_LIBERTY))
                .replaceAll(area -> area.group(1) + 2 * Integer.parseInt(area.group(2))));
    List<Double> areas =
        Stream.of(Synthesis.OSU_LIBERTY, doubled)
            .map(
                cells ->
                    Cli.run(
                            "cost",
                            design,
                            "--target",
                            "asic",
                            "--synthesize",
                            "--liberty",
                            cells,
                            "--json")
                        .ok()
                        .json()
                        .getAsJsonObject("measured")
                        .get("area_um2")
                        .getAsDouble())
            .toList();
    assertThat(areas.get(1) / areas.get(0)).isBetween(1.9, 2.1);
  }

  @Test
  @Tag("slow")
  void aToolIsStoppedAtItsTimeout() throws IOException {
    assertThat(
            Cli.run(
                    "cost",
                    Designs.file(dir, Designs.HASHED_HUGE + " codebook.bits=4096"),
                    "--target",
                    "ice40",
                    "--synthesize",
                    "--timeout",
                    1)
                .exits(3)
                .err())
        .contains("yosys", "1 s");
  }

  @Test
  @Tag("slow")
  void anArrayIsWithinTheVendorsLimitsOrSaysSo() throws IOException {
    Path out = dir.resolve("out");
    Cli.run(
            "generate",
            Designs.file(dir, "columns=80 rows=80 events=1 kind=rows-columns"),
            "-o",
            out)
        .ok();
    assertThat(out.resolve("dut_sq_fold.v")).content().contains("PAGE = 1024", "run < page + PAGE");
    assertThat(
            Cli.run("cost", Designs.file(dir, "columns=1024 rows=1024"), "--target", "ice40")
                .ok()
                .err())
        .contains("1,048,576 bits", "Vivado");
  }
}

package squats.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Links;
import squats.testing.Programs;
import squats.util.Names;

/** From the RTL's own bytes to the programs at the far end. */
@Tag("slow")
class LiveTest {
  private static final String CORE =
      "samples=8 events=1 adc.bits=8 range=[0,256] baseline=20 kind=list output_bits=32 fifo_depth=4 timestamp=count";
  private static final Path RESOURCES = Path.of("src/test/resources/live").toAbsolutePath();

  @TempDir Path dir;

  @Test
  void theCommandCAndPythonAgreeAfterACutAnOutageAndAReset() throws IOException {
    Path design = Designs.file(dir, CORE);
    Cli.run("generate", design, "-o", dir).ok();
    Programs.run(
        dir,
        "verilator",
        "--binary",
        "-Wno-fatal",
        "--top-module",
        "link",
        "-MAKEFLAGS",
        "OPT_FAST=-O0 OPT_GLOBAL=-O0",
        "-f",
        "dut.f",
        RESOURCES.resolve("link.v"));
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    Programs.run(dir, dir.resolve("obj_dir/Vlink"))
        .lines()
        .filter(word -> word.matches("\\p{XDigit}{8}"))
        .forEach(
            word ->
                line.writeBytes(
                    HexFormat.of()
                        .parseHex(
                            Names.format(
                                "%08x",
                                Integer.reverseBytes(Integer.parseUnsignedInt(word, 16))))));
    Path capture =
        Files.write(
            dir.resolve("capture.bin"), ArrayUtils.removeAll(line.toByteArray(), 2005, 2006, 2007));
    List<String> rows = Links.rows(design, capture, "--live");
    assertThat(rows)
        .filteredOn(row -> row.endsWith(",7"))
        .containsExactly("800,0,-1,-1,7", "3984,0,-1,-1,7", "807984,0,-1,-1,7", "3984,1,-1,-1,7");
    assertThat(rows)
        .filteredOn(row -> !row.endsWith(",7"))
        .hasSizeBetween(318, 325)
        .contains("804015,0,0,115,0", "5,1,0,105,0")
        .allSatisfy(
            row -> {
              long time = Long.parseLong(row.split(",")[0]);
              assertThat(row).matches(time / 37 * 37 + 5 + ",[01],0," + (100 + time % 50) + ",0");
            });
    assertThat(Programs.run(dir, Links.compile(dir), capture).lines().toList()).isEqualTo(rows);
    assertThat(python(RESOURCES.resolve("rows.py"), design, capture).lines().toList())
        .isEqualTo(rows);
  }

  @Test
  void theExamplePlotsASpectrum() throws IOException {
    Path examples = Path.of("examples").toAbsolutePath();
    Cli.run(
            "encode",
            examples.resolve("digitizer.toml"),
            examples.resolve("digitizer.wav"),
            "--packets",
            "-o",
            dir.resolve("link.bin"))
        .ok();
    python(
        examples.resolve("spectrum.py"),
        examples.resolve("digitizer.toml"),
        "link.bin",
        "spectrum.svg");
    assertThat(dir.resolve("spectrum.svg")).content().contains("pulses", "<!-- 4000 -->");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 50})
  void anInterruptionLeavesAllRowsInAFileThatOpens(int rows)
      throws IOException, InterruptedException {
    Path design = Designs.file(dir, CORE);
    Path events = dir.resolve("live.npy");
    byte[] packets =
        Links.packets(
            design, Files.writeString(dir.resolve("signal.csv"), "20\n77\n20\n20\n".repeat(50)));
    Process child =
        new ProcessBuilder(
                Links.command(dir).toString(),
                "decode",
                design.toString(),
                "-",
                "--live",
                "-o",
                events.toString())
            .start();
    try (OutputStream pipe = child.getOutputStream()) {
      pipe.write(packets, 0, packets.length * rows / 50);
      pipe.flush();
      for (int tries = 0; tries < 1200 && events.toFile().length() < 192 + rows * 29; tries++) {
        Thread.sleep(50);
      }
      assertThat(child.isAlive()).isTrue();
      child.toHandle().destroy();
      child.waitFor();
    }
    assertThat(Links.rows(events))
        .isEqualTo(IntStream.range(0, rows).mapToObj(n -> 4 * n + 1 + ",0,0,77,0").toList());
  }

  /** Installs the package as a user would, and runs a program with it. */
  private String python(Object... arguments) throws IOException {
    FileUtils.copyDirectory(new File("src/main/python"), dir.resolve("source").toFile());
    Programs.run(
        dir,
        Programs.PYTHON,
        "-m",
        "pip",
        "install",
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        "packages",
        "./source");
    return Programs.run(
        dir,
        Stream.concat(
                Stream.of(
                    "env",
                    "PYTHONPATH=packages",
                    "SQUATS=" + Links.command(dir),
                    Programs.PYTHON,
                    "-W",
                    "ignore"),
                Stream.of(arguments))
            .toArray());
  }
}

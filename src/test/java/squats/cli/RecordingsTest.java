package squats.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Cli;
import squats.testing.Designs;

/** Real recordings, which are not part of the project. These tests run when they lie beside it. */
@Tag("slow")
class RecordingsTest {
  private static final Path SHARED = Path.of("../shared");

  @TempDir Path dir;

  @BeforeEach
  void needsTheRecordings() {
    assumeTrue(Files.isDirectory(SHARED.resolve("data")), "no recordings in " + SHARED);
  }

  @ParameterizedTest
  @CsvSource({"neuron_spikes.wav, 1", "muon_scintillator_2ch.npy, 2", "sipm_pulses_adc.txt, 1"})
  @Tag("long")
  void aPlannedDesignRunsWithNoEdit(String file, String column) {
    Path signal = SHARED.resolve("data").resolve(file);
    Cli.run(
            "plan",
            "--from",
            signal,
            "--column",
            column,
            "--seconds",
            1,
            "-o",
            dir.resolve("d.toml"))
        .ok();
    JsonObject summary =
        Cli.run(
                "run",
                dir.resolve("d.toml"),
                signal,
                "--column",
                column,
                "-o",
                dir,
                "--strict",
                "--json")
            .ok()
            .json();
    assertThat(summary.get("recovered_events").getAsLong())
        .isGreaterThan(1000)
        .isEqualTo(summary.get("events").getAsLong());
    assertThat(summary.get("clipped_samples").getAsLong()).isZero();
  }

  @Test
  @Tag("long")
  void bothMuonPanelsShareOneRegister() {
    Path signal = SHARED.resolve("data/muon_scintillator_2ch.npy");
    Cli.run("plan", "--from", signal, "--sensors", 2, "--seconds", 1, "-o", dir.resolve("d.toml"))
        .ok();
    JsonObject summary =
        Cli.run("run", dir.resolve("d.toml"), signal, "-o", dir, "--strict", "--json").ok().json();
    assertThat(summary.get("recovered_events").getAsLong())
        .isGreaterThan(2000)
        .isEqualTo(summary.get("events").getAsLong());
  }

  @ParameterizedTest
  @CsvSource({"neuron-rom, 9175", "hashed-wide, 8045"})
  void everySpikeComesBack(String design, long events) {
    JsonObject summary =
        Cli.run(
                "run",
                SHARED.resolve("designs/" + design + ".toml"),
                SHARED.resolve("data/neuron_spikes.wav"),
                "-o",
                dir,
                "--json")
            .ok()
            .json();
    assertThat(
            Stream.of("events", "recovered_events", "false_events")
                .map(key -> summary.get(key).getAsLong()))
        .containsExactly(events, events, 0L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  neuron_spikes.wav | --adc-bits 12 --range -32768,32768 --baseline 0 --threshold 2000 | 0.28
  sipm_pulses_adc.txt | --threshold 20 | 0.64
  sipm_pulses_adc.txt | --threshold 20 --before 4 --after 8 --output-bits 32 --link-rate 2 | 0.88
  """)
  @Tag("long")
  void aPackedListIsShorterThanXz(String file, String flags, double most) {
    Path signal = SHARED.resolve("data").resolve(file);
    Cli.run(
            Stream.concat(
                    Stream.of(
                        "plan",
                        "--from",
                        signal,
                        "--kind",
                        "auto",
                        "--seconds",
                        0.1,
                        "-o",
                        dir.resolve("d.toml")),
                    Stream.of(flags.split(" ")))
                .toArray())
        .ok();
    JsonObject summary =
        Cli.run("run", dir.resolve("d.toml"), signal, "-o", dir, "--strict", "--json").ok().json();
    assertThat(summary.get("recovered_events")).isEqualTo(summary.get("events"));
    assertThat(
            summary.getAsJsonObject("bits").get("registers").getAsDouble()
                / summary.get("samples").getAsDouble())
        .isLessThan(most);
  }

  @Test
  void everyIsolatedPulseHasThePlainSumAsItsArea() throws IOException {
    Path signal = SHARED.resolve("data/sipm_pulses_adc.txt");
    Path design = dir.resolve("d.toml");
    Cli.run(
            "plan",
            "--from",
            signal,
            "--threshold",
            20,
            "--measure",
            "area,width,flags",
            "--samples",
            1000,
            "--seconds",
            0.1,
            "-o",
            design)
        .ok();
    Cli.run("run", design, signal, "-o", dir, "--strict").ok();
    int[] heights =
        Files.readAllLines(signal).stream()
            .mapToInt(line -> Integer.parseInt(line.strip()) - 45)
            .toArray();
    List<String[]> isolated =
        Files.readAllLines(dir.resolve("events.csv")).stream()
            .skip(1)
            .filter(row -> !row.contains("piled-up"))
            .map(row -> row.split(","))
            .toList();
    assertThat(isolated)
        .hasSizeGreaterThan(300)
        .allSatisfy(
            row -> {
              int peak = 1000 * Integer.parseInt(row[0]) + Integer.parseInt(row[2]);
              int[] run =
                  IntStream.concat(
                          IntStream.iterate(peak, at -> heights[at] > 20, at -> at + 1),
                          IntStream.iterate(peak - 1, at -> heights[at] > 20, at -> at - 1))
                      .map(at -> heights[at])
                      .toArray();
              assertThat(row[6] + " " + row[7])
                  .isEqualTo(IntStream.of(run).sum() + " " + run.length);
            });
    assertThat(dir.resolve("report.html")).content().contains("Spectrum of areas", "piled-up (");
  }

  @ParameterizedTest
  @CsvSource({
    "timepix3_neutrons, columns=256 rows=256 kind=syndrome events=8, 25, 0, 0.985",
    "timepix3_neutrons, columns=256 rows=256 events=4 dead_time=18, 25, 0, 0.92",
    "fei4_pixels, columns=80 rows=336 kind=syndrome events=8, 1, 1, 0.975"
  })
  void heldHitsComeBack(String file, String pairs, int clock, int countFrom, double least)
      throws IOException {
    Path design = Designs.file(dir, pairs + " hits=held");
    String encoded =
        Cli.run(
                "encode",
                design,
                SHARED.resolve("data/hits/" + file + ".csv.gz"),
                "--clock",
                clock,
                "--duration",
                "tot",
                "--duration-unit",
                clock,
                "--count-from",
                countFrom,
                "-o",
                dir.resolve("dump.hex"))
            .ok()
            .err();
    double hits =
        Long.parseLong(encoded.replaceFirst("(?s).*\n([\\d,]+) hits in .*", "$1").replace(",", ""));
    assertThat(
            Cli.run("decode", design, dir.resolve("dump.hex"))
                    .ok()
                    .out()
                    .lines()
                    .filter(row -> row.matches(".*,1,\\d+"))
                    .count()
                / hits)
        .isBetween(least, 1.0);
  }
}

package squats.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Cli;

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
  void aPlannedDesignRunsWithNoEdit(String file, String column) {
    Path signal = SHARED.resolve("data").resolve(file);
    Cli.run("plan", "--from", signal, "--column", column, "-o", dir.resolve("d.toml")).ok();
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
}

package squats.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.io.recording.Signal;
import squats.io.safe.Input;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Names;

class SignalWriterTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"csv, 0.25", "npy, 0.25", "wav, 0.25", "wav, 1", "wav, 100000"})
  void theRecoveredSignalReadsBackAtItsOwnLength(String ending, double step) throws IOException {
    Path design =
        Designs.file(
            dir,
            "sensors=2 events=4 codebook.bits=128 range=["
                + Names.number(-3.5 * step)
                + ","
                + Names.number(3.5 * step)
                + "]");
    double[][] signal = new double[2][19];
    signal[0][5] = 3 * step;
    signal[1][2] = -step;
    signal[1][5] = 2 * step;
    signal[0][18] = -3 * step;
    String csv =
        IntStream.range(0, 19)
            .mapToObj(i -> signal[0][i] + "," + signal[1][i] + "\n")
            .collect(Collectors.joining("", "a,b\n", ""));
    Path file = dir.resolve("recovered." + ending);
    Cli.pipe(
            Cli.pipe(csv, "encode", design, "-").ok().out(),
            "decode",
            design,
            "-",
            "--signal",
            file)
        .ok();
    try (Input input = Input.of(file)) {
      Signal.open(input)
          .forEach(
              (block, count) ->
                  assertThat(
                          Stream.of(block)
                              .map(column -> Arrays.copyOf(column, count))
                              .toArray(double[][]::new))
                      .isDeepEqualTo(signal));
    }
  }
}

package squats.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Cli;

/** Recordings that are easy to misread. */
class AwkwardFilesTest {
  private static final Path FILES = Path.of("src/test/resources/faults/files");

  @TempDir Path dir;

  private static Cli inspect(String command) {
    List<Object> words = new ArrayList<>(List.of("inspect", "--json"));
    Stream.of(command.split(" "))
        .forEach(word -> words.add(Files.exists(FILES.resolve(word)) ? FILES.resolve(word) : word));
    return Cli.run(words.toArray());
  }

  private static List<String> columns(Cli result, String... keys) {
    return result.ok().json().getAsJsonArray("columns").asList().stream()
        .map(
            column ->
                Stream.of(keys)
                    .map(
                        key ->
                            column
                                .getAsJsonObject()
                                .get(key)
                                .getAsString()
                                .replaceFirst("\\.0$", ""))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      skipped-filter.h5              | [5000 0 100 10000]
      latest-gzip.h5                 | [500 0 6 1494]
      opaque-attribute.h5 --member x | [5000 0 100 10000]
      opaque-attribute.h5 --column x | [5000 0 100 10000]
      records-of-two-channels.csv    | [4000 993 1153 4018664, 4000 1393 1554 5618728]
      sysclk.vcd                     | [100 0 99 4950]
      dashes-for-units.csv           | [4 0 7 7]
      latin1-names.npy --column µV   | [9 1 1 9]
      records-with-odd-headers.bin --raw int16le --skip 2 --record-header 25 --record-samples 100 | [2000 2000 2009 4008863]
      """)
  void areReadAsTheyWereMeant(String command, String countLeastMostSum) {
    assertThat(columns(inspect(command), "count", "min", "max", "sum"))
        .hasToString(countLeastMostSum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bitshuffle.h5                      | the filter "bitshuffle"        | save it again
      blosc.h5                           | the filter "blosc"             | save it again
      fill-value.h5                      | sample 5: is -32767            | _FillValue
      missing.h5 --member narrow         | sample 7: is -999.9            | missing_value
      missing.h5 --member wide           | sample 7: is -999.9            | missing_value
      missing.h5 --member several        | sample 7: is -998              | missing_value
      sparse-7.3.mat                     | is a sparse matrix             | -v7
      sparse.vcd                         | Give --resample 10 to          | divides all changes
      raw-without-zeros.dat              | is binary                      | --raw
      records-with-odd-headers.bin       | --record-header                | --record-samples
      ragged-units.h5 --clock 0.001      | one unit after another         | numpy.savez
      spike_times.npy spike_clusters.npy | reads one recording            | zip
      """)
  void orAreRefusedWithTheCauseAndTheWayOut(String command, String cause, String advice) {
    inspect(command).refused(cause, advice);
  }

  @Test
  void numbersInNamesSortAsNumbers() {
    assertThat(columns(inspect("twelve-channels.h5"), "name"))
        .isEqualTo(IntStream.range(0, 12).mapToObj(n -> "ch" + n).toList());
  }

  @Test
  void everyFilterIsUndoneInEveryListOfChunks() throws IOException {
    byte[] file = Files.readAllBytes(ContainersTest.FILES.resolve("chunked.h5.gz"));
    String pair =
        IntStream.range(0, 300).mapToObj(n -> "" + n / 20).collect(Collectors.joining(" "))
            + " / "
            + IntStream.range(0, 300)
                .mapToObj(n -> "" + n * 37 % 101)
                .collect(Collectors.joining(" "));
    assertThat(Fixtures.samples(dir, file, "--member pairs"))
        .isEqualTo(String.join(" / ", Collections.nCopies(24, pair)));
    assertThat(Fixtures.read(file, "many").get(0))
        .isEqualTo(IntStream.range(0, 40_000).mapToObj(n -> (double) (n % 7)).toList());
  }

  @Test
  void aLogOfRareChangesIsAdvisedAStepThatLosesNone() throws IOException {
    Fixtures.inspect(
            dir,
            Fixtures.text(
                "time,adc~0,0~1230,1~1250,0~925001200,2~925001230,0~1950001170,3~1950001190,0~"),
            "")
        .refused("--resample 10 ");
  }

  @Test
  void aSlowSquareWaveIsNoClock() throws IOException {
    String head = "$var wire 8 ! adc $end $var wire 1 # led $end $enddefinitions $end\n";
    String changes =
        IntStream.range(0, 200)
            .mapToObj(
                n -> "#" + n + " b" + n % 2 + " ! " + (n % 10 == 0 ? n / 10 % 2 + "#" : "") + "\n")
            .collect(Collectors.joining());
    Cli result = Fixtures.inspect(dir, Fixtures.text(head + changes), "--column adc --json");
    assertThat(columns(result, "count")).containsExactly("200");
    assertThat(result.out()).contains("--sample-on");
  }
}

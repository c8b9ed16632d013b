package squats.io.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;

class ContainersTest {
  static final Path FILES = Path.of("src/test/resources/recordings");

  private static final String VOLTS = "0.5 -2 30 0 0 7";
  private static final String PAIR = "1 2 3 4 5 / 10 20 -30 40 50";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"signal.npz", "signal.mat", "plain.mat", "signal.h5", "signal73.mat"})
  void arraysAreColumns(String name) throws IOException {
    byte[] file = file(name);
    assertThat(Fixtures.samples(dir, file, "--column volts")).isEqualTo(VOLTS);
    assertThat(Fixtures.samples(dir, file, "--column pair")).isEqualTo(PAIR);
    assertThat(Fixtures.samples(dir, file, "--member pair --column 2 --column 1"))
        .isEqualTo("10 20 -30 40 50 / 1 2 3 4 5");
    assertThat(Fixtures.samples(dir, Fixtures.gzip(file), "--column pair:2"))
        .isEqualTo("10 20 -30 40 50");
    assertThat(Fixtures.samples(dir, file, "--member pair --records-from 1"))
        .isEqualTo("1 10 2 20 3 -30 4 40 5 50");
    Fixtures.inspect(dir, file, "").ok();
    Fixtures.inspect(dir, file, "--member nothing").refused("has no part \"nothing\"", "\"pair\"");
    Cli.run(
            "encode",
            Designs.file(dir, "sensors=2"),
            FILES.resolve(name),
            "--column",
            "volts",
            "--column",
            "pair:1")
        .refused("differ in length");
  }

  @ParameterizedTest
  @CsvSource({
    "signal.npz, wide, " + PAIR,
    "signal.mat, wide, " + PAIR,
    "signal.h5, wide, " + PAIR,
    "signal.mat, run.trace, 200 1 3",
    "signal.mat, thin, " + VOLTS,
    "signal.h5, /scope/volts, " + VOLTS,
    "signal.h5, summed, 4660 22136 -1",
    "signal73.mat, square, 1 2 / 10 20"
  })
  void eachWayToStoreOneIsRead(String name, String column, String samples) throws IOException {
    assertThat(Fixtures.samples(dir, file(name), "--column " + column)).isEqualTo(samples);
  }

  @ParameterizedTest
  @CsvSource({"appended, 20000", "roomy,", "endless, 50"})
  void aDatasetThatCanGrowKeepsItsOrderAndItsOwnRate(String name, Double rate) throws IOException {
    assertThat(Fixtures.samples(dir, file("growing.h5"), "--column " + name))
        .isEqualTo("0 1 2 3 4 5 6 7 8 9 10 11 / 12 13 14 15 16 17 18 19 20 21 22 23");
    assertThat(
            Fixtures.inspect(dir, file("growing.h5"), "--json --column " + name)
                .ok()
                .json()
                .asMap())
        .satisfies(
            keys ->
                assertThat(
                        keys.containsKey("sample_rate")
                            ? keys.get("sample_rate").getAsDouble()
                            : null)
                    .isEqualTo(rate));
  }

  @Test
  void theFirstColumnOfAMatrixMayBeItsTime() throws IOException {
    Fixtures.inspect(dir, file("matrix.npz"), "").refused("--resample 1 ");
    assertThat(Fixtures.samples(dir, file("matrix.npz"), "--resample 1"))
        .startsWith("0 1 1 1 2 2 2 2 2 0 ");
  }

  @Test
  void inspectShowsEveryArrayAndWhatElseThereIs() throws IOException {
    assertThat(Fixtures.inspect(dir, file("signal.h5"), "").ok().out())
        .contains(
            "1000 samples a second",
            "\"t\": time",
            "\"elsewhere\", which is a link",
            "\"cube\", which has the shape 2, 2, 2");
    assertThat(Fixtures.samples(dir, file("signal.h5"), "--column long"))
        .isEqualTo(
            IntStream.range(0, 3000)
                .mapToObj(n -> "" + (n % 251 - 100))
                .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hits.npy", "hits.npz", "hits.mat", "hits.h5"})
  void aHitListKeepsEveryBitOfItsTimes(String name) throws IOException {
    Path design = Designs.file(dir, "columns=4");
    assertThat(Cli.run("encode", design, FILES.resolve(name)).ok().out())
        .isEqualTo(
            Cli.pipe(
                    "time,channel\n1152921504606846977,3\n1152921504606846978,0\n",
                    "encode",
                    design,
                    "-")
                .ok()
                .out());
  }

  @Test
  void aHitListComesRawOrZipped() throws IOException {
    Path design = Designs.file(dir, "columns=4");
    String expected = Cli.pipe("time,channel\n258,3\n259,1\n", "encode", design, "-").ok().out();
    Path raw =
        Files.write(
            dir.resolve("raw"), HexFormat.of().parseHex("ffff0201000003" + "ffff0301000001"));
    assertThat(
            Cli.run(
                    "encode",
                    design,
                    raw,
                    "--raw",
                    "uint32le,uint8",
                    "--record-header",
                    2,
                    "--record-samples",
                    1,
                    "--hits",
                    "1,2")
                .ok()
                .out())
        .isEqualTo(expected);
    assertThat(
            Cli.run(
                    "encode",
                    design,
                    Files.write(
                        dir.resolve("zip"),
                        Fixtures.zip("run/hits.csv", "time,channel~258,3~259,1~")))
                .ok()
                .out())
        .isEqualTo(expected);
  }

  @Test
  void theFilesOfAZipAreColumns() throws IOException {
    byte[] zip =
        Fixtures.zip(
            "README.txt",
            "1~",
            "__MACOSX/._a.csv",
            "\1",
            "a.csv",
            "t,v~0,1~1,2~",
            "more/b.txt.gz",
            Fixtures.gzip(Fixtures.text("3~4~")),
            "c.h5",
            file("signal.h5"));
    assertThat(Fixtures.samples(dir, zip, "--column v --column more/b.txt.gz"))
        .isEqualTo("1 2 / 3 4");
    assertThat(Fixtures.samples(dir, zip, "--member c.h5 --column volts")).isEqualTo(VOLTS);
    assertThat(Fixtures.samples(dir, Fixtures.zip("adc.bin", "\1\0\2\0"), "--raw int16le"))
        .isEqualTo("1 2");
    Fixtures.inspect(dir, Fixtures.zip("a.csv", "1~2~", "b.csv", "words~"), "")
        .refused("\"b.csv\"", "--member");
    Fixtures.inspect(dir, Fixtures.zip("in.zip", zip), "").refused("inside an archive");
    Fixtures.inspect(dir, Fixtures.zip("[Content_Types].xml", "1~"), "").refused("spreadsheet");
  }

  @Test
  void theLimitsHoldInsideAnArchive() throws IOException {
    Fixtures.inspect(
            dir, Fixtures.zip("a.csv", Fixtures.gzip(Fixtures.text("1".repeat(1 << 24) + "~"))), "")
        .refused("16 MiB");
    Fixtures.inspect(dir, Fixtures.zip("a.npy", Fixtures.npy("|u1", false, "2000, 2000", "")), "")
        .refused("1 to 1024");
    Fixtures.inspect(
            dir,
            Fixtures.zip(
                IntStream.range(0, 4097).boxed().flatMap(n -> Stream.of(n + ".png", "")).toArray()),
            "")
        .refused("more than 4,096 parts");
  }

  @Test
  void damageIsNeverReadAsSamples() throws IOException {
    Fixtures.inspect(dir, changed(Fixtures.zip("a.csv", "123~456~"), "123", "124"), "")
        .refused("checksum");
    Fixtures.inspect(dir, changed(file("signal.h5"), "4\22xV", "5\22xV"), "--column summed")
        .refused("checksum");
    Fixtures.inspect(dir, file("unwritten.h5"), "").refused("\"half\"");
    for (String name :
        List.of("signal.npz", "signal.mat", "plain.mat", "signal.h5", "signal73.mat")) {
      Fixtures.inspect(dir, Arrays.copyOf(file(name), file(name).length * 4 / 5), "")
          .refused("cut");
    }
  }

  @Test
  void aChangedByteOfACompressedMatlabArrayShows() throws IOException {
    byte[] file = file("signal.mat");
    for (int at = 136; at < 200; at++) {
      byte[] damaged = file.clone();
      damaged[at] ^= 4;
      if (Fixtures.inspect(dir, damaged, "--column volts").status() != 2) {
        assertThat(Fixtures.samples(dir, damaged, "--column volts"))
            .as("byte %d", at)
            .isEqualTo(VOLTS);
      }
    }
  }

  private static byte[] changed(byte[] file, String from, String to) {
    assertThat(new String(file, ISO_8859_1)).contains(from);
    return new String(file, ISO_8859_1).replace(from, to).getBytes(ISO_8859_1);
  }

  private static byte[] file(String name) throws IOException {
    return Files.readAllBytes(FILES.resolve(name));
  }
}

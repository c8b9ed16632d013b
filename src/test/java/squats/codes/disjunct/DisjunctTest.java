package squats.codes.disjunct;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.array.ArrayModel;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Manual;
import squats.testing.Programs;
import squats.util.Bits;
import squats.util.Digest;

class DisjunctTest {
  @ParameterizedTest
  @CsvSource({
    "3600, 4, 142",
    "14400, 4, 161",
    "65536, 4, 208",
    "256, 8, 144",
    "1048576, 4, 272",
    "30, 6, 30",
    "1, 1, 1"
  })
  void takesNoMoreWiresThanThePublishedDesigns(int channels, int k, int wires) {
    assertThat(Designs.array("columns=" + channels + " events=" + k).wires()).isEqualTo(wires);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8, 9, 13, 25, 27, 32, 49, 81})
  void theFieldsAreFields(int size) {
    SmallField field = new SmallField(size);
    Random random = new Random(size);
    for (int n = 0; n < 2000; n++) {
      int a = random.nextInt(size);
      int b = 1 + random.nextInt(size - 1);
      int c = random.nextInt(size);
      assertThat(field.times(a, field.plus(b, c)))
          .isEqualTo(field.plus(field.times(a, b), field.times(a, c)));
      assertThat(field.over(field.times(a, b), b)).isEqualTo(a);
      assertThat(field.minus(field.plus(a, c), c)).isEqualTo(a);
    }
  }

  /** Then k others cannot cover a channel, nor hide it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "columns=200 events=1",
        "columns=125 field=5",
        "columns=81 events=9 field=9",
        "columns=500 events=4",
        "columns=300 events=3",
        "columns=700 field=27 blocks=28"
      })
  void twoChannelsShareFewWires(String pairs) {
    ArrayModel model = Designs.array(pairs);
    long[][] words =
        IntStream.range(0, model.channels()).mapToObj(model::encode).toArray(long[][]::new);
    int weight = Bits.count(words[0]);
    int shared =
        IntStream.range(0, words.length)
            .flatMap(
                one ->
                    IntStream.range(0, one)
                        .map(other -> weight - Bits.count(Bits.without(words[one], words[other]))))
            .max()
            .orElseThrow();
    assertThat(Stream.of(words).map(Bits::count)).containsOnly(weight);
    assertThat(model.map().guaranteed()).isGreaterThanOrEqualTo(model.design().events());
    assertThat(shared * model.map().guaranteed()).isLessThan(weight);
  }

  @ParameterizedTest
  @CsvSource({
    "7, 1",
    "40, 9",
    "100, 1",
    "125, 2",
    "500, 4",
    "3600, 4",
    "14400, 4",
    "65536, 8",
    "15000, 12",
    "19000, 13",
    "1048576, 4"
  })
  void anIndependentProgramWiresTheSame(int channels, int k) {
    ArrayModel model = Designs.array("columns=" + channels + " events=" + k);
    int[] some =
        IntStream.concat(IntStream.of(channels - 1), new Random(1).ints(6, 0, channels)).toArray();
    Object[] command =
        Stream.concat(
                Stream.of(Programs.PYTHON, "src/test/python/reference_wiring.py", channels, k),
                IntStream.of(some).boxed())
            .toArray();
    assertThat(Programs.run(Path.of("."), command).lines())
        .containsExactlyElementsOf(
            IntStream.of(some)
                .mapToObj(channel -> Bits.hex(model.encode(channel), model.wires()))
                .toList());
  }

  @Test
  void theTestVectorsInTheDocsHold() throws IOException {
    for (String[] row : Manual.vectors("codes/disjunct.md")) {
      ArrayModel model = Designs.array("columns=" + row[1] + " events=" + row[2]);
      assertThat(model.wires()).hasToString(row[5]);
      assertThat(Bits.hex(model.encode(Integer.parseInt(row[6])), model.wires())).isEqualTo(row[7]);
    }
  }

  /** These may be in silicon. Each line has a digest of the whole codebook, and the fingerprint. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      columns=256 rows=256 events=4 | 5930df14a71fc20c | 413c692eb6fb51ea
      columns=14400 events=4 | 3a162fbacba77639 | 5e7ff435cfedc5f6
      columns=700 field=27 blocks=28 | 478e47a1d1ef8c41 | 1837e249ff690f90
      columns=300 events=1 masked=[0,7] | 383240be3783f8d6 | 67aca13618c4290a
      columns=80 rows=336 kind=rows-columns | 9da263e96963f8c3 | 4543b6e8860af553
      columns=2139 kind=rows-columns | 753aa14057bfeb9f | 420ed87bf9820be7
      columns=200 kind=constant-weight codebook.bits=40 | 2d9aa6e1efd2492c | 7c09dd7962ce8655
      columns=200 kind=bernoulli codebook.bits=40 seed=3 | b931e0df69a4cd6a | 50b61fc0d5dc22c0
      """)
  void theWiringsNeverChange(String pairs, String words, String fingerprint, @TempDir Path dir)
      throws IOException {
    assertThat(new Digest().add(Cli.run("codebook", Designs.file(dir, pairs)).ok().out()).hex())
        .startsWith(words);
    assertThat(Designs.array(pairs).fingerprint()).isEqualTo(fingerprint);
  }

  @Test
  void rowsAndColumnsAreAWireForEach() {
    assertThat(Designs.array("columns=5 rows=3 kind=rows-columns").wiresOf(2 * 5 + 3))
        .containsExactly(3, 5 + 2);
    assertThat(Designs.array("columns=10 kind=rows-columns").wiresOf(9)).containsExactly(1, 4 + 2);
    assertThat(Designs.array("columns=1 rows=10 kind=rows-columns").wiresOf(9))
        .containsExactly(1, 4 + 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      columns=100 field=6 | a prime or a power of one, such as 7
      columns=100 field=4 | take 7 blocks over this field, which has room for 5
      columns=100 field=11 blocks=2 | from 3 to 12
      columns=100 blocks=5 | needs codebook.field
      columns=100 codebook.bits=20 | left out or 24
      columns=100 kind=hashed | for an array
      columns=100 kind=bernoulli | codebook.bits: is missing
      columns=100 kind=rows-columns field=5 | is not read with kind
      columns=100 levels=3 | does not go with an array
      columns=100 zero_to_one=0.1 | array.wire_faults
      columns=100 frame_sync=true | whose frame is one clock
      columns=100 events=101 | from 1 to 100
      columns=100 masked=[100] | channels from 0 to 99
      columns=2 masked=[0,1] | masks every channel
      columns=2048 rows=1024 | past the limit of 1,048,576
      columns=1048576 events=400 | wires, past the limit of 16,384
      columns=8 name=mask mask_port=true | one of the core's ports
      kind=disjunct | wires an array; set array.columns
      mask_port=true | is only for an array
      """)
  void anImpossibleArrayIsRefused(String pairs, String message, @TempDir Path dir)
      throws IOException {
    Cli.run("codebook", Designs.file(dir, pairs)).refused(message);
  }
}

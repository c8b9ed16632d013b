package squats.io.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;

class PoolMatrixTest {
  private static final String NAMED = "pool,s0,s1,s2,s3/P 1,1,1,0,0/P 2,0,0,1,1/=P3,1,0,1,1";

  @TempDir Path dir;

  private Path design(String matrix, String pairs) throws IOException {
    Files.writeString(dir.resolve("m.csv"), matrix.replace("/", "\n") + "\n");
    return Designs.file(dir, "columns=4 events=1 kind=file file=m.csv " + pairs);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,1,0,0/0,0,1,1/1,0,1,1",
        "# pools/1100/0011/1011",
        "1 0 1/1 0 0/0 1 1/0 1 1",
        NAMED,
        ",0,1,2,3/0,1,1,0,0/1,0,0,1,1/2,1,0,1,1",
        "pool,s0,s1,s2,s3/3,1,1,0,0/1,0,0,1,1/7,1,0,1,1",
        "a;b;c;d/TRUE;TRUE;FALSE;FALSE/0;0;1;1/1,0;0,0;1,0;1,0",
        "1.000e+00 1.000e+00 0.000e+00 0.000e+00/0 0 1 1/1 0 1 1",
        "sample,A,B,C/w,1,0,1/x,1,0,0/y,0,1,1/z,0,1,1",
        "sensor,index,code,codeword/0,0,1,5/1,0,1,1/3,0,1,6/2,0,1,6"
      })
  void readsAMatrixEitherWayRound(String matrix) throws IOException {
    Cli listed = Cli.run("codebook", design(matrix, "codebook.bits=3")).ok();
    assertThat(listed.out().lines().skip(1))
        .containsExactly("0,0,1,5", "1,0,1,1", "2,0,1,6", "3,0,1,6");
    assertThat(listed.err()).contains("ambiguous within its group: 2, 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,1,2,0/0,0,1,1/1,0,1,1/1,1,1,1 | m.csv:1: "2" in column 3 is not 0 or 1
      1,0,2,0/0,0,1,1/1,0,1,1/1,1,1,1 | m.csv:1: "2" in column 3
      1,1,0,0/0,0,1/1,0,1,1 | m.csv:2: has 3 cells
      1,1,0,0/x,0,1,1/1,0,1,1 | m.csv:2: "x" in column 1
      1,1,0/0,0,1 | neither is the array's 4 channels
      1,0,0,1/0,0,1,1 | gives no wire to channel 1
      """)
  void refusesADamagedOne(String matrix, String message) throws IOException {
    Cli.run("codebook", design(matrix, "")).refused(message);
  }

  @Test
  void decodesListsOfPositivePoolsAndNamesTheUnexplained() throws IOException {
    Cli decoded =
        Cli.pipe(
                "P 1\n\n# a remark\nP 2,=P3\n=P3\n",
                "decode",
                design(NAMED, ""),
                "-",
                "--pools",
                "--unexplained",
                dir.resolve("u.csv"))
            .ok();
    assertThat(decoded.out().lines().skip(1))
        .containsExactly(
            "0,1,0,1,1,unique,1",
            "2,2,0,1,1,ambiguous,0",
            "2,3,0,1,1,ambiguous,0",
            "3,,,,,inconsistent,");
    assertThat(decoded.err()).contains("frame 3: no channel explains \"=P3\"");
    assertThat(dir.resolve("u.csv")).hasContent("frame,wire\n3,'=P3");
  }

  @Test
  void poolsAreNeverTakenForHexOrMiscounted() throws IOException {
    Path design = design("1100/0011/1011", "");
    Cli.pipe("1\n", "decode", design, "-").refused("give --pools");
    Cli.pipe("1 3\n", "decode", design, "-", "--pools").refused("give --count-from 1");
    Cli.pipe("1 0 1\n", "decode", design, "-", "--pools").refused("twice");
    assertThat(
            Cli.pipe("1\n", "decode", design, "-", "--pools", "--count-from", 1, "--strict")
                .ok()
                .out())
        .contains("0,1,0,1,1,unique,1");
  }

  @Test
  void aSquareMatrixSaysWhatItsRowsAreOrDrawsAWarning() throws IOException {
    String matrix = ",A,B,C,D/w,1,1,0,0/x,0,1,0,0/y,0,0,1,0/z,0,0,0,1";
    Cli bySample = Cli.run("codebook", design("sample" + matrix, "")).ok();
    assertThat(bySample.out()).contains("0,0,1,3\n1,0,1,2");
    assertThat(bySample.err() + Cli.run("codebook", design("pool" + matrix, "")).ok().err())
        .isEmpty();
    Cli open = Cli.run("codebook", design(matrix, "")).ok();
    assertThat(open.out()).contains("0,0,1,1\n1,0,1,3");
    assertThat(open.err()).contains("is read with a row for each pool");
    Cli.pipe("w\n", "decode", design(matrix, ""), "-", "--pools", "--count-from", 1)
        .refused("names its pools");
  }

  @Test
  void theListByWireIsTheSameWiring() throws IOException {
    assertThat(
            Cli.run(
                    "codebook",
                    design("1100/0011/1011", "columns=2 rows=2 masked=[3]"),
                    "--by-wire")
                .ok()
                .out()
                .lines())
        .containsExactly(
            "wire,channel,column,row", "0,0,0,0", "0,1,1,0", "1,2,0,1", "2,0,0,0", "2,2,0,1");
  }
}

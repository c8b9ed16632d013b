package squats.io.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;

class DumpTest {
  private static final String SIGNAL = "1\n2\n3\n0\n0\n0\n0\n0\n0\n-3\n";
  private static final String EVENTS =
      "frame,sensor,index,code,value,status\n0,0,0,4,1,unique\n0,0,1,5,2,unique\n0,0,2,6,3,unique\n1,0,1,0,-3,unique\n";

  /** Format 1, as its first release wrote it. It must decode for good. */
  private static final String DUMP =
      """
      // squats-dump format=1 fingerprint=2350ffef5fc4e476 bits=48
      dfa41fc8608d // more
      0840b2004795
      232020052bc1
      // end frames=2 registers=3 samples=10
      """;

  @TempDir Path dir;

  @Test
  void format1IsWrittenAndRead() throws IOException {
    Path design = Designs.file(dir, "");
    assertThat(Cli.pipe(SIGNAL, "encode", design, "-").ok().out()).isEqualTo(DUMP);
    assertThat(Cli.pipe(DUMP, "decode", design, "-", "--strict").ok().out()).isEqualTo(EVENTS);
    assertThat(
            Cli.pipe(DUMP.toUpperCase(Locale.ROOT).replace("\n", "\r\n"), "decode", design, "-")
                .ok()
                .out())
        .isEqualTo(EVENTS);
  }

  @Test
  void aDumpCutAnywhereIsRefused() throws IOException {
    Path design = Designs.file(dir, "");
    for (int length = 0; length < DUMP.length() - 1; length++) {
      Cli.pipe(DUMP.substring(0, length), "decode", design, "-").refused("standard input");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      format=1 | format=4 | :1: the dump has format 4
          more | more absent=0 | :2: unknown mark
      ' // more' | '' | :5: the closing line counts 2 frames
      more | moor | :2: unknown mark
      more | overflow | :2: an overflow mark
      ' // more' | 'x // more' | is not a hex number
      (?m)^\\w(.* more) | $1 | :2: the register has 11 hex digits
      (?m)^.*more\\n | '' | lines or marks were lost
      ^.*\\n | '' | :1: no header
      (?s)(.+) | $1$1 | :6: a second dump
      """)
  void damageIsRefusedWithItsLine(String pattern, String replacement, String message)
      throws IOException {
    Cli.pipe(DUMP.replaceFirst(pattern, replacement), "decode", Designs.file(dir, ""), "-")
        .refused(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=2",
        "threshold=1",
        "overflow=flag",
        "range=[-7,7]",
        "baseline=0.25",
        "events=3",
        "samples=9",
        "kind=bernoulli"
      })
  void aForeignDumpIsRefused(String change) throws IOException {
    Cli.pipe(DUMP, "decode", Designs.file(dir, change), "-")
        .refused(":1: the dump is of another design");
  }

  @Test
  void aDumpOutlivesChangesThatDoNotTouchIt() throws IOException {
    assertThat(
            Cli.pipe(
                    DUMP,
                    "decode",
                    Designs.file(dir, "name=other interface=thermometer reset=async"),
                    "-")
                .ok()
                .out())
        .isEqualTo(EVENTS);
  }

  @Test
  void bareLinesDecodeForAFlagDesign() throws IOException {
    Path design = Designs.file(dir, "overflow=flag");
    String dump = Cli.pipe(SIGNAL, "encode", design, "-").ok().out();
    assertThat(dump).contains(" // overflow");
    String bare = dump.replaceAll(" ?//.*", "") + "000000000001\n";
    assertThat(
            Cli.pipe("ff\n", "decode", Designs.file(dir, "overflow=flag codebook.bits=8"), "-")
                .ok()
                .err())
        .contains("has no overflow flags");
    assertThat(Cli.pipe(bare, "decode", design, "-", "--strict").exits(1).out())
        .contains("0,0,2,6,3,overloaded\n1,0,1,0,-3,unique\n2,,,,,inconsistent\n");
  }
}

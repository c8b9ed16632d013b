package squats.io.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Cli;

/**
 * Does what each message advises, with the options cut from the message itself, and checks the
 * samples that come.
 */
class AdviceTest {
  private static final Pattern ADVICE =
      Pattern.compile(
          "--[a-z-]+( (?:[-\\d.e]*\\d|hex|comma|point|u?int\\w+|col:\\d+|tb\\.\\w+)(?![\\w]))?");

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Time [s],D0~0,0~0.4,1~0.5,0~1.2,1~1.3,0~||0 0 0 0 1 0 0 0 0 0 0 0 1 0;0 1 0 1 0",
        "Sample in Buffer,TRIGGER,top/d[11:0]~0,0,2f0~1,0,200~2,0,201~||752 512 513",
        "n,d~0,2f0~1,200~2,201~3,202~||752 512 513 514",
        "n,d~0,200~1,201~2,2f0~3,202~||512 513 752 514",
        "0,fa~1,fb~2,c0~||250 251 192",
        "1f~2e~3d~||31 46 61",
        "7,5~3,25~||7.5 3.25;7 3 / 5 25",
        "`t;v~0;1,234~1;998~`||1.234 998",
        "`t;v~0;1.234~1;998~`||1.234 998",
        "n,v~0,1.5~1,2~2,2~4,1~||1.5 2 2 1",
        "Record Length,4~t,v~0,1.5~1,2~||1.5 2",
        "1.2.3x~1~2~||1 2",
        "9~8~oops~1~2~||1 2",
        "face~1f~20~|--radix hex|31 32;64206 31 32",
        "t,v~0,5.5~1,5~2,5~|--column t|0 1 2"
      })
  void adviceOnTextWorks(String table, String options, String results) throws IOException {
    follow(Fixtures.text(table), Objects.toString(options, ""), results.split(";"));
  }

  @Test
  void adviceOnOtherFilesWorks() throws IOException {
    follow(HexFormat.of().parseHex("0100feff03020400"), "", "1 -2 515 4", null, null, null);
    follow(
        Fixtures.records(3, 500, 501, 320, 500),
        "--raw uint16le",
        "500 501 320 500 ".repeat(3).strip(),
        null);
    String row =
        IntStream.range(0, 1100).mapToObj(n -> "" + n % 7).collect(Collectors.joining(" "));
    follow(Fixtures.text(row + "~" + row + "~"), "", row + " " + row);
    follow(
        Files.readAllBytes(ContainersTest.FILES.resolve("uneven.npz")),
        "",
        "0 4 4 4 4 0 2 2 2 2 2 2 2 0",
        "0 4 0 2 0");
    follow(
        Fixtures.text(
            "$scope module tb $end $var reg 1 a clk $end $var reg 1 b m_clk $end $var reg 4 c q $end $upscope $end $enddefinitions $end~#0 0a 0b b1 c~#1 1a~#2 0a 1b b11 c~#3 1a~"),
        "--column q",
        "1 3");
  }

  @ParameterizedTest
  @CsvSource({
    "fd377a585a000004e6d6b446, xz",
    "544453 6d0e000000691200, TDMS",
    "664c614300000022, FLAC",
    "726f6f740000f2f0, ROOT",
    "d0cf11e0a1b11ae1, Excel",
    "504152311504150c, Parquet",
    "00000000010000000100000000000000020000007800000000000000f03f, version 4",
    "3c53414c4541453e00000000, Saleae"
  })
  void aKnownFormatIsNamedAndNeverReadRaw(String start, String name) throws IOException {
    byte[] file = Arrays.copyOf(HexFormat.of().parseHex(start.replace(" ", "")), 64);
    for (String options : List.of("", "--raw int16le")) {
      Cli refused = Fixtures.inspect(dir, file, options);
      refused.refused(name, "does not read");
      assertThat(refused.err()).doesNotContain("--raw");
    }
  }

  /**
   * A result for each piece of advice, in its order; null for one that holds only for other files.
   */
  private void follow(byte[] file, String options, String... results) throws IOException {
    Cli refused = Fixtures.inspect(dir, file, options).exits(2);
    List<String> advice =
        ADVICE.matcher(refused.err()).results().map(match -> match.group()).toList();
    assertThat(advice).as(refused.err()).hasSameSizeAs(results);
    for (int n = 0; n < results.length; n++) {
      String kept = advice.get(n).startsWith("--column") ? "" : options;
      if (results[n] != null) {
        assertThat(Fixtures.samples(dir, file, kept + " " + advice.get(n)))
            .as(refused.err())
            .isEqualTo(results[n]);
      }
    }
  }
}

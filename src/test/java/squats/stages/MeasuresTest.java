package squats.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Cli;
import squats.testing.Designs;

class MeasuresTest {
  private static final String LIST =
      "kind=list samples=64 adc.bits=8 range=[0,256] baseline=20 threshold=5 ";
  private static final String MEASURED =
      LIST + "keep=peak window=4 measure=['flags','area','width']";

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    20 24 30 60 40 26 25 20 | 3:60:76,4,
    20 10 4 12 | 2:4:34,3,
    20 100 255 255 90 | 2:255:620,4,saturated
    20 50 80 40 30 30 70 35 | 2:80:120,4,piled-up 6:70:75,3,piled-up
    20 90 89 88 87 86 | 1:90:340,5,
    20 90 89 88 87 86 85 | 1:90:340,5,truncated
    20 60 5 | 1:60:40,1, 2:5:15,1,
    """)
  void aPulseHasItsAreaWidthAndFlags(String samples, String rows) throws IOException {
    List<String> lines = decoded(MEASURED, samples).lines().toList();
    assertThat(lines.get(0)).isEqualTo("frame,sensor,index,code,value,status,area,width,flags");
    assertThat(
            lines.stream()
                .skip(1)
                .map(line -> line.replaceAll("0,0,(\\d+),(\\d+),\\d+,unique,", "$1:$2:")))
        .containsExactly(rows.split(" "));
  }

  @Test
  void aFieldThatRunsOverIsAtItsTopAndTruncated() throws IOException {
    assertThat(decoded(MEASURED, "27 ".repeat(300) + "33")).endsWith(",255,piled-up+truncated\n");
  }

  @Test
  void theSamplesAroundAPulseComeBackWhateverTheirCodes() throws IOException {
    Path design =
        Designs.file(dir, LIST + "kind=packed before=2 after=1 polarity=positive samples=5");
    String dump =
        Cli.pipe("21 22 23 20 50 19 18 2 21 40".replace(' ', '\n'), "encode", design, "-")
            .ok()
            .out();
    assertThat(
            Cli.pipe(dump, "decode", design, "-", "--signal", dir.resolve("back.csv"), "--strict")
                .ok()
                .out())
        .contains("\n0,0,3,20,20,unique\n");
    assertThat(dir.resolve("back.csv"))
        .hasContent("value 20 20 23 20 50 19 20 2 21 40".replace(' ', '\n'));
  }

  private String decoded(String pairs, String samples) throws IOException {
    Path design = Designs.file(dir, pairs);
    return Cli.pipe(
            Cli.pipe(samples.replace(' ', '\n'), "encode", design, "-").ok().out(),
            "decode",
            design,
            "-")
        .ok()
        .out();
  }
}

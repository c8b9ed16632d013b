package squats.io.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.testing.Cli;
import squats.testing.Designs;

class CodebookCsvTest {
  @TempDir Path dir;

  @Test
  void aListedCodebookReadsBackAndAllowsAHigherThreshold() throws IOException {
    String csv = Cli.run("codebook", Designs.file(dir, "")).ok().out();
    assertThat(csv.lines()).hasSize(49).startsWith("sensor,index,code,codeword");
    Files.writeString(dir.resolve("words.csv"), csv);
    assertThat(Cli.run("codebook", Designs.file(dir, "kind=file file=words.csv")).ok().out())
        .isEqualTo(csv);
    assertThat(
            Cli.run("codebook", Designs.file(dir, "kind=file file=words.csv threshold=1"))
                .ok()
                .out())
        .isEqualTo(Cli.run("codebook", Designs.file(dir, "threshold=1")).out());
  }

  @Test
  void theFingerprintFollowsTheWords() throws IOException {
    Path design =
        Designs.file(
            dir, "samples=2 levels=1 range=[0,2] codebook.bits=8 kind=file file=words.csv");
    Files.writeString(dir.resolve("words.csv"), "sensor,index,code,codeword\n0,0,1,0f\n0,1,1,f0\n");
    String dump = Cli.pipe("1\n1\n", "encode", design, "-").ok().out();
    assertThat(dump).contains("fingerprint=633274a271120007", "\nff\n");
    Files.writeString(dir.resolve("words.csv"), "sensor,index,code,codeword\n0,0,1,f0\n0,1,1,0f\n");
    Cli.pipe(dump, "decode", design, "-").refused("another design");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,0,1,0f | first that for sensor 0, index 1, code 1
      0,0,1,0f 0,1,1,0F | :3: the codeword repeats that of line 2
      0,0,1,0f 0,0,1,f0 | :3: a second row
      0,0,1,00 | :2: the codeword is zero
      0,0,1,100 | wider than 8 bits
      0,2,1,01 | index must be from 0 to 1
      0,0,0,01 | is the baseline
      """)
  void refusesWhatCannotBeACodebook(String rows, String message) throws IOException {
    Files.writeString(
        dir.resolve("words.csv"), "sensor,index,code,codeword\n" + rows.replace(' ', '\n') + "\n");
    Cli.run(
            "codebook",
            Designs.file(
                dir, "samples=2 levels=1 range=[0,2] codebook.bits=8 kind=file file=words.csv"))
        .refused(message);
  }
}

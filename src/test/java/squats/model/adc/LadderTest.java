package squats.model.adc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.model.design.Adc;
import squats.testing.Cli;
import squats.testing.Designs;

class LadderTest {
  @TempDir Path dir;

  @Test
  void aCodeIsTheNumberOfReferencesAtOrBelowTheSample() {
    Adc adc = Designs.design(Designs.LADDER).adc();
    assertThat(
            DoubleStream.of(-1e9, -9, Math.nextDown(-1.0), -1, -0.0, 0.5, 2.9, 3, 20, 1e9)
                .mapToInt(new Quantizer(adc)::code))
        .containsExactly(0, 1, 1, 2, 2, 3, 4, 5, 7, 7);
    assertThat(adc.zero()).isEqualTo(2);
    assertThat(IntStream.rangeClosed(0, 7).filter(adc.eventCodes()::contains))
        .containsExactly(0, 1, 4, 5, 6, 7);
  }

  @Test
  void eventsDecodeToTheirValuesAndADumpBelongsToItsLadder() throws IOException {
    Path design = Designs.file(dir, Designs.LADDER);
    String dump = Cli.pipe("0\n1.9\n-3\n0\n8\n0\n0\n0\n", "encode", design, "-").ok().out();
    assertThat(Cli.pipe(dump, "decode", design, "-").ok().out().lines().skip(1))
        .containsExactly("0,0,2,1,-4,unique", "0,0,4,6,11,unique");
    Cli.pipe(dump, "decode", Designs.file(dir, Designs.LADDER.replace("11", "12")), "-")
        .refused("fingerprint");
  }

  @Test
  void theFingerprintNeverChanges() {
    assertThat(Designs.model(Designs.LADDER).fingerprint()).isEqualTo("e0264f0304db678e");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "references=[1,2] | adc.values",
        "references=[1,1] values=[0,1,2] | item 2 is 1, after 1",
        "references=[1,2] values=[0,3,2] | must rise",
        "references=[1,2] values=[0,1] | make 3 codes",
        "references=[] values=[0] | adc.references",
        "references=[1,nan] values=[0,1,2] | no finite number",
        "references=[1,2] values=[0,1,2] range=[0,3] | take its place",
        "references=[1,2] values=[0,1,2] levels=3 | adc.references has 2",
        "references=[1,2] values=[0,1,2] threshold=2 | adc.threshold",
        "references=[1,2] values=[0,1,2] tracking=4 | pulse.tracking"
      })
  void aBadLadderIsRefused(String pairs, String message) throws IOException {
    Cli.run("codebook", Designs.file(dir, pairs)).refused(message);
  }
}

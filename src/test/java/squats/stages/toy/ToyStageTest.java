package squats.stages.toy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.hardware.tools.Lint;
import squats.testing.Cli;
import squats.testing.Designs;

/** A stage needs nothing but its class, its two templates and its line in the registry. */
class ToyStageTest {
  private static final String TOY = "toy_hold_off=2 ";

  @TempDir Path dir;

  @Test
  void itsKeyIsCheckedAndItsModelEncodes() throws IOException {
    Path design = Designs.file(dir, TOY);
    String dump = Cli.pipe("1\n2\n3\n-1\n0\n2\n0\n0\n", "encode", design, "-").ok().out();
    assertThat(Cli.pipe(dump, "decode", design, "-").ok().out().lines().skip(1))
        .containsExactly("0,0,0,4,1,unique", "0,0,3,2,-1,unique");
    Cli.run("generate", Designs.file(dir, "toy_hold_off=16"), "-o", dir)
        .refused("pulse.toy_hold_off");
  }

  @Test
  void itHasAPortADatasheetAndACost() throws IOException {
    Cli.run("generate", Designs.file(dir, TOY), "-o", dir).ok();
    assertThat(Lint.remarks(dir, "-f", "dut.f")).isEmpty();
    assertThat(dir.resolve("dut.html")).content().contains("toy_bypass", "a toy blanks 2 samples");
    assertThat(dir.resolve("dut.scala")).content().contains("toy_bypass");
    assertThat(flipFlops(TOY) - flipFlops("")).isEqualTo(8);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "threshold_port=true keep=peak frame_sync=true fifo_depth=4 output_bits=8",
        "sensors=2 interface=thermometer",
        "sensors=2 fifo_depth=4",
        "sensors=2 transport=packets sample_clocks=4"
      })
  void everyDeviceHasItAndEqualsTheModel(String pairs) throws IOException {
    Cli.run("cosim", Designs.file(dir, TOY + pairs), "--simulator", "icarus", "--frames", 40).ok();
  }

  @Test
  void cosimMovesItsPort() throws IOException {
    Path design = Designs.mutant(dir, TOY, "dut_sq_toy.v", " && toy_bypass == 1'b0", "");
    Cli.run("cosim", design, "--rtl", dir, "--simulator", "icarus", "--frames", 40).exits(1);
  }

  private long flipFlops(String pairs) throws IOException {
    JsonObject sheet =
        Cli.run("cost", Designs.file(dir, pairs), "--target", "ice40", "--json").ok().json();
    return sheet.getAsJsonObject("estimate").get("flip_flops").getAsLong();
  }
}

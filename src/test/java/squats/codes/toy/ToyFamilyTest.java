package squats.codes.toy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.testing.Cli;
import squats.testing.Designs;

/** A family needs nothing but its package, its templates and its line in the registry. */
class ToyFamilyTest {
  @TempDir Path dir;

  /** Three sensors, so the register has 1 + 24 x 4 bits. */
  @ParameterizedTest
  @CsvSource({"toy, 1, estimate, coma", "toy-xor, 0, estimate, fields", "toy, 1, unique, ml"})
  void itEncodesAndDecodes(String kind, int bit0, String status, String decoder)
      throws IOException {
    Path design = Designs.file(dir, "sensors=3 codebook.bits=97 kind=" + kind);
    String dump = Cli.pipe("a,b,c\n0,0,0\n-3,0,0\n0,0,-3\n", "encode", design, "-").ok().out();
    assertThat(dump).contains("\n000000200000000000000002" + bit0 + "\n");
    assertThat(
            Cli.pipe(dump, "decode", design, "-", "--decoder", decoder).ok().out().lines().skip(1))
        .containsExactly("0,0,1,0,-3," + status, "0,2,2,0,-3," + status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=toy codebook.bits=33",
        "kind=toy-xor sensors=2 codebook.bits=65 output_bits=8"
      })
  @Tag("slow")
  void itRunsThroughItsOwnRtl(String pairs) throws IOException {
    String signal = "1\n0\n0\n-2\n0\n0\n0\n0\n".repeat(20);
    boolean two = pairs.contains("sensors");
    JsonObject summary =
        Cli.pipe(
                two ? "a,b\n" + signal.replace("\n", ",0\n").replace("-2,0", "0,-2") : signal,
                "run",
                Designs.file(dir, pairs),
                "-",
                "-o",
                dir,
                "--json")
            .ok()
            .json();
    assertThat(summary.get("recovered_events").getAsLong()).isEqualTo(40);
    assertThat(summary.get("false_events").getAsLong()).isZero();
    assertThat(summary.getAsJsonObject("cosim").get("codewords_read_alone").getAsInt())
        .isEqualTo(two ? 96 : 48);
  }

  @Tag("slow")
  @Test
  void itsCoreAndItsRelayAreProved() throws IOException {
    assertThat(
            Cli.run(
                    "prove",
                    Designs.file(dir, "kind=toy-xor sensors=2 samples=2 codebook.bits=17"),
                    "-o",
                    dir)
                .ok()
                .err())
        .contains("proved with");
  }

  @Test
  void itsRulesAndItsDecoderAreKnown() throws IOException {
    assertThat(
            Designs.parse(Designs.toml("kind=toy").replaceAll("codebook.bits.*", ""))
                .registerBits())
        .isEqualTo(33);
    assertThatThrownBy(() -> Designs.design("kind=toy")).hasMessageContaining("left out or 33");
    assertThatThrownBy(
            () -> Designs.design("kind=toy-xor sensors=3 codebook.bits=97 " + Designs.DIAMOND))
        .hasMessageContaining("network.links: s0 has several links out");
    Cli.run("evaluate", Designs.file(dir, "kind=toy-xor codebook.bits=33"), "--decoder", "coma")
        .refused("choose one of fields");
    Path pair = Designs.file(dir, "kind=toy-xor sensors=2 codebook.bits=65");
    for (int m = 0; m < 2; m++) {
      Cli.pipe(
              "1\n0\n",
              "encode",
              pair,
              "-",
              "--sensor",
              m,
              "--mark-sensors",
              "-o",
              dir.resolve(m + ".hex"))
          .ok();
    }
    assertThat(Cli.run("merge", pair, dir.resolve("0.hex"), dir.resolve("1.hex")).ok().out())
        .isEqualTo(Cli.pipe("a,b\n1,1\n0,0\n", "encode", pair, "-").out());
    Cli.run("merge", pair, dir.resolve("0.hex"), dir.resolve("0.hex"))
        .refused("sensor 0 a second time");
    assertThat(Cli.run("decode", "--help").out())
        .containsPattern("fields +Reads each sample's field");
  }
}

package squats.io.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.Devices;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.RtlOptions;
import squats.model.family.DesignRules;
import squats.model.family.Models;
import squats.testing.Designs;

class DesignFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      frame.sampels=3 | :8: unknown key "frame.sampels"; did you mean frame.samples?
      adc.seed=3 | did you mean codebook.seed?
      events=9 | :3: frame.events: 9 events cannot occur in 8 samples; use 1 to 8
      samples=2.5 | :2: frame.samples: must be a whole number from 1 to 1073741824, not 2.5
      codebook.bits=7 | :7: codebook.bits: 7 bits are too few for 48 distinct codewords; that takes at least 8
      samples=1024 adc.bits=12 codebook.bits=384 | past the ROM limit
      name=module | "module" is a Verilog or SystemVerilog keyword
      name=logic | keyword
      name=TOP | reserved by Verilator
      name=aclk | one of the core's ports
      name="2fast" | :1: name: must be an identifier
      name=a_sq_adc | must not contain
      kind=golay | must be one of bernoulli, constant-weight
      range=[2,1] | with low below high
      range=[0,inf] | two finite numbers
      baseline=9 | the baseline, 9, is outside the range
      threshold=3 | below 3
      threshold=-1 | at least 0
      interface=twos-complement | needs adc.bits
      levels=1024 interface=thermometer | up to 1023 levels
      adc.bits=3 levels=7 | exactly one of
      format=2 future.key=1 | upgrade squats
      file=x.csv | only with kind
      events== | :3: not valid TOML
      """)
  void refusesWithThePlaceAndTheWayOut(String pairs, String message) {
    assertThatThrownBy(() -> Designs.design(pairs))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesAMissingKey() {
    assertThatThrownBy(() -> Designs.parse("name = 'a'"))
        .hasMessageContaining("codebook.kind: is missing");
    assertThatThrownBy(() -> Designs.parse("name = 'a'\ncodebook.kind = 'hashed'"))
        .hasMessageContaining("frame.samples: is missing");
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> Designs.parse("a = " + "[".repeat(50_000)))
        .hasMessageContaining("nest deeper");
    assertThatThrownBy(() -> Designs.parse("a" + ".a".repeat(5_000) + " = 1"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void hasTheDocumentedDefaults() {
    Design design = Designs.design("");
    assertThat(design.frame()).isEqualTo(new Framing(8, 2, Framing.Overflow.SPILL, 1));
    assertThat(design.adc()).isEqualTo(new Adc(6, -3.5, 3.5, 0, 0, Adc.Interface.BINARY));
    assertThat(design.codebook().seed()).isEqualTo(1);
    assertThat(design.rtl().reset()).isEqualTo(RtlOptions.Reset.SYNC);
  }

  @Test
  void warnsOfAShortRegister() {
    assertThat(DesignRules.warnings(Designs.design(Designs.PAPER_ROM))).isEmpty();
    assertThat(DesignRules.warnings(Designs.design(Designs.PAPER_FINE + " codebook.bits=40")))
        .singleElement()
        .asString()
        .contains("40 bits are short for 3 events");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsAnyEncodingLineEndAndCase(String charset) {
    String text =
        ("# in µV\n" + Designs.toml("overflow=flag")).toUpperCase(Locale.ROOT).replace('Μ', 'µ');
    for (String ending : List.of("\r\n", "\r")) {
      try (Input input =
          Designs.input(text.replace("\n", ending).getBytes(Charset.forName(charset)))) {
        assertThat(Models.of(Devices.design(DesignFile.settings(input))).fingerprint())
            .isEqualTo(Designs.model("overflow=flag").fingerprint());
      }
    }
  }
}

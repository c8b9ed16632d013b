package squats.codes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.Digest;

/**
 * These values are frozen. A change that fails here breaks designs in silicon and dumps on disk.
 */
class KnownAnswerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kind=bernoulli | aaceb8b6a547bc07 | 84317060b7b3ccae
      kind=hashed samples=100 levels=254 events=3 codebook.bits=100 | dc5b2d6219b26e78 | 1d2a84296ca3df01
      kind=hashed samples=16777216 adc.bits=16 events=20 codebook.bits=1599 seed=9 | 6dfe0461aae86aac | 391d905207202134
      kind=hashed samples=1024 adc.bits=12 events=8 codebook.bits=130 | 2fab10c489b56726 | b017ff4eeaf0f6ef
      kind=syndrome samples=4095 adc.bits=12 events=8 | 7132c88e8d11f320 | cc7939862178c685
          kind=syndrome samples=1000000 sensors=9 levels=1 range=[0,2] events=5 | b4f60d4b49bc8489 | 43e9098a7ab3b98a
          kind=syndrome samples=50 frame.groups=3 adc.groups=4 levels=30 | b9c45dffe7d44460 | a7c7f9e883233091
          kind=bernoulli seed=7 codebook.bits=7 | 9ace45adc2f06921 | 01080084e53d3953
      kind=constant-weight codebook.bits=130 threshold=1 | b108b48f73361b4d | 5e4d6aebe5e2d778
      kind=constant-weight events=8 codebook.bits=9 overflow=flag | 95be784186717318 | 06473a6ad75e5595
      """)
  void codewordsAndFingerprintsNeverChange(String pairs, String wordsDigest, String fingerprint) {
    Model model = Designs.model(pairs);
    Shape shape = model.codebook().shape();
    Digest digest = new Digest();
    for (long n = 0; n < shape.size(); n += 1 + shape.size() / 1000) {
      digest.add(Bits.hex(model.codebook().word(shape.event(n)), model.bits()));
    }
    assertThat(digest.hex().substring(0, 16) + " | " + model.fingerprint())
        .as(wordsDigest)
        .isEqualTo(wordsDigest + " | " + fingerprint);
  }
}

package squats.util;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @Test
  void aPluralFollowsTheLastWholeNumberAndLeavesUsersTextAlone() {
    assertThat(Names.format("%,d hit(s) in %.1f%% of %d %s clock(s)", 1200, 1.0, 1, "file(s)"))
        .isEqualTo("1,200 hits in 1.0% of 1 file(s) clock");
    assertThat(Names.count(0, "frame")).isEqualTo("0 frames");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 s",
    "90, 90 s",
    "0.32, 320 ms",
    "0.99999, 1 s",
    "2.56e-6, 2.56 µs",
    "1e-15, 0.001 ps"
  })
  void aTimeGetsItsUnit(double seconds, String text) {
    assertThat(Names.seconds(seconds)).isEqualTo(text);
  }
}

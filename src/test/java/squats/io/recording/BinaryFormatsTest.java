package squats.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.error.InputException;

class BinaryFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ',',
      textBlock =
          """
      |i1, fe 05, -2, 5
      |u1, fe 05, 254, 5
      |b1, 00 01, 0, 1
      <i2, feff 0001, -2, 256
      >u2, fffe 0100, 65534, 256
      >i4, fffffffe 00010000, -2, 65536
      <u4, feffffff 00000100, 4294967294, 65536
      <i8, feffffffffffffff 0000000001000000, -2, 4294967296
      <f2, 00c0 0100, -2, 5.9604644775390625E-8
      >f4, c0000000 3f000000, -2, 0.5
      <f8, 00000000000000c0 000000000000e03f, -2, 0.5
      <f16, 000000000000008000c0000000000000 00000000000000c0fe3f000000000000, -2, 0.75
      """)
  void readsEveryNumpyType(String type, String hex, double first, double second) {
    assertThat(Fixtures.read(Fixtures.npy(type, false, "2,", hex)))
        .containsExactly(List.of(first, second));
  }

  @ParameterizedTest
  @CsvSource({
    "false, '3, 2', 010402050306",
    "true, '3, 2', 010203040506",
    "false, '2, 3', 010203040506",
    "true, '2, 3', 010402050306"
  })
  void readsBothMemoryOrdersAndBothAxes(boolean fortran, String shape, String hex)
      throws IOException {
    byte[] file = Fixtures.npy("|u1", fortran, shape, hex);
    assertThat(Fixtures.read(Fixtures.gzip(file), "2", "col:1"))
        .containsExactly(List.of(4.0, 5.0, 6.0), List.of(1.0, 2.0, 3.0));
    assertThatThrownBy(() -> Fixtures.read(Arrays.copyOf(file, file.length - 1), "1"))
        .hasMessageContaining("cut");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 8, 7e 85, -2, 5",
    "1, 16, feff 0001, -2, 256",
    "1, 24, feffff 010001, -2, 65537",
    "1, 32, feffffff 00000001, -2, 16777216",
    "3, 32, 000000c0 0000003f, -2, 0.5",
    "3, 64, 00000000000000c0 000000000000e03f, -2, 0.5"
  })
  void readsEveryWavType(int tag, int bits, String hex, double first, double second) {
    assertThat(Fixtures.read(Fixtures.wav(tag, false, bits, 1, hex)))
        .containsExactly(List.of(first, second));
    assertThat(Fixtures.read(Fixtures.wav(tag, true, bits, 2, hex)))
        .containsExactly(List.of(first), List.of(second));
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    byte[] wav = Fixtures.wav(1, false, 16, 1, "010002000300");
    for (byte[] file :
        List.of(wav, Fixtures.gzip(wav), Fixtures.npy("<i2", false, "3,", "010002000300"))) {
      for (int length = 0; length < file.length; length++) {
        byte[] cut = Arrays.copyOf(file, length);
        assertThatThrownBy(() -> Fixtures.read(cut))
            .as("%d of %d bytes", length, file.length)
            .isInstanceOf(InputException.class);
      }
    }
  }

  @Test
  void whatIsNoNumberIsNamed() {
    assertThatThrownBy(() -> Fixtures.read(Fixtures.npy("<f4", false, "2,", "00000000 0000c07f")))
        .hasMessageContaining("sample 1: is NaN");
    assertThatThrownBy(() -> Fixtures.read(Fixtures.npy("<u8", false, "1,", "ffffffffffffffff")))
        .hasMessageContaining("beyond 2^53");
    assertThatThrownBy(() -> Fixtures.read(Fixtures.npy("<c8", false, "1,", "0000000000000000")))
        .hasMessageContaining("complex");
    assertThatThrownBy(() -> Fixtures.read(Fixtures.wav(7, false, 8, 1, "00")))
        .hasMessageContaining("compressed");
  }
}

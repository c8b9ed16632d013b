package squats.io.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import squats.devices.chips.ChipPackets;
import squats.io.safe.Input;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.testing.Designs;

class ChipCaptureTest {
  private static final String CHIPS =
      "transport=packets sensors=3 samples=20 levels=14 range=[-7.5,7.5] kind=syndrome sample_clocks=4";

  private final ByteArrayOutputStream link = new ByteArrayOutputStream();
  private Model model = Designs.model(CHIPS);

  /** The example in docs/design/chips.md. */
  @Test
  void aPacketKeepsItsBytes() {
    Register register =
        new Register(new long[] {0xbcf5bc}, true, false, false)
            .withPresent(new SensorSet(0b101), 3);
    byte[] packet = new ChipPackets(model).write(register, 0x1234, 0);
    assertThat(model.fingerprint() + " " + HexFormat.ofDelimiter(" ").formatHex(packet))
        .isEqualTo("21069fc369c67eb3 b4 24 00 0a 3c 6b 73 01 02 72 52 31 65 0c");
    assertThat(new ChipPackets(model).read(packet))
        .contains(new ChipPackets.Packet(register, 0x1234, 0));
  }

  @Test
  void aLostOrChangedByteCostsOnlyItsOwnFrame() {
    for (int at = 0; at < new ChipPackets(model).bytes(); at++) {
      for (int change = 0; change <= Byte.SIZE; change++) {
        link.reset();
        link.writeBytes(packet(0, 0));
        byte[] hit = packet(1, 0);
        hit[at] ^= (byte) (1 << change);
        link.writeBytes(change == Byte.SIZE ? ArrayUtils.remove(hit, at) : hit);
        link.writeBytes(packet(2, 0));
        assertThat(frames()).containsExactly(true, false, true);
      }
    }
  }

  @Test
  void framesKeepTheirNumbersPastTheWrap() {
    IntStream.of(40_000, 65_535, 65_537).forEach(frame -> link.writeBytes(packet(frame, 0)));
    List<Boolean> frames = frames();
    assertThat(IntStream.range(0, frames.size()).filter(frames::get))
        .containsExactly(40_000, 65_535, 65_537);
  }

  @Test
  void aFrameThatLacksAPartIsDropped() {
    model = Designs.model(CHIPS + " frame.groups=2");
    IntStream.of(0, 1, 3, 4, 7, 8, 9, 10).forEach(n -> link.writeBytes(packet(n / 2, n % 2)));
    assertThat(frames()).containsExactly(true, false, false, false, true, false);
  }

  @Test
  void aSecondRunOrAnotherDesignIsRefused() {
    IntStream.of(0, 1, 2, 0).forEach(frame -> link.writeBytes(packet(frame, 0)));
    assertThatThrownBy(this::frames).hasMessageContaining("go back, from 2 to 0");
    model = Designs.model(CHIPS + " range=[-15,15]");
    assertThatThrownBy(this::frames).hasMessageContaining("no valid packet of this design");
  }

  @Test
  void aRestartLateInTheNumbersIsNoGap() {
    IntStream.of(39_998, 39_999, 0, 1, 2).forEach(frame -> link.writeBytes(packet(frame, 0)));
    assertThatThrownBy(this::frames)
        .hasMessageContaining("from 39999 to 0; did the timing system start again?");
  }

  private byte[] packet(int frame, int part) {
    return new ChipPackets(model)
        .write(new Register(new long[] {5}, true, false, false), frame, part);
  }

  /** For each frame, whether it arrived. */
  private List<Boolean> frames() {
    List<Boolean> frames = new ArrayList<>();
    try (Input input = Designs.input(link.toByteArray());
        FrameSource source = Designs.open(input, model)) {
      for (List<Register> frame = source.next(); !frame.isEmpty(); frame = source.next()) {
        frames.add(!frame.get(0).dropped());
      }
    }
    return frames;
  }

  @Test
  void aBannerBeforeAndDamageAtTheEndAreNoReasonToFail() {
    link.writeBytes("boot ok\r\n".repeat(100).getBytes(StandardCharsets.UTF_8));
    link.writeBytes(packet(0, 0));
    link.writeBytes(ArrayUtils.remove(packet(1, 0), 5));
    assertThat(frames()).containsExactly(true, false);
  }
}

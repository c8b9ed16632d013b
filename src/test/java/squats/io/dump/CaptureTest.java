package squats.io.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.model.link.PacketSize;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;

class CaptureTest {
  private static final Model MODEL = Designs.model("output_bits=16 fifo_depth=4 codebook.bits=50");

  private final List<List<Register>> frames = new ArrayList<>();
  private final byte[] capture;

  CaptureTest() {
    Random random = new Random(1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int frame = 0; frame < 60; frame++) {
      List<Register> registers =
          Designs.encode(MODEL, random.ints(8, 0, 14).map(code -> code < 7 ? code : 3).toArray());
      frames.add(frame == 7 ? List.of(Register.droppedMarker(MODEL.bits())) : registers);
      for (int part = 0; part < frames.get(frame).size(); part++) {
        bytes.writeBytes(new Packets(MODEL).write(frames.get(frame).get(part), frame, part));
      }
    }
    capture = bytes.toByteArray();
  }

  private static List<List<Register>> read(byte[] bytes, Model model) {
    try (Input input = Designs.input(bytes);
        FrameSource source = FrameSource.open(input, model)) {
      return Stream.generate(source::next).takeWhile(frame -> !frame.isEmpty()).toList();
    }
  }

  /** The CRC is the common one with the polynomial 7, which gives 0xc0 here. */
  @Test
  void theLayoutIsFrozen() {
    assertThat(
            HexFormat.of()
                .formatHex(
                    new Packets(new PacketSize(12, 0, 1, 4, 0, false, 0), "f0", false)
                        .write(new Register(new long[] {0xabc}, true, true, false), 0x1234, 2)))
        .isEqualTo("bc0a00a302341230");
  }

  @Test
  void soIsTheLayoutWithPresence() {
    Register register =
        new Register(new long[] {0xabc}, true, true, false).withAbsent(SensorSet.of(1));
    Packets packets = new Packets(new PacketSize(12, 0, 1, 4, 3, false, 0), "f0", false);
    byte[] packet = packets.write(register, 0x1234, 2);
    assertThat(HexFormat.of().formatHex(packet)).isEqualTo("bc0a05b3023412ba");
    assertThat(packets.read(packet, 8).orElseThrow().register()).isEqualTo(register);
    assertThat(new Packets(new PacketSize(12, 0, 1, 4, 0, false, 0), "f0", false).read(packet, 8))
        .isEmpty();
    packet[2] ^= 2;
    assertThat(packets.read(packet, 8)).isEmpty();
  }

  @Test
  void aWholeCaptureGivesEveryFrame() {
    assertThat(read(capture, MODEL)).isEqualTo(frames);
  }

  @Property(seed = "7", tries = 300)
  void lostOrAddedBytesDropFramesAndNeverChangeOne(
      @ForAll @IntRange(max = 900) int at, @ForAll @IntRange(min = -30, max = 60) int lost) {
    ByteArrayOutputStream damaged = new ByteArrayOutputStream();
    damaged.write(capture, 0, at);
    int resume = Math.max(0, at + lost);
    damaged.write(capture, resume, capture.length - resume);
    List<List<Register>> got;
    try {
      got = read(damaged.toByteArray(), MODEL);
    } catch (InputException e) {
      assertThat(lost).isNegative();
      assertThat(e).hasMessageContaining("go back");
      return;
    }
    assertThat(got).hasSameSizeAs(frames);
    assertThat(IntStream.range(0, 60).filter(f -> !got.get(f).equals(frames.get(f))))
        .hasSizeLessThan(9)
        .allMatch(f -> got.get(f).get(0).dropped());
  }

  @Test
  void aCutCaptureEndsInADroppedFrameAndAForeignOneIsRefused() {
    List<List<Register>> got = read(Arrays.copyOf(capture, capture.length - 3), MODEL);
    assertThat(got.subList(0, 59)).isEqualTo(frames.subList(0, 59));
    assertThat(got.get(59).get(0).dropped()).isTrue();
    assertThatThrownBy(() -> read(capture, Designs.model("output_bits=16 codebook.bits=50 seed=2")))
        .hasMessageContaining("no packet of this design");
  }

  private static Cli decodeFrames(Path dir, IntStream numbers) throws IOException {
    Path design = Path.of("src/test/resources/faults/late-reset.toml");
    Packets packets = new Packets(Designs.load(design));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    numbers.forEach(
        n -> bytes.writeBytes(packets.write(new Register(new long[1], true, false, false), n, 0)));
    return Cli.run("decode", design, Files.write(dir.resolve("capture.bin"), bytes.toByteArray()));
  }

  @Test
  void aLateResetIsToldFromAGapOrTheDoubtIsStated(@TempDir Path dir) throws IOException {
    decodeFrames(dir, IntStream.concat(IntStream.range(0, 40_000), IntStream.range(0, 10)))
        .refused("from 40000 to 0; was the core reset?");
    assertThat(
            decodeFrames(dir, IntStream.concat(IntStream.range(0, 40_000), IntStream.range(5, 10)))
                .ok()
                .err())
        .contains("warning", "if the core was reset there");
    assertThat(
            decodeFrames(dir, IntStream.range(0, 65_546).filter(n -> n < 65_533 || n > 65_535))
                .ok()
                .err())
        .contains("65,546 frames", "4 dropped")
        .doesNotContain("warning");
  }

  @Test
  void aNumberThatComesTwiceIsRefused(@TempDir Path dir) throws IOException {
    decodeFrames(dir, IntStream.of(0, 0, 1, 2)).refused("go back, from 1 to 0");
    decodeFrames(dir, IntStream.of(0, 0, 0)).refused("go back, from 1 to 0");
    decodeFrames(dir, IntStream.of(0, 1, 2, 2, 3)).refused("go back, from 3 to 2");
    decodeFrames(dir, IntStream.of(0, 1, 2, 900, 2, 3)).refused("go back, from 3 to 2");
  }
}

package squats.io.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.ErrorCorrectingCode;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.SplitMix64;

class CorrectedCaptureTest {
  private static final String WIDE = Designs.SYNDROME_WIDE + " output_bits=8 correct_flips=20";

  @TempDir Path dir;

  private final SplitMix64 random = new SplitMix64(1);

  private List<Register> frames(Model model, int count) {
    Shape shape = model.codebook().shape();
    return IntStream.range(0, count)
        .mapToObj(n -> model.codebook().word(shape.event(random.below((int) shape.size()))))
        .map(bits -> new Register(bits, true, false, false))
        .toList();
  }

  private byte[] flipped(byte[] packet, int flips, int within) {
    for (int bit : random.distinct(flips, within)) {
      packet[bit / 8] ^= (byte) (1 << bit % 8);
    }
    return packet;
  }

  private static List<Register> read(Model model, byte[] bytes) {
    List<Register> registers = new ArrayList<>();
    try (FrameSource source =
        new CaptureReader("capture", new ByteArrayInputStream(bytes), model)) {
      for (List<Register> frame = source.next(); !frame.isEmpty(); frame = source.next()) {
        registers.addAll(frame);
      }
    }
    return registers;
  }

  @Test
  void withoutCorrectingTheCheckIsCrc32FromAnotherStart() {
    ErrorCorrectingCode ecc = new ErrorCorrectingCode(12, 0, 7);
    byte[] packet = Arrays.copyOf("twelve bytes".getBytes(StandardCharsets.UTF_8), 16);
    ecc.close(packet);
    ByteBuffer words = ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN);
    // A start is the same as its XOR on the first word, and the library starts from all ones.
    words.putInt(0, words.getInt(0) ^ ~(int) new SplitMix64(7).next());
    java.util.zip.CRC32 library = new java.util.zip.CRC32();
    library.update(packet, 0, 12);
    assertThat(words.getInt(12)).isEqualTo(~(int) library.getValue());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        WIDE,
        "output_bits=64 correct_flips=1",
        "kind=syndrome output_bits=16",
        "output_bits=32 correct_flips=255"
      })
  void upToTFlipsAreCorrectedAndMoreAreNeverBelieved(String pairs) {
    Model model = Designs.model(pairs);
    Packets packets = new Packets(model);
    int t = model.design().rtl().correctFlips();
    int bits = 8 * packets.size().bodyBytes() + packets.ecc().orElseThrow().checkBits();
    for (Register register : frames(model, t > 100 ? 10 : 300)) {
      int flips = random.below(3) == 0 ? t : random.below(t + 1);
      Packets.Packet packet =
          packets
              .read(flipped(packets.write(register, 5, 0), flips, bits), packets.bytes())
              .orElseThrow();
      assertThat(packet.register()).isEqualTo(register);
      assertThat(packet.corrected()).isEqualTo(flips);
      assertThat(
              packets.read(
                  flipped(packets.write(register, 5, 0), t + 1 + random.below(4), bits),
                  packets.bytes()))
          .isEmpty();
    }
  }

  @Test
  void damageCostsOnlyItsOwnFrames() {
    Model model = Designs.model(WIDE);
    Packets packets = new Packets(model);
    assertThat(8 * packets.bytes()).isEqualTo(448);
    List<Register> sent = new ArrayList<>(frames(model, 400));
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int n = 0; n < sent.size(); n++) {
      byte[] packet = flipped(packets.write(sent.get(n), n, 0), n % 10 == 3 ? 60 : 12, 440);
      int from = n % 10 == 0 ? 20 : n % 10 == 6 ? packet.length : 0;
      line.write(packet, from, packet.length - from);
      line.writeBytes(new byte[n % 10 == 7 ? 1 + n : 0]);
      sent.set(n, from > 0 || n % 10 == 3 ? Register.droppedMarker(model.bits()) : sent.get(n));
    }
    assertThat(read(model, line.toByteArray())).isEqualTo(sent);
  }

  @Test
  void aFrameThatLostAWholePacketIsDropped() {
    Model model = Designs.model("kind=syndrome output_bits=8");
    List<Register> frame = Designs.encode(model, 1, 1, 1, 1, 1, 1);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    IntStream.of(0, 2)
        .forEach(part -> line.writeBytes(new Packets(model).write(frame.get(part), 0, part)));
    assertThat(read(model, line.toByteArray()))
        .containsExactly(Register.droppedMarker(model.bits()));
  }

  @Test
  void aResetAndAnotherDesignAreRefused() {
    Model model = Designs.model(WIDE);
    for (int[] numbers : new int[][] {{0, 1, 2, 0}, {0, 0}, {20_000, 40_000, 0}}) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      IntStream.of(numbers)
          .forEach(n -> line.writeBytes(new Packets(model).write(frames(model, 1).get(0), n, 0)));
      assertThatThrownBy(() -> read(model, line.toByteArray()))
          .hasMessageContaining("was the core reset?");
      assertThatThrownBy(() -> read(Designs.model(WIDE + " threshold=1"), line.toByteArray()))
          .hasMessageContaining("no packet of this design");
    }
  }

  @Test
  void decodeSaysWhatItCorrected() throws IOException {
    Model model = Designs.model(WIDE);
    Path capture =
        Files.write(
            dir.resolve("one.bin"),
            flipped(new Packets(model).write(frames(model, 1).get(0), 0, 0), 7, 440));
    assertThat(Cli.run("decode", Designs.file(dir, WIDE), capture, "--strict").ok().err())
        .contains("corrected 7 flipped bits");
  }

  @Test
  void theExampleInTheDocsHolds() throws IOException {
    Model model =
        Designs.model(
            "kind=syndrome samples=7 events=2 levels=7 range=[0,8] output_bits=8 correct_flips=2");
    byte[] packet =
        new Packets(model).write(Designs.encode(model, 0, 0, 5, 0, 0, 3, 0).get(0), 0x1234, 0);
    assertThat(Files.readString(Path.of("docs/design/flips.md")))
        .contains(model.fingerprint(), HexFormat.ofDelimiter(" ").formatHex(packet));
  }

  @Test
  void aFrameThatLost256PacketsIsDropped() {
    Model model = Designs.model("kind=syndrome samples=1023 events=1 overflow=spill output_bits=8");
    Packets packets = new Packets(model);
    List<Register> words = frames(model, 300);
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    ByteArrayOutputStream cut = new ByteArrayOutputStream();
    for (int part = 0; part < 300; part++) {
      byte[] packet =
          packets.write(new Register(words.get(part).bits(), part == 299, false, false), 0, part);
      whole.writeBytes(packet);
      cut.writeBytes(part < 3 || part > 258 ? packet : new byte[0]);
    }
    assertThat(read(model, whole.toByteArray())).hasSize(300).noneMatch(Register::dropped);
    assertThat(read(model, cut.toByteArray()))
        .containsExactly(Register.droppedMarker(model.bits()));
  }

  @Test
  void aLostByteNeverCostsTheNextPacket() {
    Model model = Designs.model(WIDE);
    Packets packets = new Packets(model);
    List<Register> sent = frames(model, 3);
    for (int lost = 0; lost < packets.bytes(); lost++) {
      ByteArrayOutputStream link = new ByteArrayOutputStream();
      link.writeBytes(packets.write(sent.get(0), 0, 0));
      byte[] hit = packets.write(sent.get(1), 1, 0);
      link.write(hit, 0, lost);
      link.write(hit, lost + 1, hit.length - lost - 1);
      link.writeBytes(packets.write(sent.get(2), 2, 0));
      assertThat(read(model, link.toByteArray())).hasSize(3).endsWith(sent.get(2));
    }
  }
}

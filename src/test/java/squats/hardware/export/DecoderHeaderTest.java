package squats.hardware.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Links;
import squats.testing.Programs;
import squats.util.Bits;

/** The C decoder against the command, under the sanitizers. */
@Tag("slow")
class DecoderHeaderTest {
  private static final String CODES =
      "samples=40 adc.bits=8 range=[0,256] baseline=20 threshold=10 output_bits=16 ";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=list timestamp=count keep=peak measure=['area','width','flags'] packet_registers=2",
        "kind=list output_bits=64 correct_flips=3",
        "kind=packed timestamp=port channels=2 baseline=[20,25] after=1 packet_registers=3 codebook.bits=29",
        "kind=syndrome events=8 timestamp=count frame_sync=true correct_flips=1",
        "kind=syndrome overflow=flag events=5 levels=1 range=[0,80] baseline=0 threshold=0",
        "kind=syndrome events=2 frame.groups=3 adc.groups=2 timestamp=count",
        "kind=syndrome samples=70000 events=4 timestamp=count"
      })
  void itGivesTheCommandsRowsOfDamagedStreams(String pairs) throws IOException {
    String toml = Designs.toml(CODES + pairs);
    Path design =
        Files.writeString(
            dir.resolve("design.toml"),
            pairs.contains("levels=") ? toml.replace("adc.bits = 8\n", "") : toml);
    Cli.run("generate", design, "-o", dir).ok();
    Path decoder =
        Links.compile(
            dir,
            "-O1",
            "-fsanitize=address,undefined",
            "-fno-sanitize-recover=all",
            pairs.contains("measure") ? "-DMEASURED" : "-DPLAIN");
    Random random = new Random(1);
    int spacing = pairs.contains("70000") ? 9000 : 9;
    Path signal =
        Files.write(
            dir.resolve("signal.csv"),
            IntStream.range(0, pairs.contains("70000") ? 700_000 : 4000)
                .mapToObj(
                    i ->
                        (random.nextInt(spacing) == 0 ? random.nextInt(256) : 20)
                            + (pairs.contains("channels") ? " " + (25 + i % 50 / 49 * 90) : ""))
                .toList());
    byte[] sound = Links.packets(design, signal);
    for (int round = 0; round < 25; round++) {
      Path capture =
          Files.write(
              dir.resolve("capture.bin"),
              round == 0
                  ? sound
                  : round % 5 == 0
                      ? forged(Designs.load(design), sound, random)
                      : damaged(sound, random));
      List<String> rows = Links.rows(design, capture, "--live");
      assertThat(Programs.run(dir, decoder, capture).lines().toList())
          .as("round %d", round)
          .isEqualTo(rows)
          .hasSizeGreaterThan(round == 0 ? 50 : 0);
    }
  }

  @Test
  void aFrameThatIsTooLongForItIsDropped() throws IOException {
    Path design = Designs.file(dir, CODES + "kind=list events=1 timestamp=count");
    Cli.run("generate", design, "-o", dir).ok();
    Path signal =
        Files.write(
            dir.resolve("signal.csv"),
            IntStream.range(0, 80).mapToObj(i -> i < 3 || i == 50 ? "99" : "20").toList());
    Path capture = Files.write(dir.resolve("capture.bin"), Links.packets(design, signal));
    assertThat(Programs.run(dir, Links.compile(dir, "-DDUT_DECODER_REGISTERS=2"), capture).lines())
        .containsExactly("0,0,-1,-1,7", "50,0,0,99,0");
  }

  /** With flips, cuts, junk, idle bytes and resets. */
  private static byte[] damaged(byte[] sound, Random random) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int n = 0, at = random.nextInt(2) * random.nextInt(99); n < 12; n++) {
      byte[] piece =
          Arrays.copyOfRange(
              sound, at, Math.min(sound.length, at + 1 + random.nextInt(sound.length / 4)));
      random
          .ints(random.nextInt(4), 0, 8 * piece.length)
          .forEach(bit -> piece[bit / 8] ^= (byte) (1 << bit % 8));
      line.writeBytes(piece);
      byte[] junk = new byte[random.nextInt(3) * random.nextInt(60)];
      if (random.nextBoolean()) {
        random.nextBytes(junk);
      }
      line.writeBytes(junk);
      at =
          random.nextInt(6) == 0
              ? 0
              : (at + piece.length + random.nextInt(3) * random.nextInt(200)) % sound.length;
    }
    return line.toByteArray();
  }

  /**
   * Valid packets, as faulty hardware would send them: some are markers, and some have a wrong bit.
   */
  private static byte[] forged(Model model, byte[] sound, Random random) {
    Packets packets = new Packets(model);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int end = packets.bytes(); end <= sound.length; end += packets.bytes()) {
      Packets.Packet packet = packets.read(sound, end).orElseThrow();
      List<Register> registers = new ArrayList<>(packet.registers());
      Bits.flip(registers.get(0).bits(), random.nextInt(model.bits()), random.nextInt(3) / 2);
      if (packet.register().last() && random.nextInt(9) == 0) {
        registers.set(registers.size() - 1, Register.droppedMarker(model.bits()));
      }
      line.writeBytes(packets.write(registers, packet.frame(), packet.part()));
    }
    return line.toByteArray();
  }
}

package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.devices.chips.ChipPackets;
import squats.model.codebook.Events;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

/** One relay between chips, clock by clock. A frame is 200 clocks, and it waits for one more. */
class ChipRelayTest {
  private static final int FRAME = 200;

  @TempDir Path dir;

  private final Model model =
      Designs.model("sensors=2 kind=syndrome samples=200 transport=packets");
  private final ChipPackets packets = new ChipPackets(model);
  private final long[] rows = new long[12 * FRAME];
  private String counts;

  @Test
  void sendsAtOnceWhenAllAreInAndElseAtTheDeadline() throws IOException {
    syncs(0, 1, 2, 3);
    send(0, FRAME + 10, packet(0, 0));
    send(1, 2 * FRAME - 30, packet(1, 0));
    send(0, 2 * FRAME + 10, packet(0, 1));
    send(1, 3 * FRAME + 10, packet(1, 1));
    send(0, 3 * FRAME + 10, packet(0, 2));
    send(1, 3 * FRAME + 50, packet(1, 2));
    assertThat(run()).containsExactly("0: 0-1", "1: 0", "2: 0-1");
    assertThat(counts).isEqualTo("late 0 1, damaged 0 0");
  }

  @Test
  void dropsAndCountsWhatIsDamagedRepeatedOrOnTheWrongInput() throws IOException {
    syncs(0, 1, 2, 3, 4, 5);
    byte[] flipped = packet(0, 0);
    flipped[5] ^= 1;
    send(0, FRAME, flipped);
    send(1, FRAME, packet(1, 0));
    send(1, FRAME + 40, packet(1, 0));
    send(0, 2 * FRAME, Arrays.copyOf(packet(0, 1), 7));
    send(0, 2 * FRAME + 7, packet(0, 1));
    send(1, 2 * FRAME, packet(0, 1));
    send(1, 3 * FRAME, packet(1, 9));
    send(0, 3 * FRAME, Arrays.copyOfRange(packet(0, 2), 1, packets.bytes()));
    assertThat(run()).containsExactly("0: 1", "1: 0", "2: ", "3: ");
    assertThat(counts).isEqualTo("late 0 2, damaged 3 1");
  }

  @Test
  void aBabblingInputHarmsNoOther() throws IOException {
    syncs(0, 1, 2, 3, 4);
    byte[] noise = new byte[rows.length];
    new Random(1).nextBytes(noise);
    send(0, 0, noise);
    IntStream.range(0, 3).forEach(frame -> send(1, (frame + 1) * FRAME, packet(1, frame)));
    assertThat(run()).containsExactly("0: 1", "1: 1", "2: 1");
    assertThat(counts).matches("late 0 0, damaged \\d{3,} 0");
  }

  @Test
  void forgetsWhatItHoldsWhenTheNumbersStartAgain() throws IOException {
    syncs(5, 6, 5, 6, 7, 8);
    send(0, 2 * FRAME + 10, packet(0, 6));
    send(1, 4 * FRAME + 10, packet(1, 6));
    assertThat(run()).containsExactly("6: 1");
  }

  @Test
  void oneWrongNumberLosesNothingThatItHolds() throws IOException {
    syncs(0, 1, 9000, 3, 4, 5);
    send(0, FRAME + 10, packet(0, 0));
    send(1, 2 * FRAME + 50, packet(1, 0));
    assertThat(run()).startsWith("0: 0-1");
  }

  private Register register(int sensor, int frame) {
    return new Register(model.codebook().word(Events.of(sensor, frame, 1)), true, false, false)
        .withPresent(SensorSet.of(sensor), 2);
  }

  private byte[] packet(int sensor, int frame) {
    return packets.write(register(sensor, frame), frame, 0);
  }

  private void syncs(int... numbers) {
    for (int n = 0; n < numbers.length; n++) {
      rows[n * FRAME] |= (2L * numbers[n] + 1) << 18;
    }
  }

  private void send(int input, int clock, byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      rows[clock + i] |= (bytes[i] & 0xffL) << 8 * input | 1L << 16 + input;
    }
  }

  /** Each packet's frame and sensors. It must be the sum of just those. */
  private List<String> run() throws IOException {
    Cli.run(
            "generate",
            Designs.file(dir, "sensors=2 kind=syndrome samples=200 transport=packets"),
            "--node",
            "sink",
            "-o",
            dir)
        .ok();
    Files.write(dir.resolve("rows.hex"), LongStream.of(rows).mapToObj(Long::toHexString).toList());
    Path bench = Path.of("src/test/resources/network/relay_alone.v").toAbsolutePath();
    Programs.run(
        dir,
        "iverilog",
        "-Prelay_alone.ROWS=" + rows.length,
        "-o",
        "sim",
        bench,
        "-c",
        "dut_sink.f");
    List<String> lines =
        Programs.run(dir, "vvp", "-n", "sim")
            .lines()
            .filter(line -> !line.contains("$finish"))
            .toList();
    counts = lines.get(lines.size() - 1);
    ChipPackets.Receiver receiver = packets.new Receiver();
    List<String> sent = new ArrayList<>();
    for (String line : lines.subList(0, lines.size() - 1)) {
      receiver
          .take(Integer.parseInt(line))
          .ifPresent(
              packet -> {
                SensorSet named = packet.register().present(2);
                assertThat(packet)
                    .isEqualTo(
                        packets
                            .read(
                                packets.merge(
                                    named.stream()
                                        .mapToObj(m -> register(m, (int) packet.frame()))
                                        .toList(),
                                    packet.frame(),
                                    0))
                            .orElseThrow());
                sent.add(packet.frame() + ": " + named);
              });
    }
    return sent;
  }
}

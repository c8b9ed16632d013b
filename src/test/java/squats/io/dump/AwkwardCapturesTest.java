package squats.io.dump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Bits;

class AwkwardCapturesTest {
  private static final Path LINKS = Path.of("src/test/resources/faults/links");

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"' '|''", "', '|0x", "'\n'|''", "'\r\n'|0x"})
  void aTerminalsLogOfHexBytesDecodesAsTheBytesDo(String between, String prefix)
      throws IOException {
    String[] words = Files.readString(LINKS.resolve("terminal-log.txt")).strip().split("\\s+");
    Path design = LINKS.resolve("terminal-log.toml");
    Cli raw =
        Cli.run(
                "decode",
                design,
                Files.write(dir.resolve("bytes"), HexFormat.of().parseHex(String.join("", words))))
            .ok();
    String log = prefix + String.join(between + prefix, words);
    assertThat(Cli.pipe(log, "decode", design, "-").ok().out())
        .isEqualTo(raw.out())
        .contains("5,0,55,94,94,unique");
    assertThat(Cli.pipe(log + "\nOK", "decode", design, "-").exits(2).err())
        .contains("\"OK\" is no byte");
  }

  /**
   * The search skips most of the junk, and must still find the packets whose trailers are damaged.
   */
  @Test
  void packetsWithManyFlipsAreFoundAfterLongJunk() throws IOException {
    Path design = LINKS.resolve("many-flips.toml");
    Model model = Designs.load(design);
    Packets packets = new Packets(model);
    byte[] junk = new byte[30_000];
    new Random(1).nextBytes(junk);
    Path file = Files.write(dir.resolve("capture"), junk);
    Cli.run("decode", design, file).refused("holds no packet");
    for (int frame = 0; frame < 5; frame++) {
      byte[] packet =
          packets.write(
              new Register(new long[Bits.longs(model.bits())], true, false, false), frame, 0);
      packet[packets.size().bodyBytes() - 1] ^= (byte) (frame == 3 ? 0 : 0xff);
      Files.write(file, packet, StandardOpenOption.APPEND);
    }
    assertThat(Cli.run("decode", design, file, "--strict").ok().err())
        .contains("5 frames: 5 unique");
  }

  @Test
  void theManualStatesWhatNoReaderCanNotice() throws IOException {
    assertThat(
            Cli.run("decode", LINKS.resolve("other-design.toml"), LINKS.resolve("other-design.bin"))
                .ok()
                .out())
        .contains("unique");
    assertThat(Path.of("docs/hardware/output.md"))
        .content()
        .contains("only one byte of the fingerprint");
    assertThat(Path.of("docs/data/decoding.md")).content().contains("if two are swapped");
  }
}

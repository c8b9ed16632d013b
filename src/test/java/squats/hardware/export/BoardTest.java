package squats.hardware.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.hardware.tools.Child;
import squats.hardware.tools.Lint;
import squats.testing.Cli;
import squats.testing.Programs;
import squats.util.Names;

class BoardTest {
  private static final Path BOARD = Path.of("examples/board").toAbsolutePath();
  private static final Path DESIGN = BOARD.resolve("capture.toml");
  private static final int FRAME = 1024;

  @TempDir Path dir;
  private Path rtl;

  @BeforeEach
  void generate() {
    rtl = dir.resolve("my board");
    Cli.run("generate", DESIGN, "-o", rtl).ok();
  }

  @Test
  void theVerilogIsSilentInVerilator() throws IOException {
    // Verilator cuts a file's path at its first blank, so it gets copies under plain names.
    for (String file : List.of("uart_tx.v", "board.v", "testbench.v")) {
      Files.copy(BOARD.resolve(file), rtl.resolve(file));
    }
    assertThat(
            Lint.remarks(rtl, "--timing", "-f", "capture.f", "uart_tx.v", "board.v", "testbench.v"))
        .isEmpty();
  }

  @Test
  void eventsOnThePinsComeOutOfTheUart() throws IOException {
    // Both ends of a frame, an empty frame, a spill, a burst that fills the FIFO, and a frame after
    // it.
    int[] codes = new int[9 * FRAME];
    Random random = new Random(1);
    Arrays.setAll(codes, i -> 112 + random.nextInt(33));
    int[] events = {0, 1023, 2050, 2051, 2052, 2500, 2501, 3000, 8 * FRAME + 7};
    List<String> expected = new ArrayList<>();
    for (int at : events) {
      codes[at] = (145 + random.nextInt(223)) % 256;
      expected.add(Names.format("%d,0,%d,%d,%3$d,unique", at / FRAME, at % FRAME, codes[at]));
    }
    Arrays.fill(codes, 3 * FRAME, 3 * FRAME + 200, 255);
    Files.write(dir.resolve("codes.txt"), IntStream.of(codes).mapToObj(String::valueOf).toList());

    Programs.run(dir, "bash", "-c", "\"$0\" \"$1\" <codes.txt", BOARD.resolve("simulate"), rtl);
    List<String> rows =
        Cli.run("decode", DESIGN, rtl.resolve("capture.bin")).ok().out().lines().skip(1).toList();
    assertThat(rows.stream().filter(row -> !row.startsWith("3,")))
        .containsExactlyElementsOf(expected);
    assertThat(rows.stream().filter(row -> row.startsWith("3,")))
        .isNotEmpty()
        .allMatch(row -> row.endsWith(",dropped"));
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void buildsABitstreamOnlyIfTheClockIsMet() {
    assertThat(Programs.run(dir, BOARD.resolve("build"), rtl)).contains("PASS at 12.00 MHz");
    assertThat(rtl.resolve("board.bin")).isNotEmptyFile();

    Child.Result missed = Programs.attempt(dir, BOARD.resolve("build"), rtl, 400);
    assertThat(missed.status()).isNotZero();
    assertThat(missed.output()).contains("FAIL at 400.00 MHz");
    assertThat(rtl.resolve("board.bin")).doesNotExist();
  }

  @Test
  void twoSensorsAndARelayTalkOverUarts() throws IOException {
    Path network = BOARD.resolve("network");
    Cli.run("generate", network.resolve("chips.toml"), "-o", dir).ok();
    Files.write(
        dir.resolve("codes.txt"),
        IntStream.range(0, 3 * 511)
            .mapToObj(i -> (i % 511 == 0 ? 200 : 128) + " " + (i % 511 == 510 ? 31 : 128))
            .toList());
    Programs.run(dir, "bash", "-c", "\"$0\" . 1 <codes.txt", network.resolve("simulate"));
    assertThat(
            Cli.run("decode", network.resolve("chips.toml"), dir.resolve("capture.bin"))
                .ok()
                .out()
                .lines()
                .skip(1))
        .containsExactly(
            "0,0,0,200,200,unique",
            "0,1,510,31,31,unique",
            "1,0,0,200,200,partial",
            "1,1,,,,partial",
            "2,0,0,200,200,unique",
            "2,1,510,31,31,unique");

    List<String> lint = new ArrayList<>(List.of("--timing", "-f", "chips.f"));
    for (String file :
        List.of(
            "../uart_tx.v",
            "uart_rx.v",
            "timing_rx.v",
            "sensor_board.v",
            "relay_board.v",
            "testbench.v")) {
      lint.add(
          Files.copy(network.resolve(file), dir.resolve(Path.of(file).getFileName()))
              .getFileName()
              .toString());
    }
    assertThat(Lint.remarks(dir, lint.toArray(String[]::new))).isEmpty();
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void eachBoardOfTheNetworkBuilds() {
    Cli.run("generate", BOARD.resolve("network/chips.toml"), "-o", dir).ok();
    assertThat(Programs.run(dir, BOARD.resolve("network/build"), dir).split("PASS at 12.00 MHz"))
        .hasSize(4);
    assertThat(Stream.of("s0.bin", "s1.bin", "a.bin").map(dir::resolve))
        .allSatisfy(file -> assertThat(file).isNotEmptyFile());
  }
}

package squats.io.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Links;
import squats.util.Names;

/** Stamped packets, and what {@code decode} makes of their losses. */
class TimestampTest {
  private static final String CORE =
      "samples=8 events=1 adc.bits=8 range=[0,256] baseline=20 kind=list output_bits=8 timestamp=count ";
  private static final String GAP = ",-1,-1,7";

  @TempDir Path dir;

  @Test
  void thePacketsOfTheManualAreFrozen() {
    Register register = new Register(new long[] {0x164}, true, false, false).withTime(0x91a0);
    assertThat(
            Stream.of("", "packet_registers=2")
                .map(
                    more ->
                        HexFormat.ofDelimiter(" ")
                            .formatHex(
                                new Packets(Designs.model(CORE + more))
                                    .write(register, 0x1234, 0))))
        .containsExactly(
            "a0 91 00 00 00 00 64 01 a9 00 34 12 2f 4e 0c d0 26",
            "64 01 00 00 a0 91 00 00 00 00 01 a9 00 34 12 2f 9e c3 99 dd");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 64, 40_000, 65_535, 65_536, 1L << 40})
  void anOutageOfAnyLengthIsOneRow(long frames) throws IOException {
    assertThat(rows(CORE, frames(CORE, 0, 1, 2 + frames)))
        .containsExactly(
            "1,0,0,100,0", "9,0,0,100,0", "16,0" + GAP, 8 * frames + 17 + ",0,0,100,0");
  }

  @Test
  void aResetStartsARunEvenIfItsFirstFramesAreLost() throws IOException {
    assertThat(rows(CORE, frames(CORE, 0, 0, 1, 5, 3)))
        .containsExactly(
            "1,0,0,100,0",
            "1,1,0,100,0",
            "9,1,0,100,0",
            "16,1" + GAP,
            "41,1,0,100,0",
            "0,2" + GAP,
            "25,2,0,100,0");
  }

  @Test
  void aGreetingBeforeThePacketsIsPassedOver() throws IOException {
    for (int lines : new int[] {1, 100}) {
      byte[] greeting = "booting v1.2, ready\r\n".repeat(lines).getBytes(UTF_8);
      assertThat(rows(CORE, ArrayUtils.addAll(greeting, frames(CORE, 0, 1))))
          .containsExactly("1,0,0,100,0", "9,0,0,100,0");
    }
  }

  @Test
  void aWaveformGoesOnAfterAReset() throws IOException {
    StringBuilder vcd =
        new StringBuilder(
            "$timescale 1ns $end\n$scope module tb $end\n$var wire 1 c aclk $end\n$var wire 1 r aresetn $end\n$var wire 1 v m_axis_tvalid $end\n$var wire 1 y m_axis_tready $end\n$var wire 8 d m_axis_tdata $end\n$upscope $end\n$enddefinitions $end\n");
    byte[] run = frames(CORE, 0, 1);
    for (int clock = 0; clock < 2 * (run.length + 1); clock++) {
      int at = clock % (run.length + 1) - 1;
      vcd.append(
          Names.format(
              "#%d%n0c%n1y%n%dr%n%dv%nb%s d%n#%d%n1c%n",
              2 * clock,
              at < 0 ? 0 : 1,
              at < 0 ? 0 : 1,
              Integer.toBinaryString(at < 0 ? 0 : run[at] & 0xff),
              2 * clock + 1));
    }
    assertThat(
            Cli.pipe(vcd.toString(), "decode", Designs.file(dir, CORE), "-")
                .ok()
                .out()
                .lines()
                .skip(1)
                .map(row -> row.replaceAll(".*unique,", "")))
        .containsExactly("1,0", "9,0", "1,1", "9,1");
  }

  @Test
  void planTakesTheSourceAsTheDesignFileSpellsIt() {
    assertThat(
            Cli.run("plan", "--array", 64, "--events", 2, "--output-bits", 8, "--timestamp", "port")
                .ok()
                .out())
        .contains("timestamp = \"port\"");
  }

  @Test
  void timeGoesOnWhereTheStampWraps() throws IOException {
    long wrap = 1L << 45;
    assertThat(rows(CORE, frames(CORE, wrap - 1, wrap)))
        .containsExactly(8 * wrap - 7 + ",0,0,100,0", 8 * wrap + 1 + ",0,0,100,0");
  }

  @Test
  void noFlippedBitGivesAWrongRow() throws IOException {
    byte[] line = frames(CORE, 0, 1, 2);
    for (int bit = 8 * line.length / 3; bit < 16 * line.length / 3; bit += 5) {
      byte[] flipped = line.clone();
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      assertThat(rows(CORE, flipped)).containsExactly("1,0,0,100,0", "8,0" + GAP, "17,0,0,100,0");
    }
  }

  @Test
  void packetsWithoutStampsAreRefusedThoughTheyHaveTheSameLength() throws IOException {
    String stamped = CORE + "events=3 output_bits=64";
    byte[] plain = frames(stamped + " timestamp=none", 0, 1);
    assertThat(plain).hasSameSizeAs(frames(stamped, 0, 1));
    Cli.run("decode", Designs.file(dir, stamped), Files.write(dir.resolve("plain.bin"), plain))
        .refused("holds no packet");
  }

  @Test
  void aLiveCaptureWithoutStampsStartsLateAndGoesOnAfterAReset() throws IOException {
    String plain = CORE + "timestamp=none";
    Path capture = Files.write(dir.resolve("capture.bin"), frames(plain, 500, 502, 0));
    assertThat(Cli.run("decode", Designs.file(dir, plain), capture, "--live").ok().out().lines())
        .containsExactly(
            "frame,sensor,index,code,value,status,run",
            "500,0,1,100,100,unique,0",
            "501,,,,,dropped,0",
            "502,0,1,100,100,unique,0",
            "0,0,1,100,100,unique,1");
  }

  @Test
  void aSignalKeepsItsGapsAndRefusesAReset() throws IOException {
    Path design = Designs.file(dir, CORE);
    Cli.run(
            "decode",
            design,
            Files.write(dir.resolve("gap.bin"), frames(CORE, 0, 3)),
            "--signal",
            dir.resolve("signal.csv"))
        .ok();
    List<String> samples = Files.readAllLines(dir.resolve("signal.csv"));
    assertThat(samples.subList(samples.size() - 32, samples.size()).lastIndexOf("100"))
        .isEqualTo(25);
    Cli.run(
            "decode",
            design,
            Files.write(dir.resolve("reset.bin"), frames(CORE, 0, 0)),
            "--signal",
            dir.resolve("signal.csv"))
        .refused("run 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "columns=4 rows=4 output_bits=8 timestamp=port | time,channel;3,1;70000,6 | 3,0,1,1,0,1,0,1;70000,0,6,1,0,2,1,1;3,1,1,1,0,1,0,1;70000,1,6,1,0,2,1,1",
        "samples=2 sensors=2 transport=packets sample_clocks=40 timestamp=port | 0 0;0 1;0 0;2 0 | 1,0,1,4,0;3,0,0,5,0;1,1,1,4,0;3,1,0,5,0"
      })
  void arraysAndChipsGoOnAfterAReset(String pairs, String recording, String wanted)
      throws IOException {
    Path design = Designs.file(dir, pairs);
    byte[] run =
        Links.packets(
            design,
            Files.writeString(dir.resolve("recording.csv"), recording.replace(';', '\n') + "\n"));
    assertThat(rows(pairs, ArrayUtils.addAll(run, run))).containsExactly(wanted.split(";"));
  }

  @Test
  void aNameThatPromisesAnotherFormatIsRefused() throws IOException {
    Path capture = Files.write(dir.resolve("capture.bin"), frames(CORE, 0));
    Cli.run("decode", Designs.file(dir, CORE), capture, "-o", dir.resolve("events.H5"))
        .refused(".csv or .npy");
    assertThat(dir.resolve("events.H5")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "timestamp=count, rtl.output_bits",
    "timestamp=port output_bits=8 sensors=2, network.sensors",
    "timestamp=count output_bits=8 columns=4, port"
  })
  void aStampThatCannotBeIsRefused(String pairs, String cause) throws IOException {
    Cli.run("generate", Designs.file(dir, pairs), "-o", dir).refused("rtl.timestamp", cause);
  }

  /** The packets of these frames, each with the code 100 at index 1. */
  private static byte[] frames(String pairs, long... numbers) {
    Model model = Designs.model(pairs);
    Register register = Designs.encode(model, 20, 100, 20, 20, 20, 20, 20, 20).get(0);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    LongStream.of(numbers)
        .forEach(n -> line.writeBytes(new Packets(model).write(register.withTime(8 * n), n, 0)));
    return line.toByteArray();
  }

  private List<String> rows(String pairs, byte[] line) throws IOException {
    return Links.rows(Designs.file(dir, pairs), Files.write(dir.resolve("capture.bin"), line));
  }
}

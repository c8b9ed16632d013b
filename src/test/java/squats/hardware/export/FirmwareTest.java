package squats.hardware.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.design.Design;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.encode.SensorSet;
import squats.model.family.Models;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.Bits;
import squats.util.Names;

class FirmwareTest {
  private static final Path DRIVER = Path.of("src/test/resources/export/encode.c").toAbsolutePath();
  private static final String WARNINGS = " -Wall -Wextra -Wconversion -pedantic -Werror -I. ";

  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "overflow=flag kind=bernoulli codebook.bits=67 threshold=1",
        "baseline=-3.5 output_bits=8",
        "baseline=3.5 samples=1 events=1 output_bits=8",
        "samples=11 frame.groups=3 sensors=3 output_bits=32",
        "sensors=11 kind=hashed output_bits=16 presence_port=true",
        "adc.groups=4 levels=14 codebook.bits=37",
        "kind=hashed codebook.bits=67",
        "kind=hashed samples=11 frame.groups=2 adc.groups=2 sensors=5 codebook.bits=75",
        "kind=syndrome samples=40 events=3 output_bits=16 correct_flips=5",
        "kind=syndrome samples=11 frame.groups=3 adc.groups=2 sensors=5 output_bits=64 presence_port=true",
        "kind=syndrome samples=31 events=4 levels=1 range=[0,2]",
        "kind=syndrome samples=1000000 adc.bits=16 events=1",
        "kind=hashed adc.bits=8 range=[-128,128] threshold=9 keep=peak window=3 tracking=1",
        "kind=syndrome adc.bits=8 range=[-128,128] threshold=20 keep=peak polarity=negative",
        "kind=hashed adc.bits=8 range=[-128,128] threshold=5 tracking=5 polarity=positive",
        Designs.LADDER + " keep=peak window=2",
        "kind=list samples=16 events=3 output_bits=8",
        "kind=list adc.bits=8 range=[-128,128] threshold=9 keep=peak window=3 tracking=4 measure=['area','width','flags'] samples=100",
        "kind=list adc.bits=3 range=[0,8] keep=peak measure=['flags'] events=1",
        "kind=packed samples=700 adc.bits=9 range=[-256,256] threshold=30 output_bits=16 packet_registers=3",
        "kind=packed samples=40 end_zeros=0 gap_order=0 step_order=0 codebook.bits=17 before=2 after=3 polarity=negative",
        "kind=hashed samples=90 output_bits=32 packet_registers=4",
        "kind=toy codebook.bits=33",
        "toy_hold_off=3 keep=peak",
        "kind=toy-xor sensors=2 codebook.bits=65",
        Designs.HASHED_WIDE,
        Designs.HASHED_HUGE + " samples=1000000 sensors=3"
      })
  @Tag("slow")
  void encodesAsTheModelDoes(String pairs) throws IOException {
    Model model = Designs.model(pairs);
    Cli.run("generate", Designs.file(dir, pairs), "-o", dir).ok();
    compile("gcc -std=c99 -fsanitize=undefined -fno-sanitize-recover=all", model);
    compare(model);
  }

  @Test
  void servesCppToo() throws IOException {
    for (String pairs : List.of("output_bits=16", "kind=hashed", "kind=syndrome output_bits=8")) {
      Cli.run("generate", Designs.file(dir, pairs), "-o", dir).ok();
      compile("g++ -std=c++11", Designs.model(pairs));
      compare(Designs.model(pairs));
    }
  }

  @Test
  void aLargeTableLeavesOnlyTheSizes() throws IOException {
    Cli.run("generate", Designs.file(dir, Designs.PAPER_FINE + " samples=330"), "-o", dir).ok();
    assertThat(dir.resolve("dut_codebook.c")).doesNotExist();
    Files.writeString(
        dir.resolve("sizes.c"),
        "#include \"dut.h\"\n_Static_assert(!DUT_HAS_ENCODER && DUT_SAMPLES == 330 && DUT_REGISTER_BYTES == 13, \"sizes\");\n");
    assertThat(Programs.run(dir, "gcc", "-Wall", "-fsyntax-only", "sizes.c")).isEmpty();
  }

  private void compile(String compiler, Model model) {
    String line =
        compiler
            + WARNINGS
            + "-o encode"
            + (Models.blueprint(model).hasCSource() ? " dut_codebook.c" : "");
    assertThat(
            Programs.run(
                dir, Stream.concat(Stream.of(line.split(" +")), Stream.of(DRIVER)).toArray()))
        .isEmpty();
  }

  /** Dense and sparse stretches, codes past the top, and a short last frame. */
  private void compare(Model model) {
    Design design = model.design();
    int levels = design.adc().levels();
    int sensor = design.network().sensors() - 1;
    List<Register> registers = new ArrayList<>();
    SensorInput encoder = SensorInput.of(design, new Encoder(model, sensor, registers::add));
    List<Object> command = new ArrayList<>(List.of(dir.resolve("encode"), sensor));
    Random random = new Random(1);
    for (int i = 0; i < 3001; i++) {
      boolean event = random.nextInt(i < 500 && design.frame().samples() < 10_000 ? 2 : 200) == 0;
      int resting =
          design.adc().zero()
              + (design.pulses().tracking() > 0 ? i / 200 + (i > 2000 ? 40 : 0) : 0);
      int code = event ? random.nextInt(levels + 3) : resting;
      command.add(code);
      encoder.code(Math.min(code, levels));
    }
    encoder.finish();

    List<String> expected =
        new ArrayList<>(
            List.of(model.fingerprint() + " " + design.frame().samples() + " " + model.bits()));
    long frame = 0;
    long part = 0;
    List<Register> held = new ArrayList<>();
    for (Register register : registers) {
      held.add(register.withPresent(SensorSet.of(sensor), sensor + 1));
      boolean complete = register.last() || held.size() == design.rtl().packetRegisters();
      expected.add(
          Names.format(
              "%s %d %d %s",
              Bits.hex(register.bits(), (model.bits() + 7) / 8 * 8),
              register.last() ? 1 : 0,
              register.overflow() ? 1 : 0,
              design.rtl().outputBits() == 0 || !complete
                  ? ""
                  : HexFormat.of().formatHex(new Packets(model).write(held, frame, part))));
      frame += register.last() ? 1 : 0;
      part = register.last() ? 0 : part + (complete ? 1 : 0);
      held = complete ? new ArrayList<>() : held;
    }
    assertThat(Programs.run(dir, command.toArray()).lines()).containsExactlyElementsOf(expected);
    assertThat(Programs.attempt(dir, dir.resolve("encode"), sensor + 1).status()).isEqualTo(2);
  }
}

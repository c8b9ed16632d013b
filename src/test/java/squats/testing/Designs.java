package squats.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.devices.Devices;
import squats.devices.base.Codec;
import squats.devices.base.Impairments;
import squats.devices.base.Simulation;
import squats.devices.serial.SerialCodec;
import squats.devices.serial.SerialHardware;
import squats.devices.serial.cosim.Script;
import squats.devices.serial.cosim.Stimulus;
import squats.hardware.cosim.Bench;
import squats.hardware.cosim.Cosim;
import squats.hardware.cosim.Verdict;
import squats.hardware.cosim.Verilator;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.Rtl;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Lint;
import squats.io.design.DesignFile;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.io.safe.OutputDirectory;
import squats.model.array.ArrayModel;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Encoder;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.family.ArrayRules;
import squats.model.family.Keys;
import squats.model.family.Models;
import squats.util.Progress;

/** Designs for tests, written as {@code key=value} pairs over a small default. */
public final class Designs {
  /** The paper's setting at rate 1. */
  public static final String PAPER_FINE =
      "samples=100 events=3 overflow=flag levels=254 range=[-2.0,2.0] kind=bernoulli codebook.bits=100";

  /** The paper's setting at rate 0.5. */
  public static final String PAPER_ROM =
      PAPER_FINE + " levels=14 interface=thermometer codebook.bits=50";

  public static final String HASHED_SMALL = PAPER_FINE + " kind=hashed";
  public static final String HASHED_WIDE =
      "samples=1024 events=8 adc.bits=12 range=[-32768,32768] threshold=2000 kind=hashed codebook.bits=384";
  public static final String SYNDROME_WIDE =
      "samples=4095 events=8 adc.bits=12 range=[-32768,32768] threshold=2000 kind=syndrome";
  public static final String HASHED_HUGE =
      "samples=65536 events=8 adc.bits=16 range=[-32768,32768] kind=hashed codebook.bits=512";

  /** For three sensors: paths of different lengths, and relays that can lose all their inputs. */
  public static final String LADDER =
      "references=[-9,-1,0.5,2,3,7,20] values=[-12,-4,0,1,2.5,5,11,30] threshold=1";

  public static final String DIAMOND =
      "links=['s0->a','s0->b','s1->a','s1->sink','s2->b','s2->c','a->c','b->c','b->sink','c->sink']";

  private static final String DEFAULT =
      "name=dut samples=8 events=2 levels=6 range=[-3.5,3.5] kind=constant-weight codebook.bits=48";

  /** The default of a design that has {@code columns}. */
  private static final String ARRAY = "name=dut events=2 kind=disjunct";

  private Designs() {}

  public static ArrayModel array(String pairs) {
    return ArrayRules.model(settings(pairs));
  }

  public static Settings settings(String pairs) {
    try (Input input = input(toml(pairs).getBytes(UTF_8))) {
      return DesignFile.settings(input);
    }
  }

  /** A later pair replaces an earlier one, and a key's table may be left out. */
  public static String toml(String pairs) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String pair :
        ((pairs.contains("columns=") ? ARRAY : DEFAULT) + " " + pairs).strip().split(" +")) {
      String[] parts = pair.split("=", 2);
      String path =
          Keys.all().stream()
              .map(Key::path)
              .filter(p -> p.endsWith("." + parts[0]))
              .filter(p -> pairs.contains("columns=") || !p.equals("array.skew"))
              .findFirst()
              .orElse(parts[0]);
      values.put(
          path, parts[1].matches("(?!true$|false$)[a-zA-Z_].*") ? '"' + parts[1] + '"' : parts[1]);
      if (path.equals("adc.bits")) {
        values.remove("adc.levels");
      }
    }
    if (values.containsKey("adc.references") && !pairs.contains("range=")) {
      values.remove("adc.range");
    }
    if (values.containsKey("adc.references") && !pairs.contains("levels=")) {
      values.remove("adc.levels");
    }
    String kind = values.get("codebook.kind").replace("\"", "");
    if (kind.equals("packed") && !pairs.contains("events=")) {
      values.remove("frame.events");
    }
    if (kind.equals("syndrome") || (kind.equals("list") && !pairs.contains("codebook.bits"))) {
      values.remove("codebook.bits");
    }
    return values.entrySet().stream()
        .map(e -> e.getKey() + " = " + e.getValue() + "\n")
        .collect(Collectors.joining());
  }

  public static Design design(String pairs) {
    return parse(toml(pairs));
  }

  public static Model model(String pairs) {
    return Models.of(design(pairs));
  }

  /** The design for sampled signals in a file. */
  public static Model load(Path file) {
    try (Input input = Input.of(file)) {
      return DesignFile.model(Devices.design(DesignFile.settings(input)), file);
    }
  }

  public static SerialHardware hardware(String pairs) {
    return Devices.serial(design(pairs));
  }

  /** A file of registers, as the design's device reads it. */
  public static FrameSource open(Input input, Model model) {
    return new SerialCodec(Devices.serial(model)).open(new Codec.Capture(input, false, 0));
  }

  /** Plays a script to a single core in Verilator. */
  public static Verdict simulate(Model model, Path rtl, Consumer<Stimulus> script) {
    Simulation simulation =
        new Simulation(new Verilator(), 1, Optional.empty(), Impairments.ASSUMED, Progress.NONE);
    Bench bench =
        new Script(model, simulation, rtl).bench(Devices.serial(model).harness(), false, script);
    return new Cosim(rtl, simulation.simulator(), 1).run(List.of(bench));
  }

  public static Design parse(String toml) {
    try (Input input = input(toml.getBytes(UTF_8))) {
      return Devices.design(DesignFile.settings(input));
    }
  }

  /** Bytes as a user's file, which messages call "standard input". */
  public static Input input(byte[] content) {
    return Input.of(Path.of("-"), new ByteArrayInputStream(content));
  }

  /** Writes the design into a directory. */
  public static Path file(Path directory, String pairs) throws IOException {
    return Files.writeString(Files.createTempFile(directory, "design ", ".toml"), toml(pairs));
  }

  /** Generates the model's RTL into a directory. */
  public static RtlFiles generate(Model model, Path directory) {
    Rtl rtl = Devices.serial(model).rtl();
    try (OutputDirectory out = new OutputDirectory(directory, "test")) {
      Generator.write(rtl.listed(), out);
      out.commit();
    }
    return RtlFiles.read(rtl.whole(), directory);
  }

  /** Lints a design's RTL, and runs its co-simulation in four states and its own testbench. */
  public static void verify(Path directory, String pairs) throws IOException {
    Path design = file(directory, pairs);
    Cli.run("generate", design, "-o", directory, "--testbench").ok();
    assertThat(Lint.remarks(directory, "--default-language", "1364-2005", "-f", "dut.f")).isEmpty();
    Cli.run("cosim", design, "--rtl", directory, "--simulator", "icarus", "--frames", 20).ok();
    Programs.run(directory, "iverilog", "-o", "tb", "dut_sq_tb.v", "-c", "dut.f");
    assertThat(Programs.run(directory, "vvp", "-n", "tb")).contains("PASS");
  }

  /**
   * Generates a design into a directory, plants a fault in one file, and returns the design file.
   */
  public static Path mutant(Path directory, String pairs, String file, String right, String wrong)
      throws IOException {
    generate(model(pairs), directory);
    String text = Files.readString(directory.resolve(file));
    assertThat(text).contains(right);
    Files.writeString(directory.resolve(file), text.replace(right, wrong));
    return file(directory, pairs);
  }

  /** The registers of one sensor's codes. */
  public static List<Register> encode(Model model, int... codes) {
    List<Register> registers = new ArrayList<>();
    Encoder encoder = new Encoder(model, 0, registers::add);
    IntStream.of(codes).forEach(encoder::code);
    encoder.finish();
    return registers;
  }
}

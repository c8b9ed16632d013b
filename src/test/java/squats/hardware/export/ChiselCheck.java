package squats.hardware.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.model.encode.Encoder;
import squats.model.encode.Register;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;

/** Runs under the Maven profile {@code chisel}, which puts Scala on the tests' class path. */
@Tag("slow")
class ChiselCheck {
  private static final String PLAIN = "name=plain overflow=flag";
  private static final String FULL =
      "name=full sensors=2 reset=async fifo_depth=16 clocks=2 threshold_port=true frame_sync=true";
  private static final String ARRAY = "name=grid columns=12 events=12 mask_port=true";
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path dir;

  @Test
  void wrappedCoresSimulateAsTheModelSays() throws IOException {
    Path rtl = dir.resolve("generated files");
    Cli.run("generate", Designs.file(dir, PLAIN), "-o", rtl).ok();
    Cli.run("generate", Designs.file(dir, FULL), "-o", rtl).ok();
    Cli.run("generate", Designs.file(dir, ARRAY), "-o", rtl).ok();
    Cli.run(
            "generate",
            Designs.file(dir, "name=chips sensors=2 transport=packets sample_clocks=4"),
            "-o",
            rtl)
        .ok();
    String plugin =
        Stream.of(CLASS_PATH.split(File.pathSeparator))
            .filter(jar -> jar.contains("chisel-plugin"))
            .findFirst()
            .orElseThrow();
    assertThat(
            java(
                "scala.tools.nsc.Main",
                "-usejavacp",
                "-Xplugin:" + plugin,
                "-language:reflectiveCalls",
                "-deprecation",
                "-Werror",
                rtl.resolve("plain.scala"),
                rtl.resolve("full.scala"),
                rtl.resolve("grid.scala"),
                rtl.resolve("chips_s0.scala"),
                rtl.resolve("chips_sink.scala"),
                Path.of("src/test/resources/export/Bench.scala").toAbsolutePath()))
        .isEmpty();

    Random random = new Random(1);
    int[][] codes = new int[3][];
    Arrays.setAll(
        codes,
        lane ->
            IntStream.range(0, 96)
                .map(i -> random.nextInt(3) == 0 ? random.nextInt(7) : 3)
                .toArray());
    String output = java("Bench", rtl, list(codes[0]), list(codes[1]), list(codes[2]));

    assertThat(beats(output, 0)).isEqualTo(Designs.encode(Designs.model(PLAIN), codes[0]));
    assertThat(beats(output, 2))
        .containsExactly(new Register(new long[] {0x90801}, true, false, false));
    List<Register> first = sensor(0, codes[1]);
    List<Register> second = sensor(1, codes[2]);
    assertThat(beats(output, 1))
        .isEqualTo(
            IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i).plus(second.get(i), Designs.model("").sum()))
                .toList());
  }

  /** The bench sets the threshold port to 1. */
  private static List<Register> sensor(int sensor, int[] codes) {
    List<Register> registers = new ArrayList<>();
    Encoder encoder = new Encoder(Designs.model(FULL + " adc.threshold=1"), sensor, registers::add);
    IntStream.of(codes).forEach(encoder::code);
    return registers;
  }

  private static List<Register> beats(String output, int core) {
    return output
        .lines()
        .filter(line -> line.startsWith("beat " + core))
        .map(line -> Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)))
        .map(
            beat ->
                new Register(
                    new long[] {beat >>> 3}, (beat & 1) != 0, (beat & 2) != 0, (beat & 4) != 0))
        .toList();
  }

  private static String list(int[] codes) {
    return IntStream.of(codes).mapToObj(String::valueOf).collect(Collectors.joining(","));
  }

  private String java(Object... arguments) {
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            "." + File.pathSeparator + CLASS_PATH);
    return Programs.run(dir, Stream.concat(java, Stream.of(arguments)).toArray());
  }
}

package squats.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.error.InputException;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Names;

class ApiTest {
  @TempDir Path dir;

  @Test
  void samplesComeBackThroughMemoryAndThroughFiles() throws IOException {
    Squats design = Squats.load(Designs.file(dir, ""));
    List<EncodedFrame> frames = design.encode(new double[] {1, 2, 3, 0, 0, 0, 0, 0, 0, -3});
    assertThat(frames.stream().map(frame -> frame.registers().size())).containsExactly(2, 1);
    List<DecodedFrame> decoded = design.decode(frames);
    assertThat(decoded.get(1))
        .isEqualTo(new DecodedFrame(1, "unique", List.of(new Event(0, 1, 0, -3))));

    design.encode(
        Files.writeString(dir.resolve("in.txt"), "1\n2\n3\n0\n0\n0\n0\n0\n0\n-3\n"),
        dir.resolve("dump.hex"));
    List<DecodedFrame> fromFile = new ArrayList<>();
    design.decode(dir.resolve("dump.hex"), fromFile::add);
    assertThat(fromFile).isEqualTo(decoded);
    assertThat(design.generate(dir.resolve("rtl"))).isNotEmpty().allMatch(Files::isRegularFile);
  }

  @Test
  void badInputIsNamed() throws IOException {
    Squats design = Squats.load(Designs.file(dir, "overflow=flag"));
    assertThatThrownBy(() -> design.encode(new double[] {0, Double.NaN}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("samples[0][1]");
    assertThatThrownBy(
            () ->
                design.decode(
                    List.of(new EncodedFrame(List.of(BigInteger.ONE.shiftLeft(48)), false, false))))
        .hasMessageContaining("wider than 48");
    assertThatThrownBy(
            () ->
                design.decode(
                    List.of(
                        new EncodedFrame(List.of(BigInteger.ONE, BigInteger.ONE), false, false))))
        .hasMessageContaining("past its limit");
  }

  @Test
  void noPublicSignatureNamesAnInnerPackage() {
    List<String> members =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("squats.api", "squats.bounds", "squats.error")
                .stream()
                .map(JavaClass::reflect)
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .flatMap(
                    type ->
                        Stream.<Executable>concat(
                            Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
                .map(Executable::toGenericString)
                .toList();
    assertThat(members)
        .anyMatch(member -> member.contains("Squats.evaluate"))
        .noneMatch(Pattern.compile("squats\\.(?!api|bounds|error)").asPredicate());
  }

  private static Squats inCode() {
    return Squats.of(
        Map.of(
            "name",
            "dut",
            "frame.samples",
            8,
            "frame.events",
            2,
            "adc.levels",
            6,
            "adc.range",
            new double[] {-3.5, 3.5},
            "codebook.kind",
            "constant-weight",
            "codebook.bits",
            48));
  }

  @Test
  void aDesignInCodeIsTheSameAsItsFile() throws IOException {
    Squats design =
        inCode()
            .with(
                Map.of(
                    "network.sensors",
                    2,
                    "network.links",
                    List.of("s0 -> sink", "s1 -> sink"),
                    "noise.zero_to_one",
                    1e-7));
    Path file = Files.writeString(dir.resolve("d.toml"), design.toToml());
    assertThat(Squats.load(file).toToml()).isEqualTo(design.toToml());
    assertThat(design.eventCodes()).containsExactly(0, 1, 2, 4, 5, 6);
    assertThat(Cli.run("codebook", file).ok().out())
        .isEqualTo(Cli.run("codebook", Designs.file(dir, "sensors=2")).out())
        .contains(Names.format("\n1,7,5,%012x\n", design.codeword(1, 7, 5)));
    assertThat(
            design
                .with(Map.of("adc.levels", Optional.empty(), "adc.bits", BigInteger.TWO))
                .eventCodes())
        .hasSize(3);
    assertThatThrownBy(() -> design.with(Map.of("frame.sample", 3)))
        .hasMessageContaining("did you mean frame.samples?");
    assertThatThrownBy(() -> design.with(Map.of("frame.events", 17)))
        .hasMessageContaining("design: frame.events: 17 events cannot occur");
    assertThatThrownBy(() -> design.with(Map.of("name", 'c')))
        .hasMessageContaining("not a Character");
    assertThatThrownBy(() -> design.codeword(0, 0, 3)).hasMessageContaining("3 is no event");
  }

  @Test
  @Tag("slow")
  void figuresAreThoseOfTheCommands() throws IOException {
    Path file = Designs.file(dir, "codebook.bits=12");
    Squats design = Squats.load(file).withDecoder("coma").withSeed(5);
    Figures trials = design.evaluate(Trials.of(500).source("burst").events(1).flips(0.1, 0));
    JsonObject command =
        Cli.run(
                "evaluate",
                file,
                "--frames",
                500,
                "--source",
                "burst",
                "--events",
                1,
                "-q",
                0.1,
                "--decoder",
                "coma",
                "--seed",
                5,
                "--json")
            .ok()
            .json();
    assertThat(trials.number("wrong_frames"))
        .isPositive()
        .isEqualTo(command.get("wrong_frames").getAsDouble());
    assertThat(trials.number("wrong_rate_95.1")).isGreaterThan(trials.number("wrong_rate"));
    assertThatThrownBy(() -> trials.number("wrong_frame"))
        .hasMessageContaining("did you mean wrong_frames?");
    assertThat(design.cost("ecp5").json() + "\n")
        .isEqualTo(Cli.run("cost", file, "--target", "ecp5", "--json").out());
    assertThatThrownBy(() -> design.cost("gowin")).hasMessageContaining("one of ice40");
    Figures cosim = inCode().cosim();
    assertThat(cosim.passed()).isTrue();
    assertThat(cosim.number("codewords_read_alone")).isEqualTo(48);
  }

  @Test
  void aCustomDecoderIsUsedAndJudged() {
    Squats design = inCode().with(Map.of("frame.overflow", "flag"));
    List<EncodedFrame> frames = design.encode(new double[] {0, 2, 0, -1});
    List<Event> truth = design.decode(frames).get(0).events();
    assertThat(design.withDecoder(register -> register.candidates(0)).decode(frames))
        .containsExactly(new DecodedFrame(0, "estimate", truth));
    assertThat(design.withDecoder(register -> truth.subList(0, 1)).decode(frames).get(0).status())
        .isEqualTo("gave-up");
    assertThat(
            design
                .with(Map.of("noise.zero_to_one", 1e-9))
                .withDecoder(register -> truth.subList(0, 1))
                .decode(frames)
                .get(0)
                .status())
        .isEqualTo("gave-up");
    List<BigInteger> spilled = inCode().encode(new double[] {1, 2, 3, 1}).get(0).registers();
    List<EncodedFrame> swapped =
        List.of(new EncodedFrame(List.of(spilled.get(1), spilled.get(0)), false, false));
    assertThat(
            inCode()
                .withDecoder(register -> register.candidates(0))
                .decode(swapped)
                .get(0)
                .status())
        .isEqualTo("inconsistent");
    assertThat(
            design
                .withDecoder(register -> List.of())
                .evaluate(Trials.of(50).source("uniform"))
                .number("wrong_frames"))
        .isEqualTo(50);
    assertThatThrownBy(
            () -> design.withDecoder(register -> List.of(new Event(0, 8, 1, 0))).decode(frames))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("index: must be from 0 to 7");
    assertThat(
            design
                .withDecoder(register -> List.of(truth.get(0), truth.get(1), truth.get(0)))
                .decode(frames))
        .containsExactly(new DecodedFrame(0, "gave-up", truth));
  }

  @Test
  void anyCommandRunsInTheProgram() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InputStream design = new ByteArrayInputStream(inCode().toToml().getBytes(UTF_8));
    assertThat(Commands.run(design, out, out, "codebook", "-")).isZero();
    assertThat(out.toString(UTF_8)).hasLineCount(49);
    assertThat(Commands.run(design, out, out, "merge")).isEqualTo(2);
  }
}

package squats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.bounds.Bounds;
import squats.error.InputException;
import squats.error.ToolException;
import squats.testing.Designs;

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

  /** Lines may be added to that file, and never changed or removed. */
  @Test
  void thePublicApiIsAsReleased() throws IOException {
    List<String> members =
        Stream.of(
                Squats.class,
                Event.class,
                EncodedFrame.class,
                DecodedFrame.class,
                Bounds.class,
                InputException.class,
                ToolException.class)
            .flatMap(
                type ->
                    Stream.<Executable>concat(
                        Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors())))
            .filter(member -> Modifier.isPublic(member.getModifiers()))
            .map(Executable::toGenericString)
            .sorted()
            .toList();
    assertThat(members)
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-api.txt")));
    assertThat(members)
        .noneMatch(
            member -> Pattern.compile("squats\\.(?!api|bounds|error)").matcher(member).find());
  }
}

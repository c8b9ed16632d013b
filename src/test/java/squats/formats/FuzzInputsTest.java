package squats.formats;

import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import java.util.stream.Stream;
import static org.assertj.core.api.Assertions.assertThat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
/** Replays the fuzzer's inputs: its seeds must be read, and those that once broke a parser refused. */
class FuzzInputsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) { return files.filter(Files::isRegularFile).sorted().toList(); }
  }

  @ParameterizedTest @MethodSource("inputs")
  void isReadOrRefused(Path file) {
    assertThat(FuzzTarget.reads(file.getParent().getFileName().toString(), file)).isEqualTo(file.getFileName().toString().startsWith("seed"));
  }
}

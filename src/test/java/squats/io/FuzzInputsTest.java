package squats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import squats.error.InputException;
import squats.testing.Designs;

/**
 * Replays the fuzzer's inputs: its seeds must be read, and those that once broke a parser refused.
 */
class FuzzInputsTest {
  static List<Path> inputs() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/fuzz"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @Test
  void nestingCannotBeHidden() {
    String strings = "a = [" + ("[".repeat(20) + "'''\n" + "]".repeat(20) + "\n''',").repeat(3000);
    for (String toml : List.of(strings, "a.".repeat(100_000) + "a = 1")) {
      assertThatThrownBy(() -> Designs.parse(toml))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("deeper than the limit");
    }
  }

  @Test
  void aBadEscapeIsRefusedWithItsLineWhereverItStands() {
    for (String escape : List.of("\\E", "\\UFFFFFFFF", "\\uD800")) {
      for (String place :
          List.of("[\"?\"]", "[[\"?\"]]", "\"?\" = 1", "a = \"?\"", "a = {\"?\" = 1}")) {
        assertThatThrownBy(() -> Designs.parse("format = 1\n" + place.replace("?", escape)))
            .isInstanceOf(InputException.class)
            .hasMessageContaining(":2: not valid TOML");
      }
    }
    assertThatThrownBy(() -> Designs.parse("name = \"\\u12\""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not valid TOML");
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void isReadOrRefused(Path file) {
    assertThat(FuzzTarget.reads(file.getParent().getFileName().toString(), file))
        .isEqualTo(file.getFileName().toString().startsWith("seed"));
  }
}

package squats.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.error.InputException;
import squats.testing.Cli;
import squats.testing.Designs;

class SharedWiresTest {
  private static final String ARRAY = "columns=8 rows=8 events=2";

  @TempDir Path dir;

  private Squats load() throws IOException {
    return Squats.load(Designs.file(dir, ARRAY));
  }

  @Test
  void everyPairComesBackAndACrowdIsNeverCertainOfAFalseHit() throws IOException {
    SharedWires wires = load().array().orElseThrow();
    assertThat(wires.channels()).isEqualTo(64);
    for (int a = 0; a < 64; a++) {
      for (int b = a + 1; b < 64; b++) {
        assertThat(wires.encode(a, b)).isEqualTo(wires.encode(a).or(wires.encode(b)));
        assertThat(wires.decode(wires.encode(a, b)))
            .isEqualTo(new DecodedClock(0, "unique", List.of(a, b), List.of()));
      }
    }
    DecodedClock crowd = wires.decode(wires.encode(0, 9, 18, 27, 37, 46, 51, 60));
    assertThat(crowd.possible()).isNotEmpty();
    assertThat(crowd.certain()).isSubsetOf(0, 9, 18, 27, 37, 46, 51, 60);
  }

  @Test
  void aDumpOfTheCommandIsReadWithItsClocks() throws IOException {
    Path hits = Files.writeString(dir.resolve("hits.csv"), "clock,channel\n5,3\n5,60\n70000,7\n");
    Path dump = dir.resolve("dump.hex");
    Cli.run("encode", Designs.file(dir, ARRAY), hits, "-o", dump).ok();
    List<DecodedClock> clocks = new ArrayList<>();
    load().array().orElseThrow().decode(dump, clocks::add);
    assertThat(clocks)
        .containsExactly(
            new DecodedClock(5, "unique", List.of(3, 60), List.of()),
            new DecodedClock(70000, "unique", List.of(7), List.of()));
  }

  @Test
  void eachSortRefusesTheOthersMethods() throws IOException {
    assertThat(Squats.load(Designs.file(dir, "")).array()).isEmpty();
    Squats array = load();
    assertThatThrownBy(() -> array.encode(new double[8]))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("array()");
    SharedWires wires = array.array().orElseThrow();
    assertThatThrownBy(() -> wires.encode(64)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> wires.decode(BigInteger.ONE.shiftLeft(array.registerBits())))
        .isInstanceOf(InputException.class);
  }
}

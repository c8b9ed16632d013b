package squats.io.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import squats.io.safe.Input;
import squats.testing.Cli;
import squats.testing.Designs;

class ColumnRangeTest {
  private static final String TABLE = "time,a,b,c,2-3\n0.0,1,2,3,4\n0.1,5,6,7,8\n0.2,1,1,1,1\n";

  private static List<String> names(String... wanted) {
    try (Input input = Designs.input(TABLE.getBytes(StandardCharsets.UTF_8))) {
      return Signal.open(input).select(List.of(wanted)).columns().stream()
          .map(Column::name)
          .toList();
    }
  }

  @Test
  void aRangeIsItsPositionsUnlessAColumnHasThatName() {
    assertThat(names("3-4", "a")).containsExactly("b", "c", "a");
    assertThat(names("2-3")).containsExactly("2-3");
    assertThat(names("col:1-3")).containsExactly("time", "a", "b");
  }

  @Test
  void aRangeOutsideTheSamplesIsRefused() {
    assertThatThrownBy(() -> names("4-2")).hasMessageContaining("end before they begin");
    assertThatThrownBy(() -> names("4-9999999"))
        .hasMessageContaining("no sample column \"column 6\"");
    assertThatThrownBy(() -> names("1-2")).hasMessageContaining("no sample column \"column 1\"");
  }

  @Test
  void manyColumnsSuggestSensors() {
    Cli.pipe(TABLE, "plan", "--from", "-").refused("4 sample columns", "--sensors");
  }
}

package squats.hardware.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.error.ToolException;
import squats.hardware.tools.Child;
import squats.testing.ToolOutput;

class SolverLogTest {
  private static final String REACHED = "at (\\w+) in step (\\d+)\\.";

  @ParameterizedTest
  @ValueSource(strings = {"12", "13", "testing"})
  void reachedCoversAreRead(String suite) {
    SolverLog log = log(0, ToolOutput.of(suite, "covers-reached.txt"));
    assertThat(log.broken()).isEmpty();
    assertThat(log.reached(4))
        .containsExactlyInAnyOrder(
            "a_sample_is_taken_with_a_beat",
            "an_event_reaches_the_register",
            "one_event_too_many",
            "a_frame_ends_after_a_stall");
  }

  @ParameterizedTest
  @ValueSource(strings = {"12", "13", "testing"})
  void whatBrokeIsNamed(String suite) {
    assertThat(log(1, ToolOutput.of(suite, "assert-failed.txt")).broken())
        .containsExactly("stays_low");
    assertThat(log(1, ToolOutput.of(suite, "cover-unreached.txt")).broken())
        .containsExactly("rises");
  }

  @Test
  void aCoverThatIsNotSeenReachedIsNoPass() {
    for (String text :
        List.of(
            ToolOutput.edited("covers-reached.txt", REACHED, "$1, step $2"),
            ToolOutput.edited("covers-reached.txt", ".*one_event_too_many.*", ""))) {
      assertThatThrownBy(() -> log(0, text).reached(4))
          .isInstanceOf(ToolException.class)
          .hasMessageContaining("all 4 covers");
    }
  }

  @Test
  void theStatusAndTheTextMustAgree() {
    for (SolverLog log :
        List.of(
            log(0, ""),
            log(0, ToolOutput.of("assert-failed.txt")),
            log(0, ToolOutput.edited("assert-failed.txt", "FAILED", "PASSED")),
            log(1, ToolOutput.of("covers-reached.txt")),
            log(1, ToolOutput.edited("assert-failed.txt", "Assert failed", "Violation")))) {
      assertThatThrownBy(log::broken).isInstanceOf(ToolException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"12", "13", "testing"})
  void aModelWithoutAssertionsProvesNothing(String suite) {
    String model = ToolOutput.of(suite, "model-notes.smt2");
    assertThat(SolverLog.count(model, "cover")).isEqualTo(2);
    assertThatThrownBy(() -> SolverLog.count(model, "assert"))
        .isInstanceOf(ToolException.class)
        .hasMessageContaining("any assert statement");
  }

  private static SolverLog log(int status, String text) {
    return new SolverLog(new Child.Result(status, text));
  }
}

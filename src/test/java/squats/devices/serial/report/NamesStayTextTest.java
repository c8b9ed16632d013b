package squats.devices.serial.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.devices.base.Provenance;
import squats.model.encode.Model;
import squats.testing.Designs;
import squats.testing.Programs;

class NamesStayTextTest {
  @TempDir Path dir;

  @Test
  void aColumnNameCannotEndTheScript() {
    Model model = Designs.model("");
    String data =
        PlotData.of(
                model,
                List.of("</script><!--"),
                OptionalDouble.empty(),
                new Traces(model.design(), 1),
                new FrameLog(1))
            .text();
    assertThat(data).doesNotContain("<");
    assertThat(JsonParser.parseString(data).getAsJsonObject().get("columns").getAsString())
        .isEqualTo("</script><!--");
  }

  @Test
  void aShellReadsTheCommandBack() {
    List<String> words = List.of("run", "it's $HOME; `x` \\ *", "", "s0->a", "~", "tab\tand\nline");
    String script = "squats() { printf '%s|' \"$@\"; }; " + new Provenance("", words).command();
    assertThat(Programs.run(dir, "bash", "-c", script)).isEqualTo(String.join("|", words) + "|");
  }
}

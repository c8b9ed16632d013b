package squats.hardware.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.Devices;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.testing.Cli;
import squats.testing.Designs;

/** A port that cosim holds still is a port that it does not check. */
@Tag("slow")
class EveryInputTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "threshold_port=true frame_sync=true keep=peak fifo_depth=4 clocks=2",
        "sensors=3 threshold_port=true frame_sync=true " + Designs.DIAMOND,
        "sensors=3 threshold_port=true frame_sync=true fifo_depth=4 " + Designs.DIAMOND,
        "kind=syndrome sensors=2 transport=packets sample_clocks=8 threshold_port=true",
        "columns=9 mask_port=true fifo_depth=4 clocks=2"
      })
  void cosimMovesEveryInputOfEveryTop(String pairs) throws IOException {
    Path design = Designs.file(dir, pairs);
    Path rtl = dir.resolve("rtl");
    Cli.run("generate", design, "-o", rtl).ok();
    List<Path> marks = new ArrayList<>();
    for (Unit top : Devices.of(Designs.settings(pairs), design).hardware().rtl().tops()) {
      StringBuilder watch = new StringBuilder();
      for (Port port :
          top.ports().stream().filter(port -> port.input() && !port.clock()).toList()) {
        Path mark = dir.resolve(top.name() + "." + port.name());
        marks.add(mark);
        watch.append(
            """
            reg [1023:0] was_PORT;
            integer moves_PORT = 0, file_PORT;
            always @(posedge aclk) begin
              was_PORT <= PORT;
              if (was_PORT != PORT) moves_PORT <= moves_PORT + 1;
              if (was_PORT != PORT && moves_PORT == 3) file_PORT = $fopen("MARK", "w");
            end
            """
                .replace("PORT", port.name())
                .replace("MARK", mark.toString()));
      }
      Path file = rtl.resolve(top.name() + ".v");
      Files.writeString(file, Files.readString(file).replace("endmodule", watch + "endmodule"));
    }
    Cli.run("cosim", design, "--rtl", rtl).ok();
    assertThat(marks).isNotEmpty().allMatch(Files::exists);
  }

  @ParameterizedTest
  @ValueSource(strings = {"peaks.toml", "groups-peak-fifo.toml"})
  void peaksPassWithAPortAndUnderOverload(String design) {
    Cli.run("cosim", Path.of("src/test/resources/faults/links", design), "--frames", 50).ok();
  }
}

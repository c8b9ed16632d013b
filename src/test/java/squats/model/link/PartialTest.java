package squats.model.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import squats.api.Squats;
import squats.testing.Cli;
import squats.testing.Designs;

/** A sensor that is cut off does not look like silence. */
@Tag("slow")
class PartialTest {
  private static final String DESIGN = "sensors=3 events=3 codebook.bits=96";

  /** Format 2, as its first release wrote it. It must decode for good. */
  private static final String DUMP =
      """
      // squats-dump format=2 fingerprint=d46d350e504dcdcf bits=96
      1422756e8aa944480a2983ad // absent=1
      000000000000000000000000 // absent=1
      // end frames=2 registers=2 samples=12
      """;

  @TempDir Path dir;

  private Path dump(Path design, int sensor, String... flags) {
    Path dump = dir.resolve(sensor + "-" + flags.length + ".hex");
    Cli.pipe(
            "0\n2\n" + "0\n".repeat(10),
            Stream.concat(
                    Stream.of("encode", design, "-", "--sensor", sensor, "-o", dump),
                    Stream.of(flags))
                .toArray())
        .ok();
    return dump;
  }

  @Test
  void mergeMarksTheSensorsThatNoDumpHas() throws IOException {
    Path design = Designs.file(dir, DESIGN);
    Path first = dump(design, 0, "--mark-sensors");
    assertThat(Cli.run("merge", design, first, dump(design, 2, "--mark-sensors"), first).ok().out())
        .isEqualTo(DUMP);
    assertThat(Cli.pipe(DUMP, "decode", design, "-", "--strict").exits(1).out().lines().skip(1))
        .containsExactly(
            "0,0,1,5,2,partial", "0,1,,,,partial", "0,2,1,5,2,partial", "1,1,,,,partial");
    assertThat(Cli.pipe(DUMP, "merge", design, "-", dump(design, 1, "--mark-sensors")).ok().out())
        .contains("format=1")
        .isEqualTo(
            Cli.run("merge", design, dump(design, 0), dump(design, 1), dump(design, 2)).out());
    assertThat(Cli.run("merge", design, first, dump(design, 1)).ok().err())
        .contains("1-0.hex marks no sensor as absent");
    List<List<Integer>> absent = new ArrayList<>();
    Squats.load(design).decodeNetwork(first, (frame, sensors) -> absent.add(sensors));
    assertThat(absent).containsExactly(List.of(1, 2), List.of(1, 2));
  }

  @Test
  void wrongMarksAreNotBelieved() throws IOException {
    Path design = Designs.file(dir, DESIGN);
    for (String list : List.of("3", "2-1", "1,", "1-", "0-99")) {
      Cli.pipe(DUMP.replace("absent=1", "absent=" + list), "decode", design, "-")
          .refused(":2: absent=" + list);
    }
    assertThat(Cli.pipe(DUMP.replace("absent=1", "absent=0-1"), "decode", design, "-").ok().err())
        .contains("1 partial, 1 inconsistent");
  }

  @Test
  void aFailedLinkMakesExactlyItsFramesPartial() throws IOException {
    Cli run =
        Cli.pipe(
                "a,b\n" + ("1,0\n0,-2\n" + "0,0\n".repeat(6)).repeat(100),
                "run",
                Designs.file(dir, "sensors=2"),
                "-",
                "-o",
                dir,
                "--fail",
                "s0@10-59",
                "--strict")
            .exits(1);
    assertThat(run.err()).contains("50 unique, 50 partial");
    assertThat(Files.readAllLines(dir.resolve("events.csv")))
        .contains(
            "9,0,0,4,1,unique",
            "10,0,,,,partial",
            "10,1,1,1,-2,partial",
            "59,0,,,,partial",
            "60,0,0,4,1,unique")
        .hasSize(201);
    assertThat(Files.readString(dir.resolve("registers.hex"))).contains("format=2");
  }

  @Test
  void aCaptureSaysThatItCannotTell() throws IOException {
    Path design = Designs.file(dir, DESIGN);
    assertThat(Cli.pipe(DUMP.replaceAll(" ?//.*", ""), "decode", design, "-").ok().err())
        .contains("does not say which sensors");
    assertThat(Cli.pipe(DUMP, "decode", design, "-").ok().err()).doesNotContain("does not say");
  }
}

package squats.model.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.devices.serial.core.Core;
import squats.model.design.Framing;
import squats.testing.Cli;
import squats.testing.Designs;

class NetworkTest {
  @TempDir Path dir;

  private Path column(int sensor, int samples) throws IOException {
    return Files.writeString(
        dir.resolve("s" + sensor + "-" + samples + ".txt"),
        IntStream.range(0, samples)
            .mapToObj(i -> (i % 9 == sensor ? 1 + i % 3 : 0) + "\n")
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"kind=hashed", "frame.groups=3", "adc.groups=2 kind=hashed"})
  void mergingIsTheSameInAnyOrderAndWithDuplicates(String pairs) throws IOException {
    Path design = Designs.file(dir, "sensors=3 events=3 codebook.bits=96 " + pairs);
    Path[] dumps = new Path[3];
    for (int m = 0; m < 3; m++) {
      dumps[m] =
          Files.writeString(
              dir.resolve(m + ".hex"),
              Cli.run("encode", design, column(m, 72), "--sensor", m).ok().out());
    }
    String merged = Cli.run("merge", design, dumps[0], dumps[1], dumps[2]).ok().out();
    assertThat(
            Cli.pipe(merged, "merge", design, dumps[2], "-", dumps[0], dumps[2], dumps[1])
                .ok()
                .out())
        .isEqualTo(merged);
    List<String> expected =
        IntStream.range(0, 72)
            .filter(i -> i % 9 < 3)
            .mapToObj(
                i ->
                    i / 8
                        + ","
                        + i % 9
                        + ","
                        + i % 8
                        + ","
                        + (4 + i % 3)
                        + ","
                        + (1 + i % 3)
                        + ",unique")
            .sorted()
            .toList();
    assertThat(Cli.pipe(merged, "decode", design, "-").ok().out().lines().skip(1))
        .containsExactlyElementsOf(expected);
    for (int samples : new int[] {64, 71, 80}) {
      Cli.pipe(
              Cli.run("encode", design, column(1, samples), "--sensor", 1).out(),
              "merge",
              design,
              dumps[0],
              "-")
          .refused("different lengths");
    }
    Cli.run(
            "merge",
            Designs.file(dir, "sensors=3 events=3 codebook.bits=96 seed=2 " + pairs),
            dumps[0])
        .refused("another design");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      links=['s0->a','s1->a','a->b','b->c','c->a','c->sink'] | cycle, a -> b -> c -> a
      links=['s0->sink'] | s1 has no link out
      links=['s0->sink','s1->a'] | a has no link out
      links=['s0->sink','s1->sink','x->sink'] | the relay x has no link in
      links=['s0->sink','s2->sink'] | the sensors are s0 to s1
      links=['s0->s1'] | no link ends at a sensor
      links=['s0->a;b'] | is no link
      overflow=spill | spill works only with one sensor
      events=17 | 17 events cannot occur in 16 samples
      adc.groups=3 | a power of two
      zero_to_one=0.6 one_to_zero=0.4 | less than 1
      """)
  void impossibleNetworksAreRefused(String pairs, String message) {
    assertThatThrownBy(() -> Designs.design("sensors=2 " + pairs)).hasMessageContaining(message);
  }

  @Test
  void theLongerGroupsComeFirst() {
    Framing frame = Designs.design("samples=11 frame.groups=4").frame();
    assertThat(IntStream.range(0, 4).map(frame::groupStart)).containsExactly(0, 3, 6, 9);
    assertThat(IntStream.range(0, 11).map(frame::groupOf))
        .containsExactly(0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3);
    assertThat(new Core(Designs.design("samples=11 frame.groups=4")).book().romWords())
        .isEqualTo(3 * 6);
  }

  @Test
  @Tag("slow")
  @Tag("long")
  void theExampleSurvivesFailingLinksAndNamesASensorWithoutAPath() throws IOException {
    List<Object> run =
        List.of(
            "run",
            "examples/network.toml",
            "examples/network.wav",
            "-o",
            dir,
            "--strict",
            "--json",
            "--fail",
            "a1@20-40",
            "--fail",
            "b2->c1",
            "--fail",
            "c2->sink@50-");
    JsonObject summary = Cli.run(run.toArray()).ok().json();
    assertThat(summary.get("recovered_events").getAsLong())
        .isGreaterThan(100)
        .isEqualTo(summary.get("events").getAsLong());
    assertThat(dir.resolve("registers.hex"))
        .hasContent(Cli.run("encode", "examples/network.toml", "examples/network.wav").ok().out());
    List<String> all = Files.readAllLines(dir.resolve("events.csv"));

    Cli cut =
        Cli.run(
                Stream.concat(run.stream(), Stream.of("--fail", "s4", "--fail", "c1@90-"))
                    .toArray())
            .exits(1);
    assertThat(cut.err()).contains("sensor 4 in 100 frames", "sensor 0 in 10 frames");
    assertThat(
            Files.readAllLines(dir.resolve("events.csv")).stream()
                .filter(row -> !row.contains(",,,,")))
        .containsExactlyElementsOf(
            all.stream()
                .filter(row -> !row.matches("\\d+,4,.*|9\\d,.*"))
                .map(row -> row.replace("unique", "partial"))
                .toList())
        .hasSizeLessThan(all.size());
    Cli.run(Stream.concat(run.stream(), Stream.of("--fail", "a1->sink")).toArray())
        .refused("names no link");
  }

  @Test
  @Tag("slow")
  void runSendsTheDumpThroughTheChannel() throws IOException {
    Path design = Designs.file(dir, "zero_to_one=0.02 one_to_zero=0.02 codebook.bits=96");
    JsonObject summary = Cli.run("run", design, column(1, 4000), "-o", dir, "--json").ok().json();
    assertThat(summary.get("missed_events").getAsLong() + summary.get("false_events").getAsLong())
        .isZero();
    assertThat(
            Cli.run("decode", Designs.file(dir, "codebook.bits=96"), dir.resolve("received.hex"))
                .ok()
                .err())
        .contains("inconsistent", "noise.zero_to_one");
  }

  @Test
  void theAdviceForAnOverloadedNetworkWorks() throws IOException {
    String signal = "a,b\n1,2\n3,-1\n0,-2\n";
    Path design = Designs.file(dir, "sensors=2 codebook.bits=96");
    String hint =
        Cli.pipe(Cli.pipe(signal, "encode", design, "-").ok().out(), "decode", design, "-")
            .ok()
            .err();
    Matcher advice =
        Pattern.compile("frame.events = (\\d+) and codebook.bits = (\\d+)").matcher(hint);
    assertThat(advice.find()).as(hint).isTrue();
    assertThat(hint).contains("frame.events = 5 ").doesNotContain("spill");
    Path better =
        Designs.file(
            dir, "sensors=2 events=" + advice.group(1) + " codebook.bits=" + advice.group(2));
    assertThat(
            Cli.pipe(
                    Cli.pipe(signal, "encode", better, "-").ok().out(),
                    "decode",
                    better,
                    "-",
                    "--strict")
                .ok()
                .out())
        .hasLineCount(6);
  }
}

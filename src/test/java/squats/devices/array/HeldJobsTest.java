package squats.devices.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.io.hits.HitList;
import squats.model.array.ArrayModel;
import squats.model.array.Hits;
import squats.model.decode.Status;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.Names;
import squats.util.SplitMix64;

/** Hits that last, through the commands. */
class HeldJobsTest {
  private static final String XOR = "columns=64 rows=64 hits=held kind=syndrome events=4";
  private static final String OR = "columns=64 rows=64 hits=held events=4";

  @TempDir Path dir;

  /** The example's hits, each of up to 20 clocks. */
  private Path lasting() throws IOException {
    SplitMix64 random = new SplitMix64(1);
    return Files.write(
        dir.resolve("hits.csv"),
        Files.readAllLines(Path.of("examples/array-hits.csv")).stream()
            .limit(1200)
            .map(line -> line + "," + (line.startsWith("time") ? "tot" : 1 + random.below(20)))
            .toList());
  }

  private List<String> rows(String pairs, String hits, Object... flags) throws IOException {
    Path design = Designs.file(dir, pairs);
    return Cli.pipe(
            Cli.pipe(hits, ArrayUtils.addAll(new Object[] {"encode", design, "-"}, flags))
                .ok()
                .out(),
            "decode",
            design,
            "-")
        .ok()
        .out()
        .lines()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {XOR, OR})
  void aHitIsOneRowWithItsDurationRoundedUp(String pairs) throws IOException {
    assertThat(
            rows(
                pairs,
                "time,channel,tot\n0,5,7\n0.1,6,0\n1,7,3\n1.3,7,2.5\n2,8,9\n2.2,8,1\n",
                "--clock",
                0.1,
                "--duration",
                "tot",
                "--duration-unit",
                0.1))
        .containsExactly(
            "frame,sensor,index,code,value,status,certain,duration",
            "1,6,0,1,1,unique,1,1",
            "0,5,0,1,1,unique,1,7",
            "10,7,0,1,1,unique,1,6",
            "20,8,0,1,1,unique,1,9");
    assertThat(rows(pairs, "time,channel\n3,5\n4,5\n4,5\n6,5\n"))
        .endsWith("3,5,0,1,1,unique,1,2", "6,5,0,1,1,unique,1,1");
  }

  @ParameterizedTest
  @ValueSource(strings = {XOR, OR})
  void nothingThatAGapOrTheEndCutsIsCertain(String pairs) throws IOException {
    ArrayModel model = Designs.array(pairs);
    String dump =
        Names.format(
                "// squats-dump format=3 fingerprint=%s bits=%d%n",
                model.fingerprint(), model.wires())
            + Stream.of("1 1", "2 dropped", "5 1 2", "6 1 2 3", "7 1 2", "8 2")
                .map(line -> line.split(" "))
                .map(
                    words ->
                        Bits.hex(
                                model.encode(
                                    Stream.of(words)
                                        .skip(1)
                                        .filter(word -> !word.equals("dropped"))
                                        .mapToInt(Integer::parseInt)
                                        .toArray()),
                                model.wires())
                            + " // clock="
                            + words[0]
                            + (words[1].equals("dropped") ? " dropped\n" : "\n"))
                .collect(Collectors.joining())
            + "// end registers=6\n";
    assertThat(
            Cli.pipe(dump, "decode", Designs.file(dir, pairs), "-", "--live")
                .ok()
                .out()
                .lines()
                .skip(1))
        .containsExactly(
            "1,1,0,1,1,partial,0,,0",
            "2,,,,,dropped,,,0",
            "6,3,0,1,1,unique,1,1,0",
            "5,1,0,1,1,partial,0,,0",
            "5,2,0,1,1,partial,0,,0");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, open", "9, 1, stuck high", "40, 0, open"})
  void aStuckXorWireIsNamedGivesNoFalseHitAndCanBeDoneWithout(int wire, int level, String trouble)
      throws IOException {
    ArrayModel model = Designs.array(XOR);
    Path design = Designs.file(dir, XOR);
    String sound =
        Cli.run(
                "encode",
                design,
                lasting(),
                "--clock",
                25,
                "--duration",
                "tot",
                "--duration-unit",
                25)
            .ok()
            .out();
    String broken =
        sound
            .lines()
            .map(
                line -> {
                  if (line.startsWith("//")) {
                    return line + "\n";
                  }
                  long[] wires = Bits.parseHex(line.split(" ")[0], model.wires());
                  Bits.setField(wires, wire, 1, level);
                  return Bits.hex(wires, model.wires()) + line.substring(line.indexOf(' ')) + "\n";
                })
            .collect(Collectors.joining());
    Cli right = Cli.pipe(sound, "decode", design, "-").ok();
    assertThat(right.err()).doesNotContain("looks");
    Cli wrong = Cli.pipe(broken, "decode", design, "-", "--strict").exits(1);
    assertThat(wrong.err().lines().filter(line -> line.contains("looks")))
        .singleElement()
        .asString()
        .contains("wire " + wire + " looks " + trouble);
    assertThat(wrong.out().lines().filter(row -> row.contains("unique")).toList())
        .isSubsetOf(right.out().lines().toList());
    assertThat(Cli.pipe(broken, "decode", design, "-", "--bad-wires", wire).ok().out())
        .isEqualTo(right.out());
  }

  @ParameterizedTest
  @CsvSource({"0, unique", "1, partial"})
  void aWaveformMustShowTheResetForItsFirstHitToBeCertain(int released, String status)
      throws IOException {
    ArrayModel model = Designs.array(OR);
    StringBuilder vcd =
        new StringBuilder(
            Names.format(
                "$timescale 1ns $end%n$scope module tb $end%n$var wire 1 c aclk $end%n$var wire 1 r aresetn $end%n$var wire 1 v m_axis_tvalid $end%n$var wire 50 u m_axis_tuser $end%n$var wire %d d m_axis_tdata $end%n$upscope $end%n$enddefinitions $end%n",
                (model.wires() + 7) / 8 * 8));
    for (int clock = 0; clock < 3; clock++) {
      String wires =
          new BigInteger(Bits.hex(clock == 1 ? model.encode(5) : model.encode(), model.wires()), 16)
              .toString(2);
      vcd.append(
          Names.format(
              "#%d%n0c%n%dr%n%dv%nb%s u%nb%s d%n#%d%n1c%n",
              2 * clock,
              clock == 0 ? released : 1,
              Math.min(1, clock),
              Integer.toBinaryString(4 * clock),
              wires,
              2 * clock + 1));
    }
    assertThat(Cli.pipe(vcd.toString(), "decode", Designs.file(dir, OR), "-").ok().out())
        .contains("1,5,0,1,1," + status);
  }

  @Test
  void aSampledSignalHasNoDurations() throws IOException {
    Cli.pipe("0\n", "encode", Designs.file(dir, ""), "-", "--duration", "tot")
        .refused("--duration: is for an array");
  }

  @Test
  void inspectAndPlanPointToAColumnOfDurations() throws IOException {
    assertThat(Cli.run("inspect", lasting(), "--clock", 25).ok().err())
        .contains("\"tot\" looks like a duration");
    assertThat(
            Cli.run(
                    "plan",
                    "--from",
                    lasting(),
                    "--clock",
                    25,
                    "--array",
                    "64x64",
                    "--certain",
                    0.5)
                .ok()
                .err())
        .contains("\"tot\" looks like a duration");
    assertThat(
            Cli.run("inspect", lasting(), "--clock", 25, "--duration", "tot", "--duration-unit", 25)
                .ok()
                .out())
        .contains("up to 20 clocks");
  }

  @Test
  @Tag("slow")
  void planComparesBothKindsAndItsShareIsTheDecoders() throws IOException {
    Object[] reading = {"--clock", 25, "--duration", "tot", "--duration-unit", 25};
    Path design = dir.resolve("planned.toml");
    JsonObject plan =
        Cli.run(
                ArrayUtils.addAll(
                    new Object[] {
                      "plan",
                      "--from",
                      lasting(),
                      "--array",
                      "64x64",
                      "--certain",
                      0.9,
                      "-o",
                      design,
                      "--json"
                    },
                    reading))
            .ok()
            .json();
    assertThat(plan.get("trade_offs").toString()).contains("syndrome", "disjunct");
    String dump =
        Cli.run(ArrayUtils.addAll(new Object[] {"encode", design, lasting()}, reading)).ok().out();
    assertThat(
            Cli.pipe(dump, "decode", design, "-")
                    .ok()
                    .out()
                    .lines()
                    .filter(row -> row.matches(".*,1,\\d+"))
                    .count()
                / plan.get("hits").getAsDouble())
        .isCloseTo(plan.getAsJsonObject("chosen").get("certain_share").getAsDouble(), within(1e-9))
        .isGreaterThan(0.9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hits=pulses | 3 | --duration: is for a design with array.hits",
        "hits=held | -1 | the duration is -1",
        "dead_time=3 | 1 | array.dead_time: is read only with",
        "hits=long | 1 | array.hits: must be one of pulses, held",
        "kind=syndrome array.skew=1 | 1 | array.skew: does not go with",
        "kind=syndrome wire_faults=1 | 1 | array.wire_faults: does not go with",
        "kind=syndrome bad_wires=[1,2] | 1 | only one wire",
        "kind=syndrome events=32 | 1 | from 1 to 31",
        "pipeline=1 | 1 | rtl.pipeline: is not read",
        "kind=syndrome pipeline=9 | 1 | from 0 to 5"
      })
  void whatCannotBeIsRefused(String pairs, int duration, String message) throws IOException {
    Cli.pipe(
            "time,channel,tot\n0,1," + duration + "\n",
            "encode",
            Designs.file(dir, "columns=64 " + pairs),
            "-",
            "--duration",
            "tot")
        .refused(message);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({XOR + " pipeline=2, 0, 0.9", OR + " input=wires array.skew=1 wire_faults=1, 20, 0.4"})
  void runScoresStartsAndDurationsFromTheRtl(String pairs, int delay, double least)
      throws IOException {
    JsonObject summary =
        Cli.run(
                "run",
                Designs.file(dir, pairs),
                lasting(),
                "--clock",
                25,
                "--duration",
                "tot",
                "--duration-unit",
                25,
                "--delay",
                delay,
                "-o",
                dir.resolve("out"),
                "--json")
            .ok()
            .json();
    assertThat(summary.get("certain_share").getAsDouble()).isBetween(least, 1.0);
    assertThat(summary.get("false_hits").getAsLong() + summary.get("missed_hits").getAsLong())
        .isZero();
    assertThat(dir.resolve("out/report.html")).content().contains("Spectrum of durations");
  }

  @ParameterizedTest
  @CsvSource({"10, 5, 1, 0, 0", "11, 4, 0, 1, 1", "10, 6, 0, 1, 1"})
  void theScoreNeedsTheStartAndTheDuration(
      long start, long span, long certain, long wrong, long missed) {
    ArrayModel model = Designs.array(OR);
    HitScore score = new HitScore();
    try (HitList hits = new HitList("hits")) {
      hits.add(10, 0, 7, 5);
      RowScoring scoring =
          new HeldMatcher(
              model, new Playback(model, hits), score, tick -> {}, new DurationSpectrum());
      scoring.add(
          start, new Hits(Status.UNIQUE, new int[] {7}, new boolean[] {true}, new int[0], span));
      scoring.finish();
    }
    assertThat(List.of(score.certain(), score.falseHits(), score.missed()))
        .containsExactly(certain, wrong, missed);
  }
}

package squats.devices.array;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.array.ArrayModel;
import squats.model.array.ArraySize;
import squats.model.array.BrokenWires;
import squats.model.array.Health;
import squats.model.array.Sender;
import squats.model.encode.Register;
import squats.model.link.Packets;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Bits;
import squats.util.SplitMix64;

/** Broken and late wires, through the commands. */
class RealWiresTest {
  private static final String SMALL = "columns=25";
  private static final String WIDE = "columns=64 rows=64 events=4";
  private static final Path HITS = Path.of("examples/array-hits.csv");

  @TempDir Path dir;

  private List<String> rows(String dump, Object... flags) throws IOException {
    return Cli.pipe(
            dump, ArrayUtils.addAll(new Object[] {"decode", Designs.file(dir, SMALL), "-"}, flags))
        .ok()
        .out()
        .lines()
        .skip(1)
        .toList();
  }

  /** Bare lines of random clocks, after a change to their wires. */
  private static String capture(ArrayModel model, int clocks, UnaryOperator<long[]> change) {
    SplitMix64 random = new SplitMix64(1);
    return IntStream.range(0, clocks)
        .mapToObj(
            n ->
                Bits.hex(
                        change.apply(
                            model.encode(random.distinct(random.below(3), model.channels()))),
                        model.wires())
                    + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aStuckWireMakesNoFalseHitOnceItIsAllowedFor() throws IOException {
    assertThat(rows("44a3\n")).contains("0,10,0,1,1,unique,1");
    for (List<String> rows :
        List.of(rows("44a3\n", "--wire-faults", 1), rows("44a3\n", "--bad-wires", 7))) {
      assertThat(rows)
          .anyMatch(row -> row.startsWith("0,0,"))
          .anyMatch(row -> row.startsWith("0,1,"))
          .filteredOn(row -> row.endsWith(",1"))
          .allMatch(row -> row.matches("0,[01],.*"));
    }
  }

  @Test
  void anEarlyWireLosesNoHitWithSkew() throws IOException {
    assertThat(rows("44a3\n1004\n", "--skew", 1))
        .anyMatch(row -> row.matches("[01],12,.*"))
        .noneMatch(row -> row.matches("\\d,10,.*,1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7=high | wire 7 looks stuck high | --bad-wires=7",
        "7=low | wire 7 looks open | --bad-wires=7",
        "channel12=high | channel 12 looks stuck | --stuck-channels=12"
      })
  void whatIsBrokenIsNamedWithItsCureAndFailsAStrictDecode(
      String failure, String warning, String cure) throws IOException {
    for (String pairs :
        List.of(
            "columns=25",
            "columns=125 events=3 wire_faults=1",
            "columns=125 events=3 array.skew=1")) {
      ArrayModel model = Designs.array(pairs);
      String capture = capture(model, 400, BrokenWires.parse(model, List.of(failure), 0)::apply);
      Path design = Designs.file(dir, pairs);
      assertThat(Cli.pipe(capture, "decode", design, "-", "--strict").exits(1).err())
          .contains(warning, cure.replace('=', ' '))
          .containsOnlyOnce("looks");
      assertThat(Cli.pipe(capture, "decode", design, "-", cure).ok().err())
          .doesNotContain("looks", "inconsistent");
    }
  }

  @Test
  void soundWiresAreNeverNamed() throws IOException {
    ArrayModel model = Designs.array(SMALL);
    String pulser = (Bits.hex(model.encode(3), 15) + "\n0000\n").repeat(3000);
    SplitMix64 random = new SplitMix64(1);
    String oneColumn = capture(model, 5000, any -> model.encode(5 * random.below(5)));
    long[] late = {0};
    String skewed =
        capture(
            model,
            5000,
            wires -> {
              long[] now = {wires[0] & ~0x1111 | late[0]};
              late[0] = wires[0] & 0x1111;
              return now;
            });
    for (String capture :
        List.of(capture(model, 5000, wires -> wires), pulser, oneColumn, skewed)) {
      assertThat(Cli.pipe(capture, "decode", Designs.file(dir, SMALL), "-").ok().err())
          .doesNotContain("looks");
    }
  }

  @Test
  void evaluateBreaksWires() throws IOException {
    Path design = Designs.file(dir, WIDE);
    assertThat(
            Cli.run("evaluate", design, "--frames", 500, "--fail", "3=high", "--json")
                .json()
                .get("certain_share")
                .getAsDouble())
        .isLessThan(0.6);
    assertThat(
            Cli.run(
                    "evaluate",
                    design,
                    "--frames",
                    500,
                    "--fail",
                    "3=high",
                    "--wire-faults",
                    1,
                    "--events",
                    3,
                    "--json")
                .ok()
                .json()
                .get("certain_share")
                .getAsDouble())
        .isOne();
  }

  @Test
  @Tag("slow")
  void runPlaysBrokenAndLateWiresIntoTheRtl() throws IOException {
    Path design = Designs.file(dir, "columns=64 rows=64 events=5 input=wires");
    Function<String, Cli> run =
        flags ->
            Cli.run(
                ArrayUtils.addAll(
                    new Object[] {
                      "run", design, HITS, "--clock", 25, "-o", dir.resolve("out"), "--json"
                    },
                    (Object[]) flags.split(" ")));
    Cli flooded = run.apply("--fail 9=high").exits(1);
    assertThat(flooded.err()).contains("wire 9 looks stuck high", "flood the link");
    JsonObject both = run.apply("--fail 9=high --wire-faults 1 --delay 10 --skew 1").ok().json();
    assertThat(both.get("hits").getAsInt()).isEqualTo(3438);
    assertThat(both.get("certain_share").getAsDouble()).isBetween(0.9, 1.0);
    assertThat(both.get("given_up_hits").getAsInt()).isZero();
    assertThat(both.get("suspects").toString()).contains("stuck-wire", ":9,");
    assertThat(run.apply("--delay 10").json().get("certain_share").getAsDouble()).isLessThan(0.8);
  }

  @Test
  void aPlanKeepsItsPromiseWithFaultsAndItsLimits() throws IOException {
    Path design = dir.resolve("d.toml");
    Cli.run(
            "plan",
            "--array",
            "32x32",
            "--events",
            2,
            "--wire-faults",
            1,
            "--max-fan-in",
            40,
            "--max-fan-out",
            6,
            "-o",
            design)
        .ok();
    JsonObject cost = Cli.run("cost", design, "--target", "ice40", "--json").ok().json();
    assertThat(cost.getAsJsonObject("fan_in").get("max").getAsInt()).isLessThanOrEqualTo(40);
    assertThat(cost.getAsJsonObject("fan_out").get("max").getAsInt()).isLessThanOrEqualTo(6);
    assertThat(cost.get("rows_columns_wire_length").getAsInt()).isEqualTo(64 * 31);
    for (String failure : List.of("0=high", "40=low")) {
      assertThat(
              Cli.run(
                      "evaluate",
                      design,
                      "--frames",
                      2000,
                      "--events",
                      2,
                      "--fail",
                      failure,
                      "--json")
                  .ok()
                  .json()
                  .get("certain_hits")
                  .getAsInt())
          .isEqualTo(4000);
    }
  }

  @Test
  void aWiresLengthIsItsMinimumSpanningTree() {
    SplitMix64 random = new SplitMix64(1);
    for (int trial = 0; trial < 50; trial++) {
      int[] channels = random.distinct(1 + random.below(40), 13 * 9);
      int[] distances = new int[channels.length];
      Arrays.fill(distances, 1, distances.length, 1000);
      long length = 0;
      for (Set<Integer> left =
              IntStream.range(0, channels.length).boxed().collect(Collectors.toSet());
          !left.isEmpty(); ) {
        int next = Collections.min(left, Comparator.comparingInt(n -> distances[n]));
        left.remove(next);
        length += distances[next];
        left.forEach(
            n ->
                distances[n] =
                    Math.min(
                        distances[n],
                        Math.abs(channels[n] % 13 - channels[next] % 13)
                            + Math.abs(channels[n] / 13 - channels[next] / 13)));
      }
      assertThat(WireLength.tree(new ArraySize(13, 9), channels)).isEqualTo(length);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      decode - --bad-wires 15 | --bad-wires: must be a list of wires from 0 to 14
      decode - --bad-wires 0,5,10 | leaves no wire to these channels: 0
      decode - --wire-faults 2 | --wire-faults: needs 5 wires on each channel
      decode - --skew -1 | --skew: must be a whole number from 0 to 16
      decode - --skew 1 --pools | does not go with --pools
      evaluate --fail 15=high | there is no wire 15
      evaluate --fail s0 | WIRE=high
      """)
  void whatCannotBeIsRefused(String command, String message) throws IOException {
    Cli.run(ArrayUtils.insert(1, Stream.of(command.split(" ")).toArray(), Designs.file(dir, SMALL)))
        .refused(message);
  }

  @ParameterizedTest
  @CsvSource({"1, -1", "2, -1", "2, 3"})
  void onSkewedWiresOnlyABrokenOneIsNamed(int skew, int open) {
    ArrayModel model = Designs.array("columns=49 field=7 blocks=7 array.skew=" + skew);
    List<Integer> named = new ArrayList<>();
    Health health = Health.of(model, suspect -> named.add(suspect.number()));
    SplitMix64 random = new SplitMix64(1);
    for (long start = 0; start < 40_000; start += 20) {
      long[][] clocks = new long[12][1];
      for (int hit = random.below(10) == 0 ? 20 : 1; hit > 0; hit--) {
        int at = random.below(10);
        IntStream.of(model.wiresOf(random.below(49)))
            .filter(wire -> wire != open)
            .forEach(wire -> Bits.set(clocks[at + wire / 7 % (skew + 1)], wire));
      }
      for (int at = 0; at < clocks.length; at++) {
        if (clocks[at][0] != 0) {
          health.see(start + at, Register.at(start + at, clocks[at]), false);
        }
      }
    }
    health.finish();
    assertThat(named).isEqualTo(open < 0 ? List.of() : List.of(open));
  }

  @Test
  void aStuckWireAddsNoRegisterAroundAHit() {
    ArrayModel model =
        Designs.array("columns=49 field=7 blocks=7 input=wires wire_faults=1 array.skew=4");
    Sender sender = new Sender(model);
    assertThat(
            IntStream.range(0, 60)
                .mapToObj(
                    clock ->
                        sender.take(
                            clock,
                            Bits.or(
                                new long[] {8}, clock == 30 ? model.encode(0) : model.encode())))
                .flatMap(Optional::stream)
                .map(Register::time))
        .containsExactly(30L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"array.skew=1", "hits=held"})
  void aHitThatAResetMayHaveCutIsNotCertain(String more) throws IOException {
    String pairs = SMALL + " output_bits=8 timestamp=port " + more;
    ArrayModel model = Designs.array(pairs);
    Packets packets = new Packets(model);
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (long start : new long[] {10, 100}) {
      line.writeBytes(packets.write(Register.at(start, model.encode(1)), 0, 0));
      line.writeBytes(packets.write(Register.at(start + 5, model.encode()), 1, 0));
    }
    assertThat(
            Cli.run(
                    "decode",
                    Designs.file(dir, pairs),
                    Files.write(dir.resolve("link.bin"), line.toByteArray()))
                .ok()
                .out())
        .contains("10,1,0,1,1,unique,1")
        .contains("100,1,0,1,1,partial,0");
  }
}

package squats.hardware.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.error.InputException;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.util.Names;

class EnergyTest {
  /** At 2 V, a load of C pF takes 2C pJ for each switch. */
  private static final String LIBRARY =
      """
      library (round) { /* of round numbers */
        voltage_unit : "1V"; capacitive_load_unit (1, pf); leakage_power_unit : "1uW"; nom_voltage : 2;
        power_lut_template (by_load) { variable_1 : total_output_net_capacitance; index_1 ("0, 1"); }
        power_lut_template (by_slew) { variable_1 : input_transition_time; index_1 ("0, 1"); }
        cell (FLOP) {
          cell_leakage_power : 3;
          ff (IQ, IQN) { next_state : "D"; clocked_on : "C"; }
          pin (C) { capacitance : 0.5; internal_power () { rise_power (scalar) { values ("1"); } fall_power (scalar) { values ("3"); } } }
          pin (D) { capacitance : 0.25; }
          pin (Q) {
            function : "IQ";
            timing () { related_pin : "C"; rise_transition (scalar) { values ("0.5"); } }
            internal_power () { related_pin : "C"; power (by_load) { values ("1, \\
              5"); } }
          }
        }
        cell (NOT) {
          cell_leakage_power : 1;
          pin (A) { capacitance : 0.5; }
          pin (Y) { function : "A'"; internal_power () { related_pin : "A"; power (by_slew) { values ("2, 4"); } } }
        }
      }""";

  /** A flip-flop on the input, and an inverter behind it. */
  private static final String MAPPED =
      netlist(
          "'f': {'type': 'FLOP', 'connections': {'C': [2], 'D': [3], 'Q': [4]}}, 'n': {'type': 'NOT', 'connections': {'A': [4], 'Y': [5]}}");

  @TempDir Path dir;

  private static String netlist(String cells) {
    return "{'modules': {'top': {'ports': {'aclk': {'bits': [2]}, 'in': {'bits': [3]}, 'm_axis_tvalid': {'bits': [4]}}, 'cells': {"
        + cells
        + "}}}}";
  }

  /** Eight clocks, with the input high in the second and the third. */
  private static long pulse(Workload.Ports ports) {
    for (int clock = 0; clock < 8; clock++) {
      ports.set("in", clock == 1 || clock == 2 ? BigInteger.ONE : BigInteger.ZERO);
      ports.clock();
    }
    return 8;
  }

  @Test
  void aSmallCircuitTakesWhatIsWorkedOutByHand() {
    String generic =
        netlist(
            IntStream.range(0, 5)
                .mapToObj(
                    n ->
                        Names.format(
                            "'f%d': {'type': '%s', 'connections': {'C': [2], 'D': [3], 'E': [3], 'Q': [%d]}}",
                            n, n < 4 ? "$_DFFE_PP_" : "$_DFF_P_", 4 + n))
                .collect(Collectors.joining(", ")));
    Energy energy =
        Energy.of(
            new Energy.Netlists("top", generic, MAPPED), "round.lib", LIBRARY, EnergyTest::pulse);
    // Each clock has two switches of 0.5 pF, and a rise and a fall inside.
    assertThat(energy.clock()).isCloseTo(2 * 1 + 1 + 3, within(1e-9));
    // Each net switches twice. D: its load. Q: its load, and 3 inside at that load. Y: 3 inside at
    // Q's slew.
    assertThat(energy.logic()).isCloseTo(2 * (0.5 + (1 + 3) + 3) / 8, within(1e-9));
    // 4 microwatts for 10 ns.
    assertThat(energy.leakage()).isCloseTo(0.04, within(1e-9));
    // Four of five flip-flops rest in six clocks, and their gate runs in all eight.
    assertThat(energy.gatingSaves()).isCloseTo(6 * (4.0 * 6 - 8) / (5 * 8), within(1e-9));
    assertThat(energy.clocks()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nom_voltage | voltage | has no nom_voltage",
        "cell (NOT) { | cell (NOT) { { | not a whole Liberty file",
        "\"IQ\"; | \"IQ )\"; | cannot be read",
        "index_1 | other | has no index"
      })
  void aLibraryThatCannotPriceItIsRefused(String right, String wrong, String message) {
    assertThatThrownBy(
            () ->
                Energy.of(
                    new Energy.Netlists("top", netlist(""), MAPPED),
                    "round.lib",
                    LIBRARY.replace(right, wrong),
                    EnergyTest::pulse))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"A B+C, 0xf8", "!(A&B)|C, 0xf7", "A^B C, 0x60", "(A+B)' * C, 0x10"})
  void aFunctionHasLibertysPrecedence(String text, int table) {
    assertThat(Formula.of(text).table() & 0xff).isEqualTo(table);
  }

  @Tag("slow")
  @Test
  void theBitsAreThoseOfTheDumpAndAQuietSignalTakesLess() throws IOException {
    Path design =
        Designs.file(
            dir, "samples=16 events=1 adc.bits=3 range=[0,8] kind=hashed codebook.bits=16");
    List<JsonObject> measured = new ArrayList<>();
    for (String beat : List.of("0\n".repeat(15) + "5\n", "3\n0\n6\n0\n".repeat(4))) {
      Path signal = Files.writeString(dir.resolve("signal.csv"), beat.repeat(200));
      measured.add(
          Cli.run(
                  "cost",
                  design,
                  "--target",
                  "asic",
                  "--synthesize",
                  "--input",
                  signal,
                  "--link-energy",
                  10,
                  "--json")
              .ok()
              .json()
              .getAsJsonObject("measured"));
      long registers =
          Cli.run("encode", design, signal)
              .ok()
              .out()
              .lines()
              .filter(line -> !line.startsWith("//"))
              .count();
      assertThat(part(measured.get(measured.size() - 1), "bits_per_sample") * 3200 / 16)
          .isCloseTo(registers, within(1e-6));
    }
    JsonObject quiet = measured.get(0);
    assertThat(part(quiet, "logic_pj")).isLessThan(0.7 * part(measured.get(1), "logic_pj"));
    assertThat(quiet.get("energy_pj_per_sample").getAsDouble())
        .isCloseTo(part(quiet, "total_pj") - 10 * part(quiet, "bits_per_sample"), within(1e-6));
    // The register and the codebook are enabled only for an event, so gates stop most of their
    // clocks.
    assertThat(part(quiet, "gating_saves_pj"))
        .isGreaterThan(0.5 * part(quiet, "clock_pj"))
        .isGreaterThan(1.5 * part(measured.get(1), "gating_saves_pj"));
    JsonObject raw = quiet.getAsJsonObject("alternatives").getAsJsonObject("raw_samples");
    // Four flip-flops of the OSU library, each with 27.9 fF at 1.8 V and 0.117 pJ inside.
    assertThat(part(raw, "clock_pj")).isCloseTo(4 * (0.0279 * 1.8 * 1.8 + 0.117), within(0.002));
    double even = raw.get("design_pays_above_pj_per_bit").getAsDouble();
    assertThat(
            quiet.get("energy_pj_per_sample").getAsDouble() + even * part(quiet, "bits_per_sample"))
        .isCloseTo(raw.get("energy_pj_per_sample").getAsDouble() + even * 3, within(1e-6));
  }

  /**
   * The simulated gates themselves lose the frames here, and keep them all where the input may
   * wait.
   */
  @Tag("slow")
  @Test
  void aPortThatCannotKeepUpIsRefusedOrSaidToStall() throws IOException {
    Path signal = Files.writeString(dir.resolve("signal.csv"), "3\n5\n6\n0\n".repeat(100));
    String pairs = "samples=4 events=1 adc.bits=3 range=[0,8] kind=list output_bits=8";
    Cli.run(
            "cost",
            Designs.file(dir, pairs + " fifo_depth=2"),
            "--target",
            "asic",
            "--synthesize",
            "--input",
            signal)
        .refused("drops frames");
    Path design = Designs.file(dir, pairs);
    JsonObject measured =
        Cli.run("cost", design, "--target", "asic", "--synthesize", "--input", signal, "--json")
            .ok()
            .json()
            .getAsJsonObject("measured");
    // Each byte of a packet takes a clock.
    assertThat(measured.get("energy_clocks_per_beat").getAsDouble())
        .isGreaterThan(2)
        .isCloseTo(part(measured, "bits_per_sample") / 8, withinPercentage(15));
  }

  private static double part(JsonObject module, String key) {
    return module.getAsJsonObject("energy").get(key).getAsDouble();
  }

  @Test
  void energyNeedsAnAsicOfOneCoreForSamples() throws IOException {
    Path signal = Files.writeString(dir.resolve("signal.csv"), "0\n1\n");
    Cli.run("cost", Designs.file(dir, ""), "--target", "ice40", "--synthesize", "--input", signal)
        .refused("--target asic --synthesize");
    Cli.run("cost", Designs.file(dir, ""), "--target", "asic", "--link-energy", 1)
        .refused("needs --input");
    Cli.run(
            "cost",
            Designs.file(dir, "columns=9"),
            "--target",
            "asic",
            "--synthesize",
            "--input",
            signal)
        .refused("for sampled signals");
  }
}

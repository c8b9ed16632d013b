package squats.hardware.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import squats.bench.CostSamples;
import squats.bench.FitCost;
import squats.devices.Devices;
import squats.devices.serial.SerialHardware;
import squats.devices.serial.core.Alternative;
import squats.devices.serial.core.Estimate;
import squats.error.ToolException;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.rtl.Unit;
import squats.hardware.tools.Child;
import squats.io.safe.Scratch;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.family.Keys;
import squats.model.family.Kind;
import squats.model.family.Kinds;
import squats.model.stage.Bill;
import squats.testing.Cli;
import squats.testing.Designs;

class CostTest {
  @TempDir Path dir;

  /**
   * None of these took part in the fit. A failure means that a template has outdated the model: run
   * scripts/fit-cost.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ICE40 | " + Designs.HASHED_SMALL,
        "ECP5 | " + Designs.HASHED_SMALL,
        "XILINX7 | " + Designs.PAPER_ROM,
        "ASIC | " + Designs.HASHED_SMALL + " reset=async",
        "ASIC | samples=20",
        "ICE40 | " + Designs.SYNDROME_WIDE,
        "ICE40 | kind=syndrome samples=511 adc.bits=10 threshold=0.1 pulse.keep=peak pulse.tracking=5",
        "XILINX7 | kind=syndrome samples=511 adc.bits=10 threshold=0.1 pulse.keep=peak pulse.tracking=5",
        "ICE40 | kind=syndrome sensors=3 samples=85 adc.bits=8 events=4",
        "ICE40 | kind=hashed sensors=2 fifo_depth=32 output_bits=8 threshold_port=true",
        "ICE40 | kind=hashed fifo_depth=16 clocks=2 registered_ready=true frame_sync=true",
        // The window's memory has 17 bits, and so takes a second block.
        "ICE40 | lanes=4 kind=list samples=720 adc.bits=4 threshold=0.2 keep=peak window=14",
        // Here the 17th is a tag that nothing reads, and its block goes.
        "ICE40 | kind=list samples=456 adc.bits=16 threshold=0.1 keep=peak window=133",
        // A ROM in several banks, and the multiplexer between them.
        "ICE40 | samples=171 events=1 adc.bits=2 range=[0,4] baseline=1 threshold=0 kind=constant-weight codebook.bits=19",
        // Constant bounds that need no carry chain.
        "ECP5 | lanes=16 lane_depth=1024 kind=packed samples=21856 adc.bits=5 range=[0,32] baseline=5 threshold=4 keep=peak window=61",
        // A multiplication by the stride once went into a DSP block, whose cost is not known.
        "ECP5 | lanes=2 samples=64 adc.bits=5 threshold=0.5 codebook.bits=32"
      })
  @Tag("slow")
  void theEstimateIsCloseToYosys(Target target, String pairs) {
    SerialHardware hardware = Designs.hardware(pairs);
    checkClose(hardware.estimate(target).total(), hardware.top(), target);
  }

  /** They were once estimated at 1,172 LUTs for 1,584, and at 3,238 for 2,304. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=syndrome samples=16383 events=10 adc.bits=10 range=[0,1024] baseline=45 threshold=15 keep=peak polarity=positive tracking=8 fifo_depth=4 output_bits=32 threshold_port=true frame_sync=true clocks=2",
        "kind=syndrome samples=63 events=1 adc.bits=8 range=[0,256] output_bits=64 correct_flips=20"
      })
  @Tag("slow")
  void manyOptionsTogetherAreEstimatedAsWell(String pairs) {
    theEstimateIsCloseToYosys(Target.ICE40, pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "EVENT_LIST, keep=peak",
    "RAW_SAMPLES, keep=peak",
    "RAW_SAMPLES, keep=peak measure=['area']"
  })
  @Tag("slow")
  void anAlternativeHasThePeakFinderInBothFigures(Alternative alternative, String front) {
    SerialHardware hardware =
        Designs.hardware("kind=list samples=511 adc.bits=10 threshold=0.1 " + front);
    Resources estimate = hardware.estimate(Target.ICE40).of(alternative);
    assertThat(estimate.logic()).isGreaterThan(100);
    checkClose(estimate, alternative.unit(hardware.core(), hardware.scope()), Target.ICE40);
  }

  private static void checkClose(Resources estimate, Unit unit, Target target) {
    Resources measured = Measuring.DEFAULT.measure(unit, target, false).resources();
    assertThat(estimate.logic())
        .isCloseTo(
            measured.logic(), within(Math.max(0.15 * measured.logic(), 20 * target.lutArea())));
    assertThat(estimate.flipFlops()).isCloseTo(measured.flipFlops(), withinPercentage(8));
    assertThat(estimate.blockRams()).isEqualTo(measured.blockRams());
  }

  @ParameterizedTest
  @CsvSource({
    "kind=hashed, false",
    "kind=syndrome samples=4095 events=200, true",
    "columns=16 rows=16, false",
    "columns=256 rows=256, true"
  })
  @Tag("slow")
  void anEstimateOutsideTheFittedRangeSaysSo(String pairs, boolean outside) throws IOException {
    Path design = Designs.file(dir, pairs);
    assertThat(
            Cli.run("cost", design, "--target", "ice40").ok().out().contains("outside the range"))
        .isEqualTo(outside);
    assertThat(
            Cli.run("cost", design, "--target", "ice40", "--json")
                .ok()
                .json()
                .getAsJsonObject("estimate")
                .get("extrapolated")
                .getAsBoolean())
        .isEqualTo(outside);
    Cli.run("generate", design, "-o", dir.resolve("rtl")).ok();
    assertThat(Files.readString(dir.resolve("rtl/dut.html")).contains("extrapolated"))
        .isEqualTo(outside);
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels=8", "lanes=4 lane_depth=2048"})
  void aDesignThatIsItsOwnEventListCostsTheSame(String front) {
    Estimate estimate =
        Designs.hardware("kind=list samples=64 events=1 " + front).estimate(Target.ECP5);
    assertThat(estimate.of(Alternative.EVENT_LIST)).isEqualTo(estimate.total());
  }

  /**
   * Yosys 0.23 and 0.69 both leave such a table of 5,000 bits in logic only where a LUT has six
   * inputs.
   */
  @ParameterizedTest
  @CsvSource({"ECP5, 1", "XILINX7, 0"})
  void aSmallTableTakesABlockRamOnlyWhereYosysGivesItOne(Target target, int blocks) {
    assertThat(RamPlan.read(target, 1000, 5, Bill.Style.ANY).blocks()).isEqualTo(blocks);
  }

  @ParameterizedTest
  @ValueSource(strings = {"disjunct", "syndrome", "constant-weight codebook.bits=64"})
  void maskedChannelsTakeNoGates(String kind) throws IOException {
    String array = "columns=32 rows=32 events=2 kind=" + kind;
    String most =
        IntStream.range(64, 1024)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", " masked=[", "]"));
    assertThat(estimatedLuts(array + most)).isLessThan(estimatedLuts(array) / 3);
  }

  private int estimatedLuts(String pairs) throws IOException {
    return Cli.run("cost", Designs.file(dir, pairs), "--target", "ice40", "--json")
        .ok()
        .json()
        .getAsJsonObject("estimate")
        .get("luts")
        .getAsInt();
  }

  @Test
  @Tag("slow")
  void everyKeyAndKindIsInADesignOfTheFit() {
    List<Settings> drawn =
        FitCost.fitted()
            .mapToObj(n -> Designs.settings(CostSamples.pairs(n, Target.ICE40)))
            .toList();
    assertThat(
            drawn.stream()
                .flatMap(settings -> settings.values().keySet().stream())
                .map(Key::path)
                .distinct())
        .containsAll(
            Keys.all().stream().map(Key::path).filter(path -> !path.contains("toy")).toList());
    assertThat(drawn.stream().map(settings -> settings.values().get(Key.KIND)).distinct())
        .containsAll(
            Kinds.all().stream().map(Kind::name).filter(name -> !name.contains("toy")).toList());
  }

  @Test
  @Tag("slow")
  void synthesizeMeasuresTheClocksOnAnIce40() throws IOException {
    JsonObject sheet = synthesize(Designs.file(dir, "kind=hashed"), "ice40");
    JsonObject measured = sheet.getAsJsonObject("measured");
    assertThat(measured.get("clock_mhz").getAsDouble()).isBetween(100.0, 400.0);
    assertThat(measured.get("tools").toString()).containsPattern("yosys \\d.*nextpnr-ice40 \\d");
    checkAlternatives(sheet, "luts");
  }

  /** The first design of the table in docs/hardware/output.md. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  @Tag("slow")
  @Tag("long")
  void theOptionsTogetherKeepAnIce40Above100Megahertz(int clocks) {
    Model model =
        Designs.model(
            "samples=100 events=3 frame.groups=3 overflow=flag adc.bits=8 range=[-32768,32768] adc.groups=2 kind=hashed codebook.bits=64 fifo_depth=16 output_bits=8 threshold_port=true frame_sync=true clocks="
                + clocks);
    try (Scratch work = Scratch.create()) {
      RtlFiles top = RtlFiles.generate(Devices.serial(model).top(), work);
      Synthesis synthesis = new Synthesis(work, Duration.ofMinutes(5));
      Resources size = Devices.serial(model).estimate(Target.ICE40).total();
      assertThat(PlaceAndRoute.clock(top, size, synthesis).orElseThrow()).isGreaterThan(100);
    }
  }

  @Test
  @Tag("slow")
  void theWideSyndromeCoreIsSmallAndFast() throws IOException {
    JsonObject measured =
        synthesize(Designs.file(dir, Designs.SYNDROME_WIDE), "ice40").getAsJsonObject("measured");
    assertThat(measured.get("luts").getAsInt()).isLessThanOrEqualTo(420);
    assertThat(measured.get("clock_mhz").getAsDouble()).isGreaterThanOrEqualTo(150);
  }

  /** The design has every optional input, and one without a constraint would be exit 3. */
  @Test
  @Tag("slow")
  void synthesizeTimesEveryPortOfAnAsic() throws IOException {
    Path design =
        Designs.file(
            dir,
            "samples=4 codebook.bits=16 rom=case sensors=2 threshold_port=true frame_sync=true fifo_depth=2 clocks=2");
    JsonObject sheet = synthesize(design, "asic");
    assertThat(sheet.getAsJsonObject("measured").get("power_mw").getAsDouble()).isPositive();
    checkAlternatives(sheet, "area_um2");
  }

  @Test
  @Tag("slow")
  void powerGrowsWithActivity() {
    try (Scratch work = Scratch.create()) {
      SerialHardware hardware = Designs.hardware("");
      RtlFiles top =
          RtlFiles.generate(Alternative.EVENT_LIST.unit(hardware.core(), hardware.scope()), work);
      Synthesis synthesis = new Synthesis(work, Duration.ofMinutes(5));
      synthesis.asic(top, Synthesis.OSU_LIBERTY);
      assertThat(StaticTiming.of(top, synthesis, 0.05).milliwatts())
          .isLessThan(StaticTiming.of(top, synthesis, 0.5).milliwatts());
    }
  }

  private static JsonObject synthesize(Path design, String target) {
    return Cli.run("cost", design, "--target", target, "--synthesize", "--json").ok().json();
  }

  private static void checkAlternatives(JsonObject sheet, String size) {
    for (Alternative alternative : Alternative.values()) {
      JsonObject estimate = figures(sheet, "estimate", alternative);
      JsonObject measured = figures(sheet, "measured", alternative);
      assertThat(estimate.get("flip_flops").getAsInt())
          .isCloseTo(measured.get("flip_flops").getAsInt(), within(4));
      assertThat(estimate.get(size).getAsDouble())
          .isCloseTo(
              measured.get(size).getAsDouble(),
              within(
                  Math.max(
                      0.15 * measured.get(size).getAsDouble(),
                      20 * (size.equals("luts") ? 1 : Target.ASIC.lutArea()))));
      assertThat(measured.get("clock_mhz").getAsDouble()).isGreaterThan(100);
      assertThat(measured.get("on_area").getAsString()).isEqualTo("wins");
    }
  }

  private static JsonObject figures(JsonObject sheet, String part, Alternative alternative) {
    return sheet
        .getAsJsonObject(part)
        .getAsJsonObject("alternatives")
        .getAsJsonObject(alternative.key());
  }

  @Test
  void whatDoesNotFitSaysSoAndTheAlternativesAreShown() throws IOException {
    assertThat(
            Cli.run("cost", Designs.file(dir, Designs.PAPER_FINE), "--target", "ice40").ok().out())
        .contains("does not fit", "2,540,000 bits", "254 comparators")
        .containsPattern("event list +wins on bits");
    assertThat(Cli.run("cost", Designs.file(dir, ""), "--target", "ecp5").ok().out())
        .containsPattern("raw samples +wins on bits");
  }

  @Test
  void aToolThatHangsIsStopped() {
    assertThatThrownBy(
            () -> Child.run(Path.of("sleep"), List.of("4321"), dir, Duration.ofMillis(50)))
        .isInstanceOf(ToolException.class)
        .hasMessageContaining("was stopped");
    assertThat(
            ProcessHandle.current()
                .children()
                .filter(p -> p.info().commandLine().orElse("").contains("4321")))
        .isEmpty();
  }
}

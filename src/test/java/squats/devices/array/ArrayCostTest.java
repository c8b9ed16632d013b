package squats.devices.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Unit;
import squats.testing.Cli;
import squats.testing.Designs;
import squats.testing.Programs;
import squats.util.SplitMix64;

class ArrayCostTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"1, 1", "13, 3", "32, 4", "20, 7", "6, 6"})
  void thePriorityEncoderNamesTheLowestHits(int channels, int k) throws IOException {
    PriorityEncoder alternative = new PriorityEncoder(channels, k);
    Unit top = alternative.unit(new ArrayHardware(Designs.array("columns=9")).scope());
    SplitMix64 random = new SplitMix64(1);
    List<int[]> clocks =
        Stream.generate(
                () -> random.distinct(random.below(channels + 1) / (1 + random.below(3)), channels))
            .limit(200)
            .toList();
    StringBuilder bench =
        new StringBuilder(
            "module tb; reg aclk = 0; reg [%d:0] hits; wire [%d:0] addresses; wire [%d:0] count; %s dut (.*); initial begin\n"
                .formatted(
                    channels - 1,
                    k * alternative.addressBits() - 1,
                    alternative.countBits() - 1,
                    top.name()));
    for (int[] hits : clocks) {
      bench.append(
          "hits = 64'd"
              + IntStream.of(hits).mapToLong(hit -> 1L << hit).sum()
              + "; #1 aclk = 1; #1 aclk = 0; $write(\"%0d\", count);");
      IntStream.range(0, Math.min(k, hits.length))
          .forEach(
              n ->
                  bench.append(
                      "$write(\" %%0d\", addresses[%d+:%d]);"
                          .formatted(n * alternative.addressBits(), alternative.addressBits())));
      bench.append("$display;\n");
    }
    Files.writeString(dir.resolve("tb.v"), bench + "end endmodule\n");
    Files.writeString(dir.resolve(top.name() + ".v"), top.parts().list().get(0).text());
    Programs.run(dir, "iverilog", "-g2012", "-o", "tb", top.name() + ".v", "tb.v");
    assertThat(Programs.run(dir, "vvp", "-n", "tb").lines())
        .containsExactlyElementsOf(
            clocks.stream()
                .map(
                    hits ->
                        Math.min(k + 1, hits.length)
                            + IntStream.of(hits)
                                .limit(k)
                                .mapToObj(hit -> " " + hit)
                                .collect(Collectors.joining()))
                .toList());
  }

  @Test
  void theEstimateCountsTheFans() throws IOException {
    JsonObject json =
        Cli.run(
                "cost",
                Designs.file(dir, "columns=256 rows=256 events=4"),
                "--target",
                "ice40",
                "--json")
            .ok()
            .json();
    assertThat(json.get("fan_out")).hasToString("{\"min\":13,\"max\":13}");
    assertThat(json.get("fan_in")).hasToString("{\"min\":4096,\"max\":4096}");
    Cli.run("cost", Designs.file(dir, "columns=256 rows=256"), "--target", "ice40", "--synthesize")
        .refused("use the estimate");
  }

  @Tag("slow")
  @Test
  void theWiresOf256ChannelsTakeAtMost800Luts() {
    ArrayHardware core = new ArrayHardware(Designs.array("columns=256 events=8"));
    assertThat(Measuring.DEFAULT.measure(core.gates(), Target.ICE40, false).resources().logic())
        .isBetween(600.0, 800.0);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"ice40, fifo_depth=16", "asic, mask_port=true"})
  @Tag("long")
  void theEstimateIsNearTheMeasurement(String target, String pairs) throws IOException {
    JsonObject json =
        Cli.run(
                "cost",
                Designs.file(dir, "columns=36 " + pairs),
                "--target",
                target,
                "--synthesize",
                "--json")
            .ok()
            .json();
    JsonObject measured = json.getAsJsonObject("measured");
    for (String key :
        List.of(target.equals("asic") ? "area_um2" : "luts", "flip_flops", "block_rams")) {
      assertThat(json.getAsJsonObject("estimate").get(key).getAsDouble())
          .isCloseTo(measured.get(key).getAsDouble(), withinPercentage(15));
    }
    assertThat(measured.get("wires_over_priority_encoder").getAsDouble()).isBetween(0.05, 0.6);
  }
}

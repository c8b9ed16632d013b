package squats.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import squats.devices.Devices;
import squats.hardware.cosim.Verdict;
import squats.hardware.cosim.Verilator;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.Child;
import squats.io.safe.Scratch;
import squats.model.adc.Quantizer;
import squats.model.encode.Model;
import squats.testing.Designs;

/**
 * The time for one clock of a long input, the build being cached and the start of the process
 * included.
 */
@State(Scope.Thread)
@OperationsPerInvocation(Simulate.BLOCKS * Simulate.BLOCK)
public class Simulate {
  static final int BLOCK = 1 << 16;
  static final int BLOCKS = 256;

  private static final String BARE_LOOP =
      """
      #include "Vharness.h"
      double sc_time_stamp() { return 0; }
      int main() {
        Vharness top;
        top.rst_n = top.in_valid = top.out_ready = 1;
        unsigned beats = 0;
        for (unsigned n = 0; n < %d; n++) {
          top.in_data = n %% 64 == 0 ? 50 : 32;
          top.clk = 0;
          top.eval();
          top.clk = 1;
          top.eval();
          beats += top.out_valid;
        }
        return beats == 0;
      }
      """
          .formatted(BLOCKS * BLOCK);

  private final Model model = Designs.model(Encode.DESIGN);
  private final double[] signal = Benchmarks.signal(BLOCK, 64);
  private final Scratch scratch = Scratch.create();
  private final RtlFiles rtl = Designs.generate(model, scratch.directory());
  private final Path bare =
      new Verilator().build(rtl, Devices.serial(model).harness(), BARE_LOOP, false);

  @Benchmark
  public long cosim() {
    Quantizer quantizer = new Quantizer(model.design().adc());
    Verdict verdict =
        Designs.simulate(
            model,
            rtl.directory(),
            stimulus -> {
              for (int n = 0; n < BLOCKS; n++) {
                for (double value : signal) {
                  stimulus.driver().code(quantizer.code(value));
                }
              }
            });
    assertPassed(verdict.passed());
    return verdict.clocks();
  }

  @Benchmark
  public void baselineBareLoop() {
    assertPassed(Child.run(bare, List.of(), rtl.directory(), Duration.ofMinutes(1)).status() == 0);
  }

  private static void assertPassed(boolean passed) {
    if (!passed) {
      throw new IllegalStateException("the simulation failed");
    }
  }
}

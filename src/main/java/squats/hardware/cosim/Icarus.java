package squats.hardware.cosim;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import squats.hardware.rtl.RtlFiles;
import squats.hardware.tools.BuildCache;
import squats.hardware.tools.Child;
import squats.hardware.tools.Tool;
import squats.model.design.ModuleName;
import squats.util.Digest;

/** Four-state simulation with Icarus Verilog. It compiles in a moment and runs slowly. */
public final class Icarus implements Simulator {
  private static final String MODULE = "cosim" + ModuleName.JOINT + "testbench";

  @Override
  public String version() {
    return Tool.IVERILOG.version();
  }

  @Override
  public long clockBudget() {
    return 100_000;
  }

  @Override
  public Child start(RtlFiles core, Harness harness, long seed, Optional<Waveform> waveform) {
    RtlFiles rtl = harness.around(core).with(harness.module(MODULE, "cosim/icarus.v"));
    Path program =
        BuildCache.get(
            "icarus-"
                + rtl.digest(new Digest().add(version()).add(Tool.VVP.require().toString())).hex(),
            work -> {
              List<String> arguments =
                  new ArrayList<>(List.of("-g2005-sv", "-s", MODULE, "-o", "sim"));
              arguments.addAll(rtl.copyTo(work));
              Tool.IVERILOG.run(work.directory(), Duration.ofMinutes(20), arguments);
              return work.resolve("sim");
            });
    List<String> arguments =
        new ArrayList<>(List.of("-n", program.toString(), "+seed=" + (int) seed));
    waveform.ifPresent(
        w ->
            arguments.addAll(
                List.of("+trace=" + w.file(), "+from=" + w.firstClock(), "+to=" + w.lastClock())));
    return Child.start(Tool.VVP.require(), arguments, rtl.directory());
  }
}

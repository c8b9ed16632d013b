package squats.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import squats.devices.Devices;
import squats.devices.serial.SerialHardware;
import squats.devices.serial.core.Alternative;
import squats.hardware.cost.Measuring;
import squats.hardware.cost.Resources;
import squats.hardware.cost.Target;
import squats.hardware.rtl.Unit;
import squats.model.encode.Model;
import squats.testing.Designs;
import squats.util.Names;

/** Prints how far the alternatives' estimates are from the synthesis of their reference cores. */
public final class AlternativeErrors {
  private static final int DESIGNS = 12;

  /** The prices were set on the designs from 0 to 7. */
  private static final int FIRST = 1000;

  private record Pair(Resources estimate, Resources measured) {
    double percent() {
      return 100 * Math.abs(estimate.logic() - measured.logic()) / measured.logic();
    }
  }

  private AlternativeErrors() {}

  /** With an argument, it also lists each design. */
  public static void main(String[] arguments) {
    System.out.println(
        "| Target | Alternative | Flip-flops, worst | LUTs or area, median | LUTs or area, worst |\n|---|---|---|---|---|");
    for (Target target : Target.values()) {
      for (Alternative alternative : Alternative.values()) {
        List<Pair> pairs = new ArrayList<>();
        for (int n = FIRST; n < FIRST + DESIGNS; n++) {
          String design =
              n % 4 == 3 ? CostSamples.withOptions(n, target) : CostSamples.pairs(n, target);
          pairs.add(measure(Designs.model(design), target, alternative));
          if (arguments.length > 0) {
            System.err.println(
                target + " " + alternative + " " + pairs.get(n - FIRST) + " " + design);
          }
        }
        System.out.println(row(target, alternative, pairs));
      }
    }
  }

  private static String row(Target target, Alternative alternative, List<Pair> pairs) {
    List<Pair> sorted = pairs.stream().sorted(Comparator.comparingDouble(Pair::percent)).toList();
    Pair worst = sorted.get(DESIGNS - 1);
    return Names.format(
        "| `%s` | %s | off by %d | %.0f%% | %.0f%% (%,.0f for %,.0f) |",
        Names.of(target),
        alternative.label(),
        pairs.stream()
            .mapToLong(p -> Math.abs(p.estimate().flipFlops() - p.measured().flipFlops()))
            .max()
            .orElseThrow(),
        (sorted.get(DESIGNS / 2).percent() + sorted.get((DESIGNS - 1) / 2).percent()) / 2,
        worst.percent(),
        worst.estimate().logic(),
        worst.measured().logic());
  }

  private static Pair measure(Model model, Target target, Alternative alternative) {
    SerialHardware hardware = Devices.serial(model);
    Unit unit = alternative.unit(hardware.core(), hardware.scope());
    return new Pair(
        hardware.estimate(target).of(alternative),
        Measuring.DEFAULT.measure(unit, target, false).resources().times(model.sensors()));
  }
}

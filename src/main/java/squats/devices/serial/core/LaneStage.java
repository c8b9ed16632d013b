package squats.devices.serial.core;

import java.util.List;
import java.util.Optional;
import squats.hardware.cost.Counts;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.encode.LaneQueue;
import squats.model.stage.Feature;
import squats.model.stage.Stage;
import squats.util.Bits;

/**
 * The sizes of the way from several lanes to one register, as the templates and the cost model see
 * them.
 */
public record LaneStage(Core core, LaneQueue queue) {
  /**
   * The steps from the front end to the plain core, through an empty queue and without a peak
   * finder.
   */
  private static final int STEPS = 7;

  /** The stage behind the queue. */
  public Optional<Stage> finder() {
    return core.stages().queued(true).all().stream().findFirst();
  }

  public Inlet inlet() {
    return Inlet.of(core.design());
  }

  public int latency() {
    return STEPS + (finder().isPresent() ? 1 : 0);
  }

  /** Whether each sample takes along that the converter was at an end. */
  public boolean railed() {
    return finder().filter(Stage::watchesRails).isPresent();
  }

  /** Whether each beat takes its threshold along. */
  public boolean variable() {
    return finder()
        .filter(stage -> stage.control().isPresent() || !stage.levels().isEmpty())
        .isPresent();
  }

  /** The samples that an item can stand for. */
  public List<Integer> strides() {
    return List.of(1, queue.lanes(), queue.lanes() * queue.leap());
  }

  /** Those of a beat's codes, with any rails and threshold. */
  public int dataBits() {
    return queue.lanes() * (core.input().codeBits() + (railed() ? 1 : 0))
        + (variable() ? core.input().codeBits() : 0);
  }

  public int entryBits() {
    return dataBits() + queue.lanes() + queue.gapBits() + 2 + (queue.separates() ? 1 : 0);
  }

  public int beatBits() {
    return Math.max(1, Bits.width(queue.beats() - 1L));
  }

  public int laneBits() {
    return Bits.width(queue.lanes() - 1L);
  }

  /** The width of an entry's clocks, less one. */
  public int workBits() {
    return Bits.width(queue.mostWork() - 1L);
  }

  /** Adds its modules to a front end and a plain core. */
  Unit unit(Parts parts, String module, String summary, List<Port> ports) {
    Parts all =
        finder().map(stage -> core.stage(parts, stage, inlet().placeBits() + 3, 1)).orElse(parts);
    return all.with("lane", this)
        .add("lanes/queue")
        .addIf(queue.drops(), "lanes/backlog")
        .add("lanes/selector", "lanes/serializer")
        .unit(module, "lanes/core", summary, ports);
  }

  void count(Counts bill) {
    int lanes = queue.lanes();
    int code = core.input().codeBits();
    int pointers = queue.addressBits() * (queue.drops() ? 2 : 1);
    bill.arithmetic(
            lanes * (finder().isPresent() ? 3.0 : 1.0) * code
                + 6.0 * lanes
                + 2.0 * beatBits()
                + 4.5 * pointers
                + 40)
        .logic(Feature.SELECTED_BIT, 0.7 * lanes * code);
    bill.state(3L * pointers + 2L * beatBits() + 5L * lanes + code + 24)
        .stored((finder().isPresent() ? 5L : 4L) * dataBits());
    bill.memory(1L << queue.addressBits(), entryBits(), true);
    if (queue.drops()) {
      bill.memory(1L << queue.addressBits(), workBits(), true);
    }
    if (queue.strides()) {
      bill.logic(
              Feature.PARITY_INPUT,
              0.9 * core.bits() * Math.max(code, Bits.width(core.frame().samples())))
          .logic(Feature.SELECTED_BIT, 2.0 * core.bits());
    }
  }
}

package squats.devices.serial.core;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import squats.hardware.cost.Counts;
import squats.hardware.cost.Section;
import squats.hardware.rtl.Parts;
import squats.hardware.rtl.Port;
import squats.hardware.rtl.Unit;
import squats.model.design.EventCodes;
import squats.model.encode.LaneQueue;
import squats.model.stage.Bill;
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

  void count(Counts counts) {
    Counts bill = counts.in(Section.CONTROL);
    countSelector(bill.of("selector"));
    countQueue(bill.of("queue"), entryBits());
    if (queue.drops()) {
      countQueue(bill.of("queue"), workBits());
      bill.of("backlog").logic("work", 2 * workBits() + 6).state(workBits() + 2L);
    }
    int lanes = queue.lanes();
    int code = core.input().codeBits();
    int place = inlet().placeBits();
    bill.of("serializer")
        .fixed("control", 12)
        .gates("choice", (double) dataBits() / lanes, 2 * lanes)
        .logic("lane", 4 * lanes)
        .logic("order", lanes * laneBits())
        .logic(
            queue.strides() ? "gap" : "beat", 2 * (queue.strides() ? queue.gapBits() : beatBits()))
        .state(
            code
                + place
                + 8L
                + (queue.strides() ? queue.gapBits() : beatBits())
                + (variable() ? code : 0))
        .stored(dataBits() + 2L * lanes);
    bill.logic("lanes", queue.addressBits());
    finder()
        .ifPresent(
            stage -> {
              int tag = place + 3;
              int owed = Bits.width(stage.window());
              bill.logic("owed", 2 * owed + 2).state(owed + 2L);
              Bill own = counts.in(Section.ADC).of(stage.name());
              stage.count(
                  own.logic("fill", variable() ? 2 * code : code)
                      .state(stage.latency() * (1L + tag)),
                  tag);
            });
  }

  private void countSelector(Bill bill) {
    int lanes = queue.lanes();
    int code = core.input().codeBits();

    if (variable()) {
      bill.logic("threshold", 4.0 * lanes * (code + 2))
          .logic("bounds", 5 * code)
          .stored(4L * code + 8);
    } else if (finder().isPresent()) {
      countBounds(bill);
    } else if (!core.design().pulses().waveform()) {
      for (int lane = 0; lane < lanes; lane++) {
        bill.loud(core.codes());
      }
    }
    bill.fixed("control", 18)
        .logic("lane", lanes)
        .logic("run", finder().isPresent() ? 2 * lanes : 0)
        .logic("counter", 1.5 * (beatBits() + queue.gapBits()))
        .logic("drops", queue.drops() ? 8 + 2 * Bits.width(queue.grace()) : 0)
        .state(lanes + beatBits() + queue.gapBits() + 5L)
        .stored((finder().isPresent() ? 3L * lanes + dataBits() : 2L * lanes) + queue.gapBits() + 4)
        .shiftRegister(3, dataBits());
    bill.of("queue")
        .logic(
            queue.strides() ? "leaps" : "items",
            queue.drops() ? 2 * (queue.strides() ? workBits() : lanes) : 0);
  }

  /** Each lane is compared with the threshold and with its half, on both sides. */
  private void countBounds(Bill bill) {
    EventCodes codes = core.codes();
    int reach = codes.reach();
    IntStream.of(reach, reach / 2, -reach, -(reach / 2))
        .distinct()
        .map(distance -> codes.zero() + distance)
        .forEach(
            bound -> {
              // The bound's low ones take no part in the carry chain.
              int bits = core.input().codeBits() - Integer.numberOfTrailingZeros(~bound);
              if (bound < 0 || bound > codes.top()) {
                bill.logic("bound-outside", queue.lanes() * core.input().codeBits() / 2.0);
              } else {
                bill.logic(
                        bits > bill.tableInputs() ? "bound-chain" : "bound-table",
                        queue.lanes() * Math.max(0, bits) / 2.0)
                    .logic("bound-bit", queue.lanes() * core.input().codeBits() / 4.0);
              }
            });
  }

  private void countQueue(Bill bill, int bits) {
    bill.logic("pointer", 4 * queue.addressBits() + 6).state(3L * queue.addressBits() + 2);
    bill.memory(1L << queue.addressBits(), bits, Bill.Style.BLOCK);
  }
}

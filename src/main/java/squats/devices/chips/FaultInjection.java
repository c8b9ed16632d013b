package squats.devices.chips;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.devices.serial.core.Core;
import squats.model.design.Topology;
import squats.model.link.Outages;
import squats.util.SplitMix64;

/**
 * What goes wrong in a simulated network of chips. It follows from the frame's number alone, so
 * that the check of a frame can know what is still to happen to it.
 *
 * @param outages the links that are silent, for exactly the packets of some frames
 * @param seed if present, links also fail at random, nodes are reset or get wrong numbers, and
 *     sensors miss samples
 */
record FaultInjection(
    Core core, ChipTiming timing, List<Chip> chips, Outages outages, OptionalLong seed) {
  private static final int EPISODE_FRAMES = 4;

  /** What a link does to the packets of a frame. The harness knows these by their order. */
  enum Fault {
    NONE,
    SILENT,
    LOSES_A_BYTE,
    FLIPS_A_BIT,
    BABBLES
  }

  /** A node, by its place among the chips, and a sample of the frame. */
  record Moment(int node, int index) {}

  /** A node whose frame_number is off by so much, modulo the numbers' range. */
  record WrongNumber(int node, long error) {}

  Fault fault(int link, long frame) {
    if (outages.down(frame).get(link)) {
      return Fault.SILENT;
    }
    // In turn: all is well, single frames suffer, and links fail for a while.
    long episode = frame / EPISODE_FRAMES;
    int links = core.topology().links().size();
    if (seed.isEmpty() || episode % 3 == 0) {
      return Fault.NONE;
    }
    SplitMix64 random = random(episode % 3 == 1 ? frame : episode * EPISODE_FRAMES, 2 + link);
    return random.below(links + 2) < 2
        ? Fault.values()[1 + random.below(Fault.values().length - 1)]
        : Fault.NONE;
  }

  /** The node that is reset in this frame. */
  Optional<Moment> reset(long frame) {
    return frame % period() == 5 ? moment(frame, 0, chips.size()) : Optional.empty();
  }

  /**
   * The node that gets a wrong number for this frame. A node trusts its first number, and can fill
   * a short frame with the samples after a repeated one, so no reset, start or missed sample is
   * near.
   */
  Optional<WrongNumber> wrongNumber(long frame) {
    long numbers = ChipLayout.of(core.design()).numbers();
    if (seed.isEmpty()
        || frame < numbers
        || frame % (2 * period()) != 1
        || LongStream.rangeClosed(frame - 1, frame + 1).anyMatch(near -> miss(near).isPresent())) {
      return Optional.empty();
    }
    SplitMix64 random = random(frame, -1);
    // A number that is off by one repeats another, and then the pulse stages miss a frame.
    long[] errors =
        core.stages().changeCodes()
            ? new long[] {2, -2, -3, numbers / 2}
            : new long[] {1, -1, 2, -2, -3, numbers / 2};
    return Optional.of(
        new WrongNumber(
            random.below(chips.size()),
            Math.floorMod(errors[random.below(errors.length)], numbers)));
  }

  private long period() {
    return 2 * timing.waitFrames(timing.lastNode()) + 7;
  }

  /**
   * The sample that a sensor misses in this frame. With groups, the early ones would be out by
   * then.
   */
  Optional<Moment> miss(long frame) {
    return frame % 11 == 2 && core.frame().groups() == 1
        ? moment(frame, 1, core.sensors())
        : Optional.empty();
  }

  /**
   * The links that spoil this frame's packets. A lost last byte need not for certain, since junk
   * that follows may by chance be the same.
   */
  BitSet broken(long frame, boolean forCertain) {
    BitSet down = new BitSet();
    IntStream.range(0, core.topology().links().size())
        .filter(link -> fault(link, frame) != Fault.NONE)
        .filter(link -> !forCertain || fault(link, frame) != Fault.LOSES_A_BYTE)
        .forEach(down::set);
    miss(frame)
        .ifPresent(
            missed -> core.topology().outOf(Topology.sensor(missed.node())).forEach(down::set));
    // The number after a wrong one does not follow it either.
    Stream.of(frame - 1, frame)
        .flatMap(at -> wrongNumber(at).stream())
        .filter(wrong -> !chips.get(wrong.node()).relay())
        .forEach(wrong -> core.topology().outOf(Topology.sensor(wrong.node())).forEach(down::set));
    return down;
  }

  /** The nodes that are reset or misled while they may hold this frame. */
  Set<String> unsure(long frame) {
    long hop = timing.waitFrames(timing.relays().get(0));
    Set<String> nodes = new HashSet<>();
    for (long later = 0;
        seed.isPresent() && later <= timing.waitFrames(timing.lastNode()) + hop + 1;
        later++) {
      Optional<Chip> chip = reset(frame + later).map(moment -> chips.get(moment.node()));
      if (chip.isPresent() && later <= chip.get().waitFrames() + hop + 1) {
        nodes.add(chip.get().node());
      }
    }
    // A relay that misses two numbers is late with what it holds.
    for (long later = -2; later <= timing.waitFrames(timing.lastNode()) + 1; later++) {
      wrongNumber(frame + later)
          .map(wrong -> chips.get(wrong.node()))
          .filter(Chip::relay)
          .ifPresent(chip -> nodes.add(chip.node()));
    }
    return nodes;
  }

  private Optional<Moment> moment(long frame, int purpose, int nodes) {
    if (seed.isEmpty()) {
      return Optional.empty();
    }
    SplitMix64 random = random(frame, purpose);
    int node = random.below(nodes);
    int index = random.below(core.frame().samples());
    // After a reset at a frame's first sample, either that frame or the next may start the pulse
    // stages.
    return Optional.of(new Moment(node, index))
        .filter(moment -> index > 0 || purpose > 0 || !core.stages().changeCodes());
  }

  private SplitMix64 random(long frame, int purpose) {
    return new SplitMix64(new SplitMix64(seed.orElse(0) + (frame << 12) + purpose).next());
  }
}

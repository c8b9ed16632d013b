package squats.devices.serial.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.codebook.Events;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.encode.Model;
import squats.util.Bits;
import squats.util.Names;

/**
 * Chooses a frame that shows well how a register fills, replays it, and keeps the telling steps.
 */
public final class RegisterHistory {
  private static final int MOST_STEPS = 1024;
  private static final int MOST_REGISTERS = 3;

  /**
   * An event, and the register just before and after it.
   *
   * @param number its place among the frame's events, from 1
   * @param heading names the register if this is its first event, and is empty otherwise
   * @param fresh the bits that it set
   */
  public record Step(
      int number,
      String heading,
      int sensor,
      int index,
      String value,
      int fresh,
      int ones,
      String before,
      String hex) {}

  private final Model model;
  private final long[] present = new long[MOST_STEPS];
  private int count;
  private long[] chosen = new long[0];
  private int events;
  private long frame;

  public RegisterHistory(Model model) {
    this.model = model;
  }

  /** Adds an event that reaches the sink, in order of time. */
  public void add(long event) {
    if (count < MOST_STEPS) {
      present[count] = event;
    }
    count++;
  }

  /**
   * Ends a frame. The fullest frame that can be shown whole wins, and else the first with events.
   */
  public void endFrame(long number) {
    if (count > 0
        && (events == 0 || (count <= MOST_STEPS && (count > events || events > MOST_STEPS)))) {
      chosen = Arrays.copyOf(present, Math.min(count, MOST_STEPS));
      events = count;
      frame = number;
    }
    count = 0;
  }

  long frame() {
    return frame;
  }

  /** The chosen frame's events, shown or not. */
  int events() {
    return events;
  }

  /**
   * Of each of the first registers: its first event, the one that set the fewest bits, and its
   * last. A sole register shows its second event too.
   */
  List<Step> steps() {
    List<List<Step>> registers = new ArrayList<>();
    for (Step step : replay()) {
      if (!step.heading().isEmpty()) {
        registers.add(new ArrayList<>());
      }
      registers.get(registers.size() - 1).add(step);
    }
    return registers.stream()
        .limit(MOST_REGISTERS)
        .flatMap(
            steps ->
                Stream.of(
                    steps.get(0),
                    steps.get(Math.min(registers.size() > 1 ? 0 : 1, steps.size() - 1)),
                    Collections.min(steps, Comparator.comparingInt(Step::fresh)),
                    steps.get(steps.size() - 1)))
        .distinct()
        .sorted(Comparator.comparingInt(Step::number))
        .toList();
  }

  private List<Step> replay() {
    Design design = model.design();
    Framing framing = design.frame();
    List<Step> steps = new ArrayList<>();
    long[] register = new long[Bits.longs(model.bits())];
    int[] held = new int[design.levelGroups()];
    int part = -1;
    for (long event : chosen) {
      int index = Events.index(event);
      int code = Events.code(event);
      int group = framing.groupOf(index);
      boolean fresh =
          framing.spills()
              ? part < 0 || held[code % held.length] == framing.events()
              : group != part;
      if (fresh) {
        part = framing.spills() ? part + 1 : group;
        Arrays.fill(register, 0);
        Arrays.fill(held, 0);
      }
      held[code % held.length]++;
      long[] before = register.clone();
      model
          .codebook()
          .addInto(
              Events.of(Events.sensor(event), index - framing.groupStart(group), code), register);
      steps.add(
          new Step(
              steps.size() + 1,
              fresh ? heading(framing, part) : "",
              Events.sensor(event),
              index,
              Names.about(design.adc().value(code), 6),
              IntStream.range(0, before.length)
                  .map(i -> Long.bitCount(register[i] & ~before[i]))
                  .sum(),
              Bits.count(register),
              Bits.hex(before, model.bits()),
              Bits.hex(register, model.bits())));
    }
    return steps;
  }

  private static String heading(Framing framing, int part) {
    if (framing.groups() > 1) {
      return "The register of group " + part;
    }
    return part == 0
        ? "The register starts empty"
        : "It is full and is sent; the frame spills into a fresh one";
  }
}

package squats.job.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import squats.model.codebook.Events;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.encode.Model;
import squats.util.Bits;

/** Chooses a frame that shows well how a register fills, and replays it event by event. */
public final class Filling {
  private static final int MOST_STEPS = 20;

  /**
   * An event, and the register just after it.
   *
   * @param heading names the register if this is its first event, and is empty otherwise
   */
  public record Step(String heading, int sensor, int index, String value, int ones, String hex) {}

  private final Model model;
  private final long[] present = new long[MOST_STEPS];
  private int count;
  private long[] chosen = new long[0];
  private int events;
  private long frame;

  public Filling(Model model) {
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

  List<Step> steps() {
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
      model
          .codebook()
          .addInto(
              Events.of(Events.sensor(event), index - framing.groupStart(group), code), register);
      steps.add(
          new Step(
              fresh ? heading(framing, part) : "",
              Events.sensor(event),
              index,
              ReportFigures.rounded(design.adc().value(code), 6),
              Bits.count(register),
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

package squats.model.encode;

import java.util.function.Consumer;
import squats.model.adc.Quantizer;
import squats.model.design.EventCodes;
import squats.model.design.Framing;
import squats.model.design.Marks;

/**
 * One sensor's register. It streams: a register goes to the sink as soon as the RTL would send it.
 */
public final class Encoder {
  private final Framing frame;
  private final RegisterCode.Writer writer;
  private final Quantizer quantizer;
  private final EventCodes codes;
  private int group;
  private int groupLength;
  private int index;
  private final Model model;
  private boolean losing;
  private long events;

  public Encoder(Model model, int sensor, Consumer<Register> sink) {
    frame = model.design().frame();
    this.model = model;
    writer =
        model
            .code()
            .writer(
                sensor,
                register ->
                    sink.accept(
                        losing && register.last()
                            ? Register.droppedMarker(model.bits())
                            : register));
    quantizer = new Quantizer(model.design().adc());
    codes = model.design().adc().eventCodes();
    groupLength = frame.groupLength(0);
  }

  /** Takes the finite signal values {@code values[from, to)}. */
  public void values(double[] values, int from, int to) {
    int at = from;
    while (at < to) {
      int event = quantizer.nextEvent(values, at, to);
      quiet(event - at);
      if (event < to) {
        code(quantizer.code(values[event]));
      }
      at = event + 1;
    }
  }

  /** Takes one sample that is already a code, with any {@link Marks}. */
  public void code(long sample) {
    if (Marks.isEvent(sample, codes)) {
      writer.add(index, sample);
      events++;
    }
    quiet(1);
  }

  /**
   * The same where a front end says that the sample ends its frame. The last register of a lost
   * frame becomes a marker.
   */
  void item(long sample, boolean ends, boolean lost) {
    losing = lost;
    boolean early = ends && index + 1 < groupLength;
    code(sample);
    if (early) {
      writer.close(index, true);
      index = 0;
    }
    losing = false;
  }

  /** That of the next sample. */
  int index() {
    return index;
  }

  LaneQueue laneQueue() {
    return model.laneQueue().orElseThrow();
  }

  /** All that have entered a register. */
  public long events() {
    return events;
  }

  /** Takes samples that are no events. */
  public void quiet(long samples) {
    long left = samples;
    while (left >= groupLength - index) {
      left -= groupLength - index;
      index = 0;
      group = group + 1 == frame.groups() ? 0 : group + 1;
      writer.close(groupLength, group == 0);
      groupLength = frame.groupLength(group);
    }
    index += (int) left;
  }

  /** How many samples the frame under way still lacks; 0 between frames. */
  public int missing() {
    return (frame.samples() - frame.groupStart(group) - index) % frame.samples();
  }

  /** Fills a last, short frame with the baseline. */
  public void finish() {
    quiet(missing());
  }
}

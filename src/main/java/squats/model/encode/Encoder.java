package squats.model.encode;

import java.util.Arrays;
import java.util.function.Consumer;
import squats.model.adc.Quantizer;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.design.EventCodes;
import squats.model.design.Framing;
import squats.util.Bits;

/**
 * One sensor's register. It streams: a register goes to the sink as soon as the RTL would send it.
 */
public final class Encoder {
  private final Framing frame;
  private final Codebook codebook;
  private final Quantizer quantizer;
  private final EventCodes codes;
  private final int sensor;
  private final Consumer<Register> sink;

  /** The events in the register, for each group of levels. */
  private final int[] events;

  private long[] register;
  private boolean overflow;
  private int group;
  private int groupLength;
  private int index;

  public Encoder(Model model, int sensor, Consumer<Register> sink) {
    frame = model.design().frame();
    codebook = model.codebook();
    quantizer = new Quantizer(model.design().adc());
    codes = model.design().adc().eventCodes();
    events = new int[model.design().levelGroups()];
    this.sensor = sensor;
    this.sink = sink;
    register = new long[Bits.longs(model.bits())];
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

  /** Takes one sample that is already a code. */
  public void code(int code) {
    if (codes.contains(code)) {
      int levelGroup = code & (events.length - 1);
      if (events[levelGroup] == frame.events()) {
        if (frame.spills()) {
          emit(false, index);
        } else {
          overflow = true;
        }
      }
      events[levelGroup]++;
      codebook.addInto(Events.of(sensor, index, code), register);
    }
    quiet(1);
  }

  /** Takes samples that are no events. */
  public void quiet(long samples) {
    long left = samples;
    while (left >= groupLength - index) {
      left -= groupLength - index;
      index = 0;
      group = group + 1 == frame.groups() ? 0 : group + 1;
      emit(group == 0, groupLength);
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

  /** Sends the register as it is after this many samples of its group. */
  private void emit(boolean last, int samples) {
    codebook.age(register, samples - frame.longestGroup());
    sink.accept(new Register(register, last, last && overflow, false));
    register = new long[register.length];
    Arrays.fill(events, 0);
    overflow &= !last;
  }
}

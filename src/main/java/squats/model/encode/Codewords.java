package squats.model.encode;

import java.util.Arrays;
import java.util.function.Consumer;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Marks;
import squats.util.Bits;
import squats.util.Digest;

/** The paper's scheme: each event adds its codeword to the register. */
public record Codewords(Design design, Codebook codebook) implements RegisterCode {
  @Override
  public Writer writer(int sensor, Consumer<Register> sink) {
    return new Sum(sensor, sink);
  }

  @Override
  public void identify(Digest digest) {
    Shape shape = codebook.shape();
    if (design.codebook().listed()) {
      for (long n = 0; n < shape.size(); n++) {
        digest.add(Bits.hex(codebook.word(shape.event(n)), shape.bits()));
      }
    } else {
      digest.add("seed=" + design.codebook().seed());
    }
  }

  private final class Sum implements Writer {
    private final Framing frame = design.frame();
    private final int sensor;
    private final Consumer<Register> sink;

    /** The events in the register, for each group of levels. */
    private final int[] events = new int[design.levelGroups()];

    private long[] register = new long[Bits.longs(design.registerBits())];
    private boolean overflow;

    Sum(int sensor, Consumer<Register> sink) {
      this.sensor = sensor;
      this.sink = sink;
    }

    @Override
    public void add(int index, long sample) {
      int code = Marks.code(sample);
      int levelGroup = code & (events.length - 1);
      if (events[levelGroup] == frame.events()) {
        if (frame.spills()) {
          close(index, false);
        } else {
          overflow = true;
        }
      }
      events[levelGroup]++;
      codebook.addInto(Events.of(sensor, index, code), register);
    }

    @Override
    public void close(int samples, boolean last) {
      codebook.age(register, samples - frame.longestGroup());
      sink.accept(new Register(register, last, last && overflow, false));
      register = new long[register.length];
      Arrays.fill(events, 0);
      overflow &= !last;
    }
  }
}

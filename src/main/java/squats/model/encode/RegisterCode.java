package squats.model.encode;

import java.util.function.Consumer;
import squats.util.Digest;

/** How events become registers: by codewords that add, or as a list. */
public interface RegisterCode {
  /** One sensor's registers. Each goes to the sink as soon as the RTL would send it. */
  interface Writer {
    /** Takes an event with its {@link Marks}; the index is within its group of samples. */
    void add(int index, long sample);

    /** Ends a group of this many samples, which may be the frame's last. */
    void close(int samples, boolean last);
  }

  Writer writer(int sensor, Consumer<Register> sink);

  /** Adds to a fingerprint what decoding depends on besides the design's sizes. */
  void identify(Digest digest);
}

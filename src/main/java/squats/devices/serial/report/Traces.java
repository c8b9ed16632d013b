package squats.devices.serial.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.design.Adc;
import squats.model.design.Design;

/**
 * What the plot keeps of a signal, in bounded memory. A short signal is kept whole. A long one is
 * kept as envelopes, and whole only in a few windows: the first ones with trouble, and the one
 * where the busiest frame has its last event.
 */
public final class Traces {
  // Each budget is shared by all sensors.
  private static final int WHOLE_SAMPLES = 1 << 16;
  private static final int SPANS = 8192;
  private static final int WINDOW_SAMPLES = 2048;
  private static final int TROUBLE_SAMPLES = 12 * WINDOW_SAMPLES;

  private static final int SHORTEST_WINDOW = 128;

  private static final int MOST_CHANNELS = 8;

  private final Design design;
  private final long samples;
  private final int length;
  private final double[][] values;
  private final int[][] sent;
  private final int[][] decoded;
  private final List<Strip> overview;
  private final List<Strip> troubled = new ArrayList<>();
  private List<Strip> busiest = List.of();
  private long start;
  private int filled;
  private boolean trouble;
  private boolean busier;

  /** For this many samples of each sensor. */
  public Traces(Design design, long samples) {
    this.samples = samples;
    this.design = design;
    int sensors = design.network().sensors() * Math.min(MOST_CHANNELS, design.intake().channels());
    int most = Math.max(SHORTEST_WINDOW, WINDOW_SAMPLES / sensors);
    int frame = design.instants();
    length = frame > most ? most : most / frame * frame;
    values = new double[sensors][length];
    sent = new int[sensors][length];
    decoded = new int[sensors][length];
    int spans = (samples * sensors <= WHOLE_SAMPLES ? WHOLE_SAMPLES : SPANS) / sensors;
    overview = IntStream.range(0, sensors).mapToObj(m -> Strip.of(m, 0, samples, spans)).toList();
  }

  /**
   * Sets a sensor's sample of the present instant. A code is the baseline's where there is no
   * event.
   */
  public void set(int sensor, double value, int sentCode, int decodedCode) {
    if (sensor >= values.length) {
      return;
    }
    values[sensor][filled] = value;
    sent[sensor][filled] = sentCode;
    decoded[sensor][filled] = decodedCode;
    trouble |= sentCode != decodedCode;
  }

  /** Notes that a doubtful frame begins at the present instant. */
  public void doubt() {
    trouble = true;
  }

  /** Notes that at the present instant a frame has more events than any before. */
  public void busiest() {
    busier = true;
  }

  /** Goes on to the next instant. */
  public void advance() {
    if (++filled < length && start + filled < samples) {
      return;
    }
    overview.forEach(this::copyInto);
    if (span() > 1) {
      if (trouble && (troubled.size() + values.length) * length <= TROUBLE_SAMPLES) {
        troubled.addAll(window());
        busiest = busier ? List.of() : busiest;
      } else if (busier || start == 0) {
        busiest = window();
      }
    }
    start += filled;
    filled = 0;
    trouble = false;
    busier = false;
  }

  long samples() {
    return samples;
  }

  /** The samples that share one point of the overview. */
  long span() {
    return overview.get(0).input().span();
  }

  List<Strip> overview() {
    return overview;
  }

  List<Strip> windows() {
    return Stream.concat(troubled.stream(), busiest.stream()).toList();
  }

  private List<Strip> window() {
    List<Strip> strips =
        IntStream.range(0, values.length)
            .mapToObj(m -> Strip.of(m, start, filled, filled))
            .toList();
    strips.forEach(this::copyInto);
    return strips;
  }

  private void copyInto(Strip strip) {
    int m = strip.sensor();
    Adc adc = design.converter(m);
    int zero = adc.zero();
    strip.input().add(start - strip.start(), values[m], filled);
    for (int i = 0; i < filled; i++) {
      if (sent[m][i] != zero || decoded[m][i] != zero) {
        strip.mark(start + i, values[m][i], sent[m][i], decoded[m][i], adc);
      }
    }
  }
}

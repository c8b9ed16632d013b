package squats.job;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import squats.codebook.Events;
import squats.decode.Decoded;
import squats.design.Design;
import squats.error.InputException;
import squats.report.Envelope;
import squats.signal.Cursor;
import squats.signal.Signal;
import squats.study.Errors;

/**
 * Reads a recording in step with its decoded frames, and gathers what the summary and the report
 * show.
 */
final class Comparison implements AutoCloseable {
  private static final int SPANS = 1000;

  private final Design design;
  private final Cursor cursor;
  private final double[][] block;
  private final long samples;
  private final Errors errors;
  private final Envelope input;
  private final Envelope recovered;
  private int at;
  private int count;

  Comparison(Design design, Signal signal, long samples) {
    this.design = design;
    this.samples = samples;
    cursor = signal.cursor();
    block = signal.newBlock();
    errors = new Errors(design.adc());
    input = new Envelope(samples, SPANS);
    recovered = new Envelope(samples, SPANS);
  }

  void add(long frame, Decoded decoded) {
    long start = frame * design.frame().samples();
    int length = (int) Math.min(design.frame().samples(), samples - start);
    long[] events = decoded.events();
    int zero = design.adc().zero();
    // Events are sorted by sensor, so each sensor has its own place in them.
    int[] next =
        IntStream.range(0, block.length)
            .map(m -> (int) LongStream.of(events).filter(e -> Events.sensor(e) < m).count())
            .toArray();
    int matched = 0;
    for (int index = 0; index < length; index++, at++) {
      if (at == count) {
        at = 0;
        count = cursor.read(block);
        if (count == 0) {
          throw new InputException("the signal", "changed while it was read");
        }
      }
      for (int m = 0; m < block.length; m++) {
        boolean found =
            next[m] < events.length
                && (events[next[m]] & Events.SLOT_MASK) == Events.of(m, index, 0);
        int code = found ? Events.code(events[next[m]++]) : zero;
        errors.add(block[m][at], code);
        input.add(start + index, block[m][at]);
        if (found) {
          matched++;
          recovered.add(start + index, design.adc().value(code));
        }
      }
    }
    for (; matched < events.length; matched++) {
      errors.addFalse();
    }
  }

  Errors errors() {
    return errors;
  }

  Envelope input() {
    return input;
  }

  Envelope recovered() {
    return recovered;
  }

  @Override
  public void close() {
    cursor.close();
  }
}

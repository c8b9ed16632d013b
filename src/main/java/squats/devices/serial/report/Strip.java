package squats.devices.serial.report;

import java.util.List;
import squats.model.design.Adc;

/**
 * A stretch of one sensor's signal, as it is plotted.
 *
 * @param recovered the events that came back right
 * @param missed the input's events that did not
 * @param invented the decoded events that the input does not have
 */
record Strip(
    int sensor,
    long start,
    long length,
    Envelope input,
    Envelope recovered,
    Envelope missed,
    Envelope invented) {
  static Strip of(int sensor, long start, long length, int spans) {
    return new Strip(
        sensor,
        start,
        length,
        new Envelope(length, spans),
        new Envelope(length, spans),
        new Envelope(length, spans),
        new Envelope(length, spans));
  }

  /** Adds the marks of a sample that was sent or decoded as an event. */
  void mark(long at, double value, int sent, int decoded, Adc adc) {
    int zero = adc.zero();
    if (decoded != zero) {
      (decoded == sent ? recovered : invented).add(at - start, adc.value(decoded));
    }
    if (sent != zero && sent != decoded) {
      missed.add(at - start, value);
    }
  }

  List<Envelope> envelopes() {
    return List.of(input, recovered, missed, invented);
  }
}

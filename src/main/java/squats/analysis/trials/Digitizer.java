package squats.analysis.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import squats.model.adc.ComparatorBank;
import squats.model.adc.Comparators;
import squats.model.adc.Quantizer;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.util.SplitMix64;

/**
 * Turns a drawn frame into codes. With flawed comparators, samples at rest can become events too.
 */
final class Digitizer {
  private final Design design;
  private final Quantizer quantizer;
  private final List<ComparatorBank> banks;

  /**
   * For each sensor and code: the chance that a sample at rest gives an event, with that code or a
   * lower one.
   */
  private final List<double[]> strays;

  /** A sample that may be an event, with its place among all sensors' samples. */
  record Sample(int place, double value, int code) {}

  Digitizer(Design design, Comparators comparators) {
    this.design = design;
    Adc adc = design.adc();
    quantizer = new Quantizer(adc);
    banks =
        IntStream.range(0, comparators.flawed() ? design.network().sensors() : 0)
            .mapToObj(sensor -> comparators.bank(adc, sensor))
            .toList();
    strays = banks.stream().map(bank -> bank.chances(adc.baseline())).toList();
    EventCodes events = adc.eventCodes();
    for (double[] chances : strays) {
      for (int code = 0; code < chances.length; code++) {
        chances[code] =
            (code == 0 ? 0 : chances[code - 1]) + (counts(events, code) ? chances[code] : 0);
      }
    }
  }

  /** The frame's samples and the false events, in the order of their places. */
  List<Sample> samples(Source.Frame frame, SplitMix64 dice, ConverterErrors misreadings) {
    List<Sample> samples = new ArrayList<>();
    int length = design.frame().samples();
    for (int i = 0; i < frame.places().length; i++) {
      double value = frame.values()[i];
      int place = frame.places()[i];
      int ideal = quantizer.code(value);
      int code = banks.isEmpty() ? ideal : banks.get(place / length).compare(value, dice).code();
      misreadings.add(ideal, code);
      samples.add(new Sample(place, value, code));
    }
    for (int sensor = 0; sensor < strays.size(); sensor++) {
      double[] chances = strays.get(sensor);
      double chance = Math.min(1, chances[chances.length - 1]);
      for (double at = gap(chance, dice); at < length; at += 1 + gap(chance, dice)) {
        int place = sensor * length + (int) at;
        if (Arrays.binarySearch(frame.places(), place) < 0) {
          double drawn = dice.unit() * chance;
          int code = 0;
          while (chances[code] <= drawn) {
            code++;
          }
          misreadings.add(design.adc().zero(), code);
          samples.add(new Sample(place, design.adc().baseline(), code));
        }
      }
    }
    samples.sort(Comparator.comparingInt(Sample::place));
    return samples;
  }

  private boolean counts(EventCodes events, int code) {
    return events.contains(code) && design.pulses().passes(code - events.zero());
  }

  /** How many samples pass before the next one that something with this chance happens to. */
  private static double gap(double chance, SplitMix64 dice) {
    return chance == 0
        ? Double.POSITIVE_INFINITY
        : Math.floor(StrictMath.log(1 - dice.unit()) / StrictMath.log1p(-chance));
  }
}

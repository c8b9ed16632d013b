package squats.planner;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import squats.io.recording.Column;
import squats.model.adc.Quantizer;
import squats.model.adc.RestingLevel;
import squats.model.design.Adc;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.util.Names;

/** Gives each of the channels that take turns its own baseline and threshold. */
final class ChannelLevels {
  /** A channel is noisy with so many times the median noise, and dead with that share of it. */
  private static final int ODD = 3;

  private static final int MOST_NAMED = 20;

  private ChannelLevels() {}

  /**
   * The converter of the whole recording, with each level that the user has not fixed as a list.
   */
  static Settings of(
      Survey survey, Settings fixed, int deviations, List<Column> columns, Remarks remarks) {
    List<RestingLevel> levels = survey.columns();
    Settings shared =
        survey.converter(
            fixed.has(Key.THRESHOLD) ? fixed : fixed.with(Key.THRESHOLD, 0.0), deviations, remarks);
    Adc adc = Adc.each(shared).get(0);
    boolean tracked = shared.has(Key.TRACKING);
    // Baselines lie on the converter's steps, so that all channels share its codes.
    List<Double> baselines =
        levels.stream().map(level -> adc.value(new Quantizer(adc).code(level.baseline()))).toList();
    List<Double> thresholds =
        IntStream.range(0, levels.size())
            .mapToObj(
                c -> {
                  double from = fixed.has(Key.BASELINE) ? adc.baseline() : baselines.get(c);
                  double wanted =
                      tracked
                          ? Math.max(adc.step(), deviations * survey.drift().each().get(c))
                          : Math.abs(levels.get(c).baseline() - from)
                              + deviations * levels.get(c).noise();
                  double furthest = Math.max(from - adc.value(0), adc.value(adc.levels()) - from);
                  return Math.min(
                      furthest - adc.step(),
                      adc.whole() ? Math.ceil(wanted) : Names.rounded(wanted, 5));
                })
            .toList();
    double[] noises = levels.stream().mapToDouble(RestingLevel::noise).sorted().toArray();
    double usual = noises[noises.length / 2];
    remarks.channels(
        levels.size(),
        usual,
        named(columns, c -> levels.get(c).noise() * ODD < usual),
        named(columns, c -> levels.get(c).noise() > ODD * usual && usual > 0));
    remarks.rounding(survey.keeps(adc), adc);
    Settings own = fixed.has(Key.BASELINE) ? shared : shared.with(Key.BASELINE, baselines);
    return fixed.has(Key.THRESHOLD) ? own : own.with(Key.THRESHOLD, thresholds);
  }

  private static String named(List<Column> columns, IntPredicate odd) {
    List<Integer> channels = IntStream.range(0, columns.size()).filter(odd).boxed().toList();
    return channels.isEmpty() ? "none" : Names.some(channels, MOST_NAMED);
  }
}

package squats.devices.serial.report;

import com.google.gson.Gson;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import squats.io.template.Templates;
import squats.model.design.Adc;
import squats.model.encode.Model;

/**
 * The JSON that the page's script draws. A series is base64 of 16-bit words, low byte first: 1 to
 * 65,535 is a height from {@code low} to {@code high}, and 0 is followed by the length of a gap.
 */
final class PlotData {
  private static final int TOP = 0xffff;
  private static final int LONGEST_NAME = 60;

  private final double low;
  private final double high;

  private PlotData(Adc adc, Traces traces) {
    DoubleSummaryStatistics all =
        traces.overview().stream()
            .flatMap(s -> s.envelopes().stream())
            .flatMap(e -> Stream.of(e.low(), e.high()))
            .flatMapToDouble(DoubleStream::of)
            .filter(Double::isFinite)
            .summaryStatistics();
    low = Math.min(all.getMin(), adc.baseline() - adc.step());
    high = Math.max(all.getMax(), adc.baseline() + adc.step());
  }

  /** Gson escapes angle brackets, so no name can end the script element. */
  static Templates.Markup of(
      Model model, List<String> columns, OptionalDouble rate, Traces traces, FrameLog frames) {
    Adc adc = model.design().converter(0);
    PlotData plot = new PlotData(adc, traces);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("samples", traces.samples());
    data.put("frame", model.instants());
    data.put("bits", model.bits());
    data.put(
        "columns",
        columns.stream()
            .limit(traces.overview().size())
            .map(name -> StringUtils.abbreviate(name, LONGEST_NAME))
            .toList());
    rate.ifPresent(known -> data.put("rate", known));
    data.put("low", plot.low);
    data.put("high", plot.high);
    data.put(
        "quiet",
        IntStream.range(0, traces.overview().size())
            .mapToObj(model.design()::converter)
            .map(own -> List.of(own.baseline() + own.threshold(), own.baseline() - own.threshold()))
            .toList());
    data.put("range", List.of(adc.low(), adc.high()));
    data.put("overview", traces.overview().stream().map(plot::strip).toList());
    data.put("windows", traces.windows().stream().map(plot::strip).toList());
    data.put("doubtfulSpan", frames.doubtful().span());
    data.put("doubtful", series(frames.doubtful().high(), value -> 1));
    return new Templates.Markup(new Gson().toJson(data));
  }

  private Map<String, Object> strip(Strip strip) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("sensor", strip.sensor());
    data.put("start", strip.start());
    data.put("length", strip.length());
    data.put("span", strip.input().span());
    data.put("input", edges(strip.input()));
    data.put("recovered", edges(strip.recovered()));
    data.put("missed", edges(strip.missed()));
    data.put("invented", edges(strip.invented()));
    return data;
  }

  /** The lower edge, and the upper one if it differs. */
  private List<String> edges(Envelope envelope) {
    return Stream.of(envelope.low(), envelope.high())
        .map(edge -> series(edge, this::height))
        .distinct()
        .toList();
  }

  private int height(double value) {
    // Halves keep the difference of two huge values finite.
    return 1 + (int) Math.round((TOP - 1) * ((value / 2 - low / 2) / (high / 2 - low / 2)));
  }

  private static String series(double[] values, DoubleToIntFunction height) {
    ByteBuffer words = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < values.length; ) {
      int gap = 0;
      for (; i < values.length && gap < TOP && Double.isNaN(values[i]); i++) {
        gap++;
      }
      if (gap > 0) {
        words.putChar((char) 0).putChar((char) gap);
      } else {
        words.putChar((char) height.applyAsInt(values[i++]));
      }
    }
    return Base64.getEncoder().encodeToString(Arrays.copyOf(words.array(), words.position()));
  }
}

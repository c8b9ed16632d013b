package squats.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.decode.Decoded;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.family.Keys;
import squats.model.link.Sensors;
import squats.util.Bits;
import squats.util.Names;
import squats.util.Ranges;

/** Between the API's types and the model's. What comes in is checked. */
final class Conversions {
  private Conversions() {}

  static BigInteger number(long[] bits) {
    return new BigInteger(Bits.hex(bits, Long.SIZE * bits.length), 16);
  }

  /** Channels that take turns share one codebook, in which each has every so many indexes. */
  static BigInteger codeword(Model model, int sensor, int index, int code) {
    int indexes = model.codebook().shape().indexes();
    int channels = model.design().intake().channels();
    if (channels == 1) {
      return number(model.codebook().word(packed("codeword", sensor, index, code, indexes, model)));
    }
    long place =
        Ranges.within("codeword: index", index, 0, indexes / channels - 1) * channels
            + Ranges.within("codeword: sensor", sensor, 0, channels - 1);
    int shared = model.design().converter(sensor).swapped(code, model.design().adc().zero());
    return number(
        model.codebook().word(packed("codeword", 0, (int) place, shared, indexes, model)));
  }

  static long[] bits(BigInteger register, int width, String place) {
    if (register.signum() < 0 || register.bitLength() > width) {
      throw new InputException(place, "a register is negative or wider than " + width + " bits");
    }
    return Bits.parseHex(register.toString(16), width);
  }

  static List<Event> events(long[] packed, Model model) {
    return LongStream.of(packed)
        .mapToObj(
            e ->
                new Event(
                    Events.sensor(e),
                    Events.index(e),
                    Events.code(e),
                    model.design().converter(Events.sensor(e)).value(Events.code(e))))
        .toList();
  }

  static DecodedFrame frame(long number, Decoded decoded, Model model) {
    return new DecodedFrame(number, Names.of(decoded.status()), events(decoded.events(), model));
  }

  /** An event of a register that covers this many indexes. */
  static long packed(String place, int sensor, int index, int code, int indexes, Model model) {
    Shape shape = model.codebook().shape();
    Ranges.within(place + ": sensor", sensor, 0, shape.sensors() - 1);
    Ranges.within(place + ": index", index, 0, indexes - 1);
    Ranges.within(place + ": code", code, 0, shape.codes().top());
    if (!shape.codes().contains(code)) {
      throw new InputException(
          place + ": code",
          Names.format(
              "%d is no event, since the codes %d to %d are the baseline",
              code, shape.codes().quietLow(), shape.codes().quietHigh()));
    }
    return Events.of(sensor, index, code);
  }

  /** A value of a design's key, as the design file's reader would give it. */
  static Object setting(String key, @Nullable Object value) {
    if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    }
    if (value instanceof Float || value instanceof BigDecimal) {
      return Double.valueOf(value.toString());
    }
    if (value instanceof BigInteger whole) {
      return whole.bitLength() < Long.SIZE
          ? (Object) whole.longValue()
          : (Object) whole.doubleValue();
    }
    if (value instanceof Path path) {
      return path.toString();
    }
    if (value instanceof double[] numbers) {
      return DoubleStream.of(numbers).boxed().toList();
    }
    if (value instanceof List<?> items) {
      return items.stream().map(item -> setting(key, item)).toList();
    }
    if (value instanceof Long
        || value instanceof Double
        || value instanceof String
        || value instanceof Boolean) {
      return value;
    }
    throw new InputException(
        key,
        "must be a number, a string, a boolean or a list of those, not "
            + (value == null ? "null" : "a " + value.getClass().getSimpleName()));
  }

  static List<Register> registers(EncodedFrame frame, long number, Model model) {
    String place = "frame " + number;
    if (frame.dropped()) {
      return List.of(Register.droppedMarker(model.bits()));
    }
    if (frame.registers().isEmpty()) {
      throw new InputException(place, "has no register");
    }
    List<Register> registers = new ArrayList<>();
    for (BigInteger bits : frame.registers()) {
      boolean last = registers.size() + 1 == frame.registers().size();
      long[] vector = bits(bits, model.bits(), place);
      model
          .design()
          .frame()
          .fault(registers.size(), last, last && frame.overflow(), false)
          .ifPresent(
              fault -> {
                throw new InputException(place, fault);
              });
      registers.add(new Register(vector, last, last && frame.overflow(), false));
    }
    return registers;
  }

  static Settings changed(Settings base, Map<String, ?> changes) {
    Settings settings = base;
    for (Map.Entry<String, ?> change : changes.entrySet()) {
      String path = change.getKey().toLowerCase(Locale.ROOT);
      Key key =
          Keys.named(path).orElseThrow(() -> new InputException(base.source(), Keys.unknown(path)));
      settings =
          Optional.empty().equals(change.getValue())
              ? settings.without(key)
              : settings.with(key, setting(path, change.getValue()));
    }
    return settings;
  }

  static List<EncodedFrame> encode(Model model, double[][] samples) {
    if (samples.length != model.design().columns()
        || Stream.of(samples).anyMatch(column -> column.length != samples[0].length)) {
      throw new InputException(
          "samples",
          "must be "
              + Names.count(model.design().columns(), "array")
              + " of one length, one for each sensor");
    }
    List<EncodedFrame> frames = new ArrayList<>();
    List<BigInteger> registers = new ArrayList<>();
    Sensors sensors =
        new Sensors(
            model,
            register -> {
              registers.add(number(register.bits()));
              if (register.last()) {
                frames.add(new EncodedFrame(registers, register.overflow(), register.dropped()));
                registers.clear();
              }
            });
    for (int m = 0; m < samples.length; m++) {
      for (int i = 0; i < samples[m].length; i++) {
        if (!Double.isFinite(samples[m][i])) {
          throw new InputException(
              "samples[" + m + "][" + i + "]",
              "is " + samples[m][i] + "; every sample must be a number");
        }
      }
    }
    SensorInput.feed(sensors.inputs(), samples, samples[0].length);
    sensors.inputs().forEach(SensorInput::finish);
    return frames;
  }
}

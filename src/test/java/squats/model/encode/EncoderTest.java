package squats.model.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import squats.model.codebook.Events;
import squats.testing.Designs;

class EncoderTest {
  @Property(seed = "2", tries = 200)
  void equalsTheDefinition(
      @ForAll long seed, @ForAll boolean spill, @ForAll @IntRange(min = 1, max = 5) int k) {
    Model model = Designs.model("threshold=1 events=" + k + (spill ? "" : " overflow=flag"));
    Random random = new Random(seed);
    double[] signal =
        random.doubles(1 + random.nextInt(60)).map(x -> random.nextGaussian() * 1.7).toArray();
    List<Register> expected = new ArrayList<>();
    for (int start = 0; start < signal.length; start += 8) {
      List<Long> events = new ArrayList<>();
      for (int i = start; i < Math.min(start + 8, signal.length); i++) {
        int code = (int) Math.max(0, Math.min(6, 3 + Math.floor(signal[i] + 0.5)));
        if (Math.abs(code - 3) > 1) {
          events.add(Events.of(0, i - start, code));
        }
      }
      int each = spill ? k : 8;
      for (int from = 0; from == 0 || from < events.size(); from += each) {
        long[] part = events.stream().skip(from).limit(each).mapToLong(e -> e).toArray();
        expected.add(
            new Register(
                model.codebook().register(part),
                from + each >= events.size(),
                part.length > k,
                false));
      }
    }
    List<Register> registers = new ArrayList<>();
    Encoder encoder = new Encoder(model, 0, registers::add);
    int cut = random.nextInt(signal.length);
    encoder.values(signal, 0, cut);
    encoder.values(signal, cut, signal.length);
    encoder.finish();
    assertThat(registers).isEqualTo(expected);
  }
}

package squats.model.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.testing.Designs;

/** The slow, obvious decoder: it encodes every possible frame. */
final class BruteForce {
  private final Map<List<Register>, List<List<Long>>> frames = new HashMap<>();

  /** For one sensor. */
  BruteForce(Model model) {
    Shape shape = model.codebook().shape();
    int samples = model.design().frame().samples();
    int choices = shape.codes().count() + 1;
    for (long n = 0; n < Math.pow(choices, samples); n++) {
      int[] codes = new int[samples];
      List<Long> events = new ArrayList<>();
      long digits = n;
      for (int i = 0; i < samples; i++, digits /= choices) {
        codes[i] =
            digits % choices == 0
                ? shape.codes().zero()
                : shape.codes().code((int) (digits % choices) - 1);
        if (digits % choices != 0) {
          events.add(Events.of(0, i, codes[i]));
        }
      }
      frames.computeIfAbsent(Designs.encode(model, codes), key -> new ArrayList<>()).add(events);
    }
  }

  /** Every output that the encoder can make. */
  Set<List<Register>> outputs() {
    return frames.keySet();
  }

  /** The frames that give this output. */
  List<List<Long>> causes(List<Register> registers) {
    return frames.getOrDefault(registers, List.of());
  }

  /** Asserts that a result for an output with these causes keeps the promise of its status. */
  static void check(Decoded decoded, List<List<Long>> causes) {
    assertThat(decoded.status()).isEqualTo(causes.size() == 1 ? Status.UNIQUE : Status.AMBIGUOUS);
    assertThat(causes.contains(LongStream.of(decoded.events()).boxed().toList())).isTrue();
    assertThat(decoded.events().length)
        .isEqualTo(causes.stream().mapToInt(List::size).min().orElseThrow());
  }
}

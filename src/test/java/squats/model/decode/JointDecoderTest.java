package squats.model.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.analysis.trials.MonteCarlo;
import squats.analysis.trials.Source;
import squats.model.codebook.Events;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.link.Sensors;
import squats.testing.Designs;

/** Several sensors, sparsity limits and groups of levels, against every possible frame. */
class JointDecoderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "events=3",
        "events=3 events_per_sensor=1",
        "events=4 events_per_instant=1 events_per_sensor=2",
        "adc.groups=2 codebook.bits=5 events=2",
        "kind=hashed codebook.bits=10 events_per_instant=1",
        "frame.groups=2 codebook.bits=5"
      })
  void statusesHold(String pairs) {
    Model model =
        Designs.model("sensors=2 samples=3 levels=3 kind=bernoulli codebook.bits=8 " + pairs);
    Design design = model.design();
    Map<List<Register>, List<List<Long>>> causes = new HashMap<>();
    for (int n = 0; n < 1 << 12; n++) {
      List<Register> registers = new ArrayList<>();
      Sensors sensors = new Sensors(model, registers::add);
      List<Long> events = new ArrayList<>();
      for (int place = 0; place < 6; place++) {
        int code = n >> (2 * place) & 3;
        sensors.encoder(place / 3).code(code);
        if (code != design.adc().zero()) {
          events.add(Events.of(place / 3, place % 3, code));
        }
      }
      if (most(
                  events,
                  e ->
                      design.frame().groupOf(Events.index(e)) * 2
                          + Events.code(e) % design.levelGroups())
              <= design.frame().events()
          && most(events, Events::sensor) <= design.network().perSensor()
          && most(events, Events::index) <= design.network().perInstant()) {
        causes.computeIfAbsent(registers, key -> new ArrayList<>()).add(events);
      }
    }
    FrameDecoder decoder = FrameDecoder.factory(model, Decoding.of(Decoders.ML)).get();
    causes.forEach((registers, sets) -> BruteForce.check(decoder.decode(0, registers), sets));
    assertThat(causes.values().stream().map(sets -> sets.size() > 1)).contains(true, false);
  }

  @Test
  void randomFramesKeepToTheLimits() {
    Model model =
        Designs.model(
            "sensors=4 events=4 events_per_sensor=1 events_per_instant=2 codebook.bits=128");
    for (Source source : Source.values()) {
      assertThat(new MonteCarlo(model, Decoding.of(Decoders.ML), source, 4).run(300).wrong())
          .isZero();
    }
  }

  private static long most(List<Long> events, Function<Long, Integer> key) {
    return events.stream()
        .collect(Collectors.groupingBy(key, Collectors.counting()))
        .values()
        .stream()
        .max(Long::compare)
        .orElse(0L);
  }
}

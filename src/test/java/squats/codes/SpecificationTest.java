package squats.codes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.design.CodebookSpec;
import squats.model.encode.Model;
import squats.testing.Designs;
import squats.testing.Manual;
import squats.testing.Programs;
import squats.util.Bits;

/** The docs are enough to write the codebooks again: a Python program that follows them agrees. */
class SpecificationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "kind=bernoulli codebook.bits=7",
        "events=8 codebook.bits=9",
        "codebook.bits=130 seed=5",
        "kind=hashed samples=16 levels=30 events=3 codebook.bits=47 seed=3",
        "kind=hashed events=8 codebook.bits=13"
      })
  void anIndependentProgramDrawsTheSameWords(String pairs) {
    Model model = Designs.model(pairs);
    Shape shape = model.codebook().shape();
    CodebookSpec spec = model.design().codebook();
    List<Object> command =
        new ArrayList<>(
            List.of(
                Programs.PYTHON,
                "src/test/python/reference_codebook.py",
                spec.kind(),
                shape.sensors(),
                shape.indexes(),
                shape.codes().top(),
                shape.codes().zero(),
                shape.events(),
                shape.bits(),
                spec.seed()));
    long[] events = LongStream.range(0, shape.size()).map(shape::event).toArray();
    LongStream.of(events)
        .forEach(e -> command.add(Events.sensor(e) + "," + Events.index(e) + "," + Events.code(e)));
    assertThat(Programs.run(Path.of("."), command.toArray()).lines())
        .containsExactlyElementsOf(
            LongStream.of(events)
                .mapToObj(e -> Bits.hex(model.codebook().word(e), shape.bits()))
                .toList());
  }

  @Test
  void theTestVectorsInTheDocsHold() throws IOException {
    for (String[] row : Manual.vectors("codes/hashed.md")) {
      Model model =
          Designs.model(
              String.format(
                  "kind=hashed samples=%s levels=%s events=%s codebook.bits=%s",
                  row[1], row[2], row[3], row[4]));
      assertThat(
              Bits.hex(
                  model
                      .codebook()
                      .word(Events.of(0, Integer.parseInt(row[5]), Integer.parseInt(row[6]))),
                  model.bits()))
          .isEqualTo(row[7]);
    }
  }
}

package squats.hardware.cosim;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.hardware.rtl.RtlFiles;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.codebook.LevelGroups;
import squats.model.codebook.Shape;
import squats.model.encode.Model;

/** Finds the words that are worth simulating when there is no time for all of a ROM. */
public final class RomImages {
  private static final int MOST_SUSPECTS = 16;

  private RomImages() {}

  /** Some events whose line of a ROM image is not the model's. The simulation judges them. */
  public static List<Long> suspects(Model model, RtlFiles rtl) {
    List<String> images = rtl.core().images();
    Shape drawn = model.codebook().drawn().shape();
    List<Long> suspects = new ArrayList<>();
    for (int sensor = 0; sensor < images.size(); sensor++) {
      try (Input input = Input.of(rtl.directory().resolve(images.get(sensor)));
          Lines lines = new Lines(input)) {
        Iterator<String> expected = Generator.imageLines(model, sensor).iterator();
        for (long number = sensor * new Core(model.design()).book().romWords();
            expected.hasNext() && suspects.size() < MOST_SUSPECTS;
            number++) {
          if (!expected.next().equalsIgnoreCase(nextWord(lines))) {
            using(model, drawn.event(number)).findFirst().ifPresent(suspects::add);
          }
        }
      }
    }
    return suspects;
  }

  /** Passes over comments and empty lines; empty at the end. */
  private static String nextWord(Lines lines) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String word = StringUtils.substringBefore(line, "//").strip();
      if (!word.isEmpty()) {
        return word;
      }
    }
    return "";
  }

  /** The events that read a word; several, where groups of levels share it. */
  private static LongStream using(Model model, long word) {
    return model.codebook() instanceof LevelGroups groups
        ? IntStream.range(0, groups.groups())
            .mapToLong(group -> groups.event(word, group))
            .filter(event -> event >= 0)
        : LongStream.of(word);
  }
}

package squats.devices.serial.cosim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import squats.devices.serial.core.CodebookStage;
import squats.devices.serial.core.Core;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.model.codebook.LevelGroups;
import squats.model.codebook.Shape;
import squats.model.encode.Model;

/** Finds the words that are worth simulating when there is no time for all of a ROM. */
final class RomImages {
  private static final int MOST_SUSPECTS = 16;

  private RomImages() {}

  /** Some events whose line of a ROM image is not the model's. The simulation judges them. */
  static List<Long> suspects(Model model, Path directory) {
    CodebookStage book = new Core(model.design()).book();
    List<Map.Entry<String, Supplier<Stream<String>>>> images =
        List.copyOf(book.images(model, IntStream.range(0, model.sensors())).entrySet());
    Shape drawn = Shape.drawn(model.design());
    List<Long> suspects = new ArrayList<>();
    for (int sensor = 0; sensor < images.size(); sensor++) {
      try (Input input = Input.of(directory.resolve(images.get(sensor).getKey()));
          Lines lines = new Lines(input)) {
        Iterator<String> expected = images.get(sensor).getValue().get().iterator();
        for (long number = sensor * book.romWords();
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

package squats.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import squats.model.design.Key;
import squats.model.design.Settings;

/** What is wrong with an array's wires. Each option stands for the design's key of its name. */
final class WireOptions {
  @Option(
      names = "--bad-wires",
      paramLabel = "WIRE",
      split = ",",
      description = "For an array: wires to ignore, counted from 0, besides the design's.")
  List<Long> badWires = new ArrayList<>();

  @Option(
      names = "--stuck-channels",
      paramLabel = "CHANNEL",
      split = ",",
      description = "For an array: channels that are always high, so that their wires are ignored.")
  List<Long> stuckChannels = new ArrayList<>();

  @Option(
      names = "--wire-faults",
      paramLabel = "F",
      description =
          "For an array: call a hit certain only if that holds with any F further wires wrong, up to 2.")
  @Nullable Long faults;

  @Option(
      names = "--skew",
      paramLabel = "N",
      description = "For an array: a hit's wires may arrive up to N clocks apart.")
  @Nullable Long skew;

  /** Whether the design is one that takes them. */
  boolean suit;

  /** Another sort of design stays as it is, and its device refuses these options. */
  Settings addTo(Settings design) {
    suit = design.has(Key.COLUMNS);
    if (!suit) {
      return design;
    }
    Settings settings =
        joined(joined(design, Key.BAD_WIRES, badWires), Key.STUCK_CHANNELS, stuckChannels);
    settings = faults == null ? settings : settings.withFlag(Key.WIRE_FAULTS, faults);
    return skew == null ? settings : settings.withFlag(Key.WIRE_SKEW, skew);
  }

  private static Settings joined(Settings settings, Key key, List<Long> more) {
    return !more.isEmpty()
            && settings.values().getOrDefault(key, List.of()) instanceof List<?> stated
        ? settings.withFlag(key, Stream.concat(stated.stream(), more.stream()).toList())
        : settings;
  }
}

package squats.model.design;

import java.util.List;
import squats.util.Names;

/**
 * How a single core gets its samples and its levels, which are the baseline and the threshold.
 *
 * @param lanes the samples in one beat
 * @param channels those that take turns on the port
 * @param controlled whether a control port sets the levels
 * @param zerosVary whether each channel has a baseline of its own
 * @param levelsVary whether the levels are signals in the hardware, and no constants
 */
public record Intake(
    int lanes, int channels, boolean controlled, boolean zerosVary, boolean levelsVary) {
  public static final Intake SINGLE = new Intake(1, 1, false, false, false);
  public static final int MAX_CHANNELS = 1024;
  private static final int MAX_LANES = 16;

  /** The values of {@code rtl.control}. */
  public enum ControlPort {
    NONE,
    AXI_LITE
  }

  public static Intake of(Settings settings) {
    int lanes = settings.count(Key.LANES, 1, MAX_LANES, 1);
    if (Integer.bitCount(lanes) > 1) {
      throw settings.wrong(Key.LANES, "1, 2, 4, 8 or 16");
    }
    int channels = settings.count(Key.CHANNELS, 1, MAX_CHANNELS, 1);
    boolean controlled = settings.choice(Key.CONTROL, ControlPort.NONE) != ControlPort.NONE;
    boolean zeros = listed(settings, Key.BASELINE, channels);
    boolean thresholds = listed(settings, Key.THRESHOLD, channels);
    return new Intake(lanes, channels, controlled, zeros, controlled || zeros || thresholds);
  }

  public boolean parallel() {
    return lanes > 1;
  }

  public boolean multiplexed() {
    return channels > 1;
  }

  /** Whether the front end says where frames end, and may give one up. */
  public boolean sequenced() {
    return parallel() || multiplexed();
  }

  /**
   * A channel's converter as its stages see it. Where levels vary, every code but the baseline's
   * can be an event.
   */
  public Adc coded(Adc own) {
    return levelsVary
        ? new Adc(own.levels(), own.low(), own.high(), own.baseline(), 0, own.port(), own.ladder())
        : own;
  }

  private static boolean listed(Settings settings, Key key, int channels) {
    if (!(settings.values().get(key) instanceof List<?> items)) {
      return false;
    }
    if (items.size() != channels) {
      throw settings.refuse(
          key,
          Names.format(
              "has %,d number(s), and adc.channels is %,d; give one number, or one for each channel",
              items.size(), channels));
    }
    return channels > 1;
  }
}

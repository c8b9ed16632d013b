package squats.devices.serial.core;

import java.util.List;
import java.util.stream.IntStream;
import squats.util.Names;

/** The waves around the end of a frame. Its last sample is offered in clock 0. */
public record TimingDiagram(Core core) {
  private static final int CLOCK_WIDTH = 48;
  private static final int ROW_HEIGHT = 26;
  private static final int WAVE_HEIGHT = 16;
  private static final int MOST_BEATS = 4;

  /** A value on a bus for one clock. */
  public record Word(int x, String text) {}

  /** A signal: a line as an SVG path, or the words of a bus on its resting line. */
  public record Wave(String name, int y, String path, List<Word> words) {}

  public int clockWidth() {
    return CLOCK_WIDTH;
  }

  public int width() {
    return CLOCK_WIDTH * clocks();
  }

  public int height() {
    return ROW_HEIGHT * waves().size();
  }

  /** The edge that takes the last sample. */
  public int firstEdge() {
    return CLOCK_WIDTH;
  }

  /** The edge that takes the first beat. */
  public int lastEdge() {
    return CLOCK_WIDTH * (core.outputLatency() + 1);
  }

  /** From top to bottom. */
  public List<Wave> waves() {
    int first = core.outputLatency();
    int last = first + beats().size() - 1;
    return List.of(
        new Wave(
            core.options().twoClocks() ? "aclk, m_aclk" : "aclk",
            0,
            Names.format("M0 %d", WAVE_HEIGHT)
                + Names.format("V0h%dV%dh%1$d", CLOCK_WIDTH / 2, WAVE_HEIGHT).repeat(clocks()),
            List.of()),
        bit(1, "s_axis_tvalid", 0, 0),
        bus(2, "s_axis_tdata", 0, List.of("last")),
        bit(3, "m_axis_tvalid", first, last),
        bus(4, "m_axis_tdata", first, beats()),
        bit(5, "m_axis_tlast", last, last));
  }

  private int clocks() {
    return core.outputLatency() + beats().size() + 1;
  }

  /** The middle of a long packet is left out. */
  private List<String> beats() {
    if (!core.output().framed()) {
      return List.of("register");
    }
    return core.output().beats() > MOST_BEATS
        ? List.of("0", "1", "…", String.valueOf(core.output().beats() - 1))
        : IntStream.range(0, core.output().beats()).mapToObj(String::valueOf).toList();
  }

  private Wave bit(int row, String name, int first, int last) {
    return new Wave(
        name,
        row * ROW_HEIGHT,
        Names.format(
            "M0 %dH%dV0H%dV%1$dH%d",
            WAVE_HEIGHT, first * CLOCK_WIDTH, (last + 1) * CLOCK_WIDTH, width()),
        List.of());
  }

  private Wave bus(int row, String name, int first, List<String> words) {
    return new Wave(
        name,
        row * ROW_HEIGHT,
        Names.format("M0 %dH%d", WAVE_HEIGHT / 2, width()),
        IntStream.range(0, words.size())
            .mapToObj(i -> new Word((first + i) * CLOCK_WIDTH, words.get(i)))
            .toList());
  }
}

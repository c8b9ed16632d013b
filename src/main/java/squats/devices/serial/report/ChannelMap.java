package squats.devices.serial.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.design.Design;
import squats.util.Names;

/** The decoded events of channels that take turns, counted in cells of channels and time. */
public final class ChannelMap {
  private static final int MOST_ROWS = 384;
  private static final int MOST_COLUMNS = 400;
  private static final int SHADES = 4;

  private final int instants;
  private final int channelsEach;
  private final long samplesEach;
  private final long[][] cells;

  ChannelMap(Design design, long samples) {
    int channels = design.intake().channels();
    instants = design.instants();
    channelsEach = (channels + MOST_ROWS - 1) / MOST_ROWS;
    samplesEach = (samples + MOST_COLUMNS - 1) / MOST_COLUMNS;
    cells =
        new long[channels == 1 ? 0 : (channels + channelsEach - 1) / channelsEach]
            [(int) ((samples + samplesEach - 1) / samplesEach)];
  }

  void add(long frame, Decoded decoded) {
    for (long event : cells.length == 0 ? new long[0] : decoded.events()) {
      cells[Events.sensor(event) / channelsEach][
          (int) Math.min(columns() - 1, (frame * instants + Events.index(event)) / samplesEach)]++;
    }
  }

  public int rows() {
    return cells.length;
  }

  public int columns() {
    return cells[0].length;
  }

  public String cell() {
    return Names.count(channelsEach, "channel") + " and " + Names.count(samplesEach, "sample");
  }

  /** The most events in a cell. */
  public long most() {
    return Stream.of(cells).flatMapToLong(LongStream::of).max().orElse(0);
  }

  /** An SVG path of the cells in each shade, from the lightest. Each lies over those before it. */
  public List<String> shades() {
    long most = most();
    return IntStream.range(0, SHADES)
        .mapToObj(
            shade -> {
              StringBuilder path = new StringBuilder();
              for (int row = 0; row < rows(); row++) {
                for (int column = 0; column < columns(); column++) {
                  path.append(
                      cells[row][column] * SHADES > shade * most
                          ? "M" + column + " " + row + "h1v1h-1z"
                          : "");
                }
              }
              return path.toString();
            })
        .toList();
  }
}

package squats.devices.array;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import squats.model.array.ArraySize;
import squats.model.array.HitDecoder;
import squats.model.array.Hits;
import squats.util.Names;

/**
 * A part of an array as SVG paths, with row 0 at the top. A single line is folded into a square.
 * Public for its template.
 *
 * @param left the first column that is shown, and {@code top} the first row
 */
public record ArrayPicture(int left, int top, int columns, int rows, List<Layer> layers) {
  /** A map has up to so many cells along each side. */
  private static final int MOST_CELLS = 128;

  private static final int SHADES = 8;

  /** A mark takes at least this share of the longer side, so that it stays visible. */
  private static final double LEAST_MARK = 1 / 70.0;

  private static final int LEAST_SIDE = 12;

  /** Shapes of one colour; {@code style} is their class in the style sheet. */
  public record Layer(String style, String path) {}

  /** The channels along the side of a map's cell. */
  static int cell(ArraySize size) {
    return (Math.max(size.foldedColumns(), size.foldedRows()) + MOST_CELLS - 1) / MOST_CELLS;
  }

  /** The hits in each cell of a map, row by row. */
  static long[][] cells(ArraySize size, HitCensus census) {
    int cell = cell(size);
    int columns = size.foldedColumns();
    long[][] counts = new long[(size.foldedRows() + cell - 1) / cell][(columns + cell - 1) / cell];
    for (int channel = 0; channel < size.channels(); channel++) {
      counts[channel / columns / cell][channel % columns / cell] += census.hitsOn(channel);
    }
    return counts;
  }

  /**
   * The whole array, shaded by the logarithm of its hits, from the least to the most of a cell that
   * has any.
   */
  static ArrayPicture map(ArraySize size, long[][] counts, LongSummaryStatistics range) {
    int cell = cell(size);
    List<StringBuilder> paths = Stream.generate(StringBuilder::new).limit(SHADES).toList();
    double span = Math.log((double) (range.getMax() + 1) / (double) range.getMin());
    for (int y = 0; y < counts.length; y++) {
      for (int x = 0; x < counts[y].length; x++) {
        if (counts[y][x] > 0) {
          paths
              .get(
                  (int) (SHADES * Math.log((double) counts[y][x] / (double) range.getMin()) / span))
              .append(
                  "M" + x * cell + " " + y * cell + "h" + cell + "v" + cell + "h-" + cell + "z");
        }
      }
    }
    return new ArrayPicture(
        0,
        0,
        size.foldedColumns(),
        size.foldedRows(),
        IntStream.range(0, SHADES)
            .mapToObj(shade -> new Layer("shade" + shade, paths.get(shade).toString()))
            .toList());
  }

  /**
   * The smallest part of the array that shows these channels with a margin; it has no layers yet.
   */
  static ArrayPicture around(ArraySize size, int[] channels) {
    IntSummaryStatistics xs =
        IntStream.of(channels).map(channel -> channel % size.foldedColumns()).summaryStatistics();
    IntSummaryStatistics ys =
        IntStream.of(channels).map(channel -> channel / size.foldedColumns()).summaryStatistics();
    int side =
        Math.max(
            LEAST_SIDE,
            Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()) * 11 / 10 + 3);
    int columns = Math.min(side, size.foldedColumns());
    int rows = Math.min(side, size.foldedRows());
    return new ArrayPicture(
        start(xs, columns, size.foldedColumns()),
        start(ys, rows, size.foldedRows()),
        columns,
        rows,
        List.of());
  }

  /** The same part with the marks of one decoded clock. */
  ArrayPicture marked(ArraySize size, int[] truth, Hits decoded) {
    IntPredicate real = channel -> Arrays.binarySearch(truth, channel) >= 0;
    IntPredicate certain =
        channel -> {
          int place = Arrays.binarySearch(decoded.channels(), channel);
          return place >= 0 && decoded.certain()[place];
        };
    return new ArrayPicture(
        left,
        top,
        columns,
        rows,
        List.of(
            marks("ghost", size, IntStream.of(decoded.channels()).filter(real.negate())),
            marks("unproved", size, IntStream.of(truth).filter(certain.negate())),
            marks("sure", size, IntStream.of(truth).filter(certain))));
  }

  /** Which part of the array it shows. */
  public String extent() {
    return Names.format(
        "columns %d to %d, rows %d to %d", left, left + columns - 1, top, top + rows - 1);
  }

  private Layer marks(String style, ArraySize size, IntStream channels) {
    double side = Math.max(0.86, LEAST_MARK * Math.max(columns, rows));
    return new Layer(
        style,
        channels
            .limit(HitDecoder.MOST_POSSIBLE)
            .mapToObj(
                channel -> {
                  int row = channel / size.foldedColumns();
                  return Names.format(
                      "M%.2f %.2fh%.2fv%.2fh-%.2fz",
                      channel % size.foldedColumns() + 0.5 - side / 2,
                      row + 0.5 - side / 2,
                      side,
                      side,
                      side);
                })
            .collect(Collectors.joining()));
  }

  private static int start(IntSummaryStatistics places, int shown, int all) {
    return Math.max(0, Math.min(all - shown, (places.getMin() + places.getMax() + 1 - shown) / 2));
  }
}

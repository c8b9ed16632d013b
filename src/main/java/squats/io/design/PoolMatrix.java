package squats.io.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.model.array.WireTable;
import squats.util.Names;

/**
 * Reads a plain matrix of zeros and ones: a row for each pool and a column for each channel, or the
 * other way round. A first row and a first column may hold names.
 */
final class PoolMatrix {
  private static final Pattern COMMENT = Pattern.compile("\\s*(#|//|%).*");
  private static final Pattern PACKED = Pattern.compile("\\s*[01]{2,}\\s*");
  private static final Pattern ZERO = Pattern.compile("(?i)-?0([.,]0*)?(e[-+]?0+)?|false");
  private static final Pattern ONE = Pattern.compile("(?i)1([.,]0*)?(e[-+]?0+)?|true");
  private static final Pattern SAMPLES =
      Pattern.compile(
          "(?i)(sample|specimen|patient|item|channel|sensor|pixel)s?([ _]?(id|name|no))?");
  private static final Pattern POOLS =
      Pattern.compile("(?i)(pool|test|well|wire)s?([ _]?(id|name|no))?");

  private final Lines lines;
  private final List<String> header = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private int width;

  /** The first cell is kept as text, since it may be a name. Bit 0 of the ones is for that cell. */
  private record Row(long line, String first, BitSet ones) {}

  private PoolMatrix(Lines lines) {
    this.lines = lines;
  }

  static WireTable read(Input input, int channels) {
    try (Lines lines = new Lines(input)) {
      PoolMatrix matrix = new PoolMatrix(lines);
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> cells = COMMENT.matcher(line).matches() ? List.of() : cells(line);
        if (!cells.isEmpty()) {
          matrix.add(cells);
        }
      }
      return matrix.table(input.name(), channels);
    }
  }

  private static List<String> cells(String line) {
    if (PACKED.matcher(line).matches()) {
      return line.strip().chars().mapToObj(Character::toString).toList();
    }
    return Cells.of(line);
  }

  private static boolean binary(String cell) {
    return cell.equals("0")
        || cell.equals("1")
        || ZERO.matcher(cell).matches()
        || ONE.matcher(cell).matches();
  }

  private static boolean one(String cell) {
    return !cell.equals("0") && (cell.equals("1") || ONE.matcher(cell).matches());
  }

  /**
   * Names differ, and none is 0 or 1 unless they count up; so a damaged row is not taken for names.
   */
  private static boolean names(List<String> cells) {
    int first = cells.isEmpty() || cells.get(0).equals("0") ? 0 : 1;
    boolean counting =
        IntStream.range(0, cells.size())
            .allMatch(n -> cells.get(n).equals(Integer.toString(first + n)));
    return Set.copyOf(cells).size() == cells.size()
        && !cells.stream().allMatch(PoolMatrix::binary)
        && (counting || cells.stream().noneMatch(PoolMatrix::binary));
  }

  private void add(List<String> cells) {
    if (rows.isEmpty()
        && header.isEmpty()
        && (cells.get(0).isEmpty()
            || names(cells)
            || (!binary(cells.get(0)) && names(cells.subList(1, cells.size()))))) {
      header.addAll(cells);
      return;
    }
    width = rows.isEmpty() ? cells.size() : width;
    if (cells.size() != width) {
      throw lines.refuse(
          Names.format(
              "has %,d cells, but the rows before have %,d; every cell must be 0 or 1",
              cells.size(), width));
    }
    if ((rows.size() + 1L) * (width - 1) > WireTable.MAX_CELLS) {
      throw lines.refuse(
          Names.format("the matrix is past the limit of %,d cells", WireTable.MAX_CELLS));
    }
    BitSet ones = new BitSet();
    for (int n = 0; n < width; n++) {
      if (n > 0 && !binary(cells.get(n))) {
        throw lines.refuse(notBinary(cells.get(n), n));
      }
      ones.set(n, one(cells.get(n)));
    }
    rows.add(new Row(lines.number(), cells.get(0), ones));
  }

  private WireTable table(String file, int channels) {
    if (rows.isEmpty()) {
      throw new InputException(
          file, "holds no matrix of zeros and ones, and no line " + CodebookCsv.HEADER);
    }
    List<String> firsts = rows.stream().map(Row::first).toList();
    boolean numbered =
        Set.copyOf(firsts).size() == firsts.size()
            && !firsts.stream().allMatch(PoolMatrix::binary)
            && (!header.isEmpty() || width == channels + 1);
    int skip =
        names(firsts) || numbered || (header.size() == width && header.get(0).isEmpty()) ? 1 : 0;
    for (Row row : skip == 1 ? List.<Row>of() : rows) {
      if (!binary(row.first())) {
        throw new InputException(
            file + ":" + row.line(),
            notBinary(row.first(), 0) + "; if that column has names, they must differ");
      }
    }
    int columns = width - skip;
    if (!header.isEmpty() && header.size() != columns && header.size() != width) {
      throw new InputException(
          file,
          Names.format("its first row has %,d names for %,d columns", header.size(), columns));
    }
    List<BitSet> cells = rows.stream().map(row -> row.ones().get(skip, width)).toList();
    String corner = skip == 1 && header.size() == width ? header.get(0) : "";
    boolean square = columns == channels && rows.size() == channels && channels > 1;
    if (columns == channels && !(square && SAMPLES.matcher(corner).matches())) {
      return new WireTable(
          rows.size(),
          IntStream.range(0, channels)
              .mapToObj(
                  channel ->
                      IntStream.range(0, cells.size())
                          .filter(pool -> cells.get(pool).get(channel))
                          .toArray())
              .toList(),
          skip == 1 ? firsts : List.of(),
          square && !POOLS.matcher(corner).matches()
              ? List.of(
                  file
                      + ": the matrix is square, and is read with a row for each pool. To say which it is, start a row of names with \"pool\" or \"sample\", above a column of names")
              : List.of());
    }
    if (rows.size() == channels) {
      return new WireTable(
          columns,
          cells.stream().map(row -> row.stream().toArray()).toList(),
          List.copyOf(header.subList(Math.max(0, header.size() - columns), header.size())),
          List.of());
    }
    throw new InputException(
        file,
        Names.format(
            "the matrix has %,d rows and %,d columns, and neither is the array's %,d channel(s)",
            rows.size(), columns, channels));
  }

  private static String notBinary(String cell, int column) {
    return Names.quote(cell) + " in column " + (column + 1) + " is not 0 or 1";
  }
}

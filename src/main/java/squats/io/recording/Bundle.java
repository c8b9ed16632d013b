package squats.io.recording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.util.Names;

/** The arrays or files of one container, as the columns of one table. */
final class Bundle implements SampleTable {
  static final int MAX_PARTS = 4096;

  private final Input input;
  private final String kind;
  private final ReadOptions options;
  private final Map<String, SampleTable> tables = new LinkedHashMap<>();
  private final List<String> skipped = new ArrayList<>();
  private final List<String> unwanted = new ArrayList<>();
  private final StatedRates rates = new StatedRates();
  private final List<Column> columns = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private int seen;

  /** A column, as its own table knows it. */
  private record Place(String path, SampleTable table, Column column) {}

  Bundle(Input input, String kind, ReadOptions options) {
    this.input = input;
    this.kind = kind;
    this.options = options;
  }

  /** Whether the user wants what lies at this path. */
  boolean wants(String path) {
    if (!options.wants(path)) {
      if (unwanted.size() < MAX_PARTS) {
        unwanted.add(Names.quote(path));
      }
      return false;
    }
    if (++seen > MAX_PARTS) {
      throw new InputException(
          input.name(),
          Names.format(
              "has more than %,d parts; choose one with --member, such as %s",
              MAX_PARTS, Names.quote(path)));
    }
    return true;
  }

  void add(String path, SampleTable table) {
    tables.put(path, table);
  }

  void offer(String path, Supplier<SampleTable> array) {
    offer(path, "", array);
  }

  /**
   * Adds an array, or notes why it cannot be read. A single number is a setting, in the unit that
   * the file gives it, if any.
   */
  void offer(String path, String unit, Supplier<SampleTable> array) {
    SampleTable table;
    try {
      table = array.get();
    } catch (InputException e) {
      skip(path, e);
      return;
    }
    if (table.columns().size() > 1
        || table.length(table.columns().get(0)) != 1
        || (options.purpose().list() && !StatedRates.isRate(leaf(path)))) {
      add(path, table);
      return;
    }
    skip(path, "is a single number");
    if (StatedRates.isRate(leaf(path))) {
      try (RowCursor number = new RowCursor(table, table.columns())) {
        if (number.next()) {
          rates.add(path.replaceFirst("[/.]?[^/.]*$", ""), number.value(0), unit);
        }
      }
    }
  }

  StatedRates rates() {
    return rates;
  }

  void skip(String path, String why) {
    skipped.add(Names.quote(path) + ", which " + why);
  }

  /** The same for a part that was refused. */
  void skip(String path, InputException refusal) {
    skip(
        path,
        StringUtils.substringAfter(
            String.valueOf(refusal.getMessage())
                .substring(input.name().length())
                .replace(": " + Names.quote(path), ""),
            ": "));
  }

  /** Names the columns, after the last part was added. */
  Bundle done() {
    if (tables.isEmpty()) {
      throw new InputException(
          input.name(),
          seen == 0 && skipped.isEmpty() && options.member() != null
              ? "has no part "
                  + Names.quote(options.member())
                  + "; it has "
                  + Names.some(unwanted, 16)
              : "holds no samples"
                  + (skipped.isEmpty() ? "" : ", only " + String.join(". Also ", notes())));
    }
    for (String path : Names.byNumber(List.copyOf(tables.keySet()))) {
      SampleTable table = Objects.requireNonNull(tables.get(path));
      table.columns().forEach(column -> places.add(new Place(path, table, column)));
    }
    Map<String, Long> uses =
        places.stream()
            .collect(
                Collectors.groupingBy(
                    place -> name(place, leaf(place.path), false), Collectors.counting()));
    for (Place place : places) {
      String brief = name(place, leaf(place.path), false);
      String full = name(place, place.path, true);
      columns.add(
          new Column(
              columns.size() + 1,
              uses.getOrDefault(brief, 0L) == 1 ? brief : full,
              List.of(full, "/" + full, place.path, "/" + place.path, leaf(place.path))));
    }
    return this;
  }

  @Override
  public String format() {
    return kind
        + (tables.size() == 1
            ? ": " + tables.values().iterator().next().format()
            : ", " + tables.size() + " parts");
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public OptionalDouble rate(List<Column> chosen) {
    Place first = place(chosen.get(0));
    OptionalDouble stated = rates.of(first.path);
    return stated.isPresent() ? stated : first.table.rate(List.of(first.column));
  }

  @Override
  public long recordLength(Column column) {
    return place(column).table.recordLength(place(column).column);
  }

  @Override
  public long length(Column column) {
    return place(column).table.length(place(column).column);
  }

  @Override
  public List<List<Column>> parts(List<Column> chosen) {
    return List.copyOf(
        chosen.stream()
            .collect(
                Collectors.groupingBy(
                    column -> place(column).path, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  @Override
  public Cursor open(List<Column> chosen) {
    return new Pass(chosen, parts(chosen));
  }

  @Override
  public List<String> rows(List<Column> chosen, RowReader reader) {
    // The table of the first column leads, since only it can give that column exactly.
    List<List<Column>> parts = parts(chosen);
    int[] slots = slots(chosen, parts.get(0));
    double[] row = new double[chosen.size()];
    try (Pass others = new Pass(chosen, parts.subList(1, parts.size()))) {
      List<String> notes =
          place(chosen.get(0))
              .table
              .rows(
                  own(parts.get(0)),
                  (exact, values) -> {
                    for (int c = 0; c < slots.length; c++) {
                      row[slots[c]] = values[c];
                    }
                    if (parts.size() > 1 && !others.next(row)) {
                      throw others.unequal();
                    }
                    return reader.take(exact, row);
                  });
      if (parts.size() > 1 && others.next(row)) {
        throw others.unequal();
      }
      return Stream.concat(notes.stream(), others.passedOver().stream()).toList();
    }
  }

  private List<String> notes() {
    return skipped.size() <= 8
        ? skipped
        : Stream.concat(
                skipped.stream().limit(8),
                Stream.of(skipped.size() - 8 + " more parts without samples"))
            .toList();
  }

  private Place place(Column column) {
    return places.get(column.position() - 1);
  }

  private List<Column> own(List<Column> part) {
    return part.stream().map(column -> place(column).column).toList();
  }

  /** Where a part's columns stand among the chosen ones. */
  private int[] slots(List<Column> chosen, List<Column> part) {
    return IntStream.range(0, chosen.size())
        .filter(c -> place(chosen.get(c)).path.equals(place(part.get(0)).path))
        .toArray();
  }

  private static String leaf(String path) {
    return path.replaceFirst("(?i)\\.(csv|tsv|txt|dat|wav|vcd|gz)$", "")
        .replaceFirst("(?s).*[/.]", "");
  }

  /**
   * A column with no name of its own takes that of its array, and a number if it is one of several.
   */
  private static String name(Place place, String array, boolean full) {
    if (place.column.name().matches("(channel|column|row) \\d+")) {
      return place.table.columns().size() == 1 ? array : array + ":" + place.column.position();
    }
    return full ? array + "/" + place.column.name() : place.column.name();
  }

  /** Several tables in step. */
  private final class Pass implements Cursor {
    private final List<Column> chosen;
    private final List<RowCursor> cursors = new ArrayList<>();
    private final List<int[]> slots = new ArrayList<>();
    private long done;

    Pass(List<Column> chosen, List<List<Column>> parts) {
      this.chosen = chosen;
      if (chosen.stream()
              .mapToLong(Bundle.this::length)
              .filter(length -> length >= 0)
              .distinct()
              .count()
          > 1) {
        throw unequal();
      }
      for (List<Column> part : parts) {
        cursors.add(new RowCursor(place(part.get(0)).table, own(part)));
        slots.add(slots(chosen, part));
      }
    }

    @Override
    public int read(double[][] block) {
      double[] row = new double[block.length];
      int count = 0;
      for (; count < block[0].length && next(row); count++) {
        for (int c = 0; c < row.length; c++) {
          block[c][count] = row[c];
        }
      }
      return count;
    }

    boolean next(double[] row) {
      int going = 0;
      for (int part = 0; part < cursors.size(); part++) {
        if (cursors.get(part).next()) {
          going++;
          int[] to = slots.get(part);
          for (int c = 0; c < to.length; c++) {
            row[to[c]] = cursors.get(part).value(c);
          }
        }
      }
      if (going > 0 && going < cursors.size()) {
        throw unequal();
      }
      done += going > 0 ? 1 : 0;
      return going > 0;
    }

    InputException unequal() {
      return new InputException(
          input.name(),
          "the chosen columns differ in length"
              + (done > 0 ? Names.format(", as one ends after %,d row(s)", done) : "")
              + ": "
              + Names.some(
                  chosen.stream()
                      .map(
                          column ->
                              column
                                  + (length(column) < 0
                                      ? ""
                                      : Names.format(" has %,d", length(column))))
                      .toList(),
                  8));
    }

    @Override
    public List<String> passedOver() {
      return Stream.concat(
              cursors.stream().flatMap(cursor -> cursor.passedOver().stream()), notes().stream())
          .distinct()
          .toList();
    }

    @Override
    public void close() {
      cursors.forEach(RowCursor::close);
    }
  }
}

package squats.io.dump;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Cells;
import squats.io.text.Lines;
import squats.model.array.ArrayModel;
import squats.model.encode.Register;
import squats.util.Bits;
import squats.util.Names;

/**
 * The results of pooled tests: a line for each round, with its positive pools. An empty line is a
 * round with none. Pools go by the names that the matrix gives them, or else by their numbers.
 */
public final class PoolResults implements FrameSource {
  private static final Pattern COMMENT = Pattern.compile("\\s*(#|//).*");

  private final Lines lines;
  private final ArrayModel model;
  private final int countFrom;
  private final Map<String, Integer> named = new HashMap<>();
  private long rounds;
  private long longest;

  /** {@code countFrom} is the number of the first pool. */
  public PoolResults(Input input, ArrayModel model, int countFrom) {
    if (countFrom != 0 && !model.map().wireNames().isEmpty()) {
      throw new InputException(
          "--count-from",
          "does not apply, since the matrix names its pools: "
              + Names.some(model.map().wireNames(), 6));
    }
    lines = new Lines(input);
    this.model = model;
    this.countFrom = countFrom;
    List<String> names = model.map().wireNames();
    IntStream.range(0, names.size()).forEach(pool -> named.put(names.get(pool), pool));
  }

  @Override
  public List<Register> next() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!COMMENT.matcher(line).matches()) {
        long[] wires = new long[Bits.longs(model.wires())];
        cells(line)
            .filter(cell -> !cell.isEmpty())
            .forEach(
                cell -> {
                  int pool = pool(cell);
                  if (Bits.get(wires, pool)) {
                    throw lines.refuse(
                        "names the pool "
                            + Names.quote(cell)
                            + " twice; a line lists the positive pools, not a 0 or 1 for each");
                  }
                  Bits.set(wires, pool);
                });
        longest = Math.max(longest, Bits.count(wires));
        return List.of(Register.at(rounds++, wires));
      }
    }
    if (rounds == 0) {
      throw lines.refuse("holds no results; write a line for each round, with its positive pools");
    }
    return List.of();
  }

  @Override
  public List<String> doubts() {
    return rounds > 1 && longest == 1
        ? List.of(
            "no line has more than one pool. Each line is a round of its own, so put the positive pools of one round on one line")
        : List.of();
  }

  @Override
  public void close() {
    lines.close();
  }

  /** A name may have blanks, so they separate only where nothing else does. */
  private Stream<String> cells(String line) {
    if (named.containsKey(line.strip())) {
      return Stream.of(line.strip());
    }
    return Cells.of(line).stream();
  }

  private int pool(String cell) {
    if (!named.isEmpty()) {
      Integer pool = named.get(cell);
      if (pool == null) {
        throw lines.refuse(
            Names.quote(cell)
                + " is no pool of the matrix; its pools are "
                + Names.some(model.map().wireNames(), 6));
      }
      return pool;
    }
    int pool = NumberUtils.toInt(cell, Integer.MIN_VALUE / 2) - countFrom;
    if (pool < 0 || pool >= model.wires()) {
      throw lines.refuse(
          Names.format(
                  "%s is no pool from %d to %d",
                  Names.quote(cell), countFrom, model.wires() - 1 + countFrom)
              + (pool == model.wires() && countFrom == 0
                  ? "; if they count from 1, give --count-from 1"
                  : ""));
    }
    return pool;
  }
}

package squats.io.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.io.text.Lines;
import squats.model.array.ArrayDesign;
import squats.model.array.ArrayModel;
import squats.model.array.WireTable;
import squats.model.design.CodebookSpec;
import squats.model.design.Key;
import squats.util.Bits;
import squats.util.Names;

/** An array's wiring as CSV: a codeword for each channel, or the channels of each wire. */
public final class WiringCsv {
  private WiringCsv() {}

  /** A row for each channel that is not masked, in the form of every codebook. */
  public static void write(ArrayModel model, Sink out) {
    out.print(CodebookCsv.HEADER + "\n");
    model
        .liveChannels()
        .forEach(
            channel ->
                out.print(
                    channel + ",0,1," + Bits.hex(model.encode(channel), model.wires()) + "\n"));
  }

  /** A row for each place where a channel meets a wire, sorted by wire. */
  public static void writeByWire(ArrayModel model, Sink out) {
    List<int[]> members = model.members();
    int columns = model.design().size().columns();
    out.print("wire,channel,column,row\n");
    for (int wire = 0; wire < members.size(); wire++) {
      for (int channel : members.get(wire)) {
        out.print(wire + "," + channel + "," + channel % columns + "," + channel / columns + "\n");
      }
    }
  }

  /** Reads codewords, or else a matrix of zeros and ones. Channels may have the same wires. */
  static WireTable read(Input input, ArrayDesign design) {
    WireTable table =
        hasCodewords(input) ? codewords(input, design) : PoolMatrix.read(input, design.channels());
    List<Integer> unwired =
        IntStream.range(0, design.channels())
            .filter(
                channel ->
                    table.words().get(channel).length == 0 && !design.masked().contains(channel))
            .boxed()
            .toList();
    if (!unwired.isEmpty()) {
      throw new InputException(
          input.name(),
          "gives no wire to channel "
              + Names.some(unwired, 8)
              + ", counted from 0, so a hit there would leave no trace; give it one, or list it in array.masked");
    }
    return table;
  }

  private static boolean hasCodewords(Input input) {
    try (Lines lines = new Lines(input)) {
      for (String line;
          lines.number() < CodebookCsv.MAX_TITLE_LINES && (line = lines.next()) != null; ) {
        String names = line.toLowerCase(Locale.ROOT);
        if (names.contains("codeword") && names.contains("sensor")) {
          return true;
        }
      }
      return false;
    }
  }

  private static WireTable codewords(Input input, ArrayDesign design) {
    int wires =
        (int)
            design
                .settings()
                .whole(
                    Key.BITS,
                    1,
                    Math.min(
                        CodebookSpec.MAX_REGISTER_BITS, WireTable.MAX_CELLS / design.channels()));
    List<int[]> words = new ArrayList<>(Collections.nCopies(design.channels(), new int[0]));
    try (Lines lines = new Lines(input)) {
      CodebookCsv.Columns columns = CodebookCsv.Columns.find(lines);
      for (List<String> row = columns.row(lines); !row.isEmpty(); row = columns.row(lines)) {
        int channel = CodebookCsv.field(lines, "sensor", row.get(0), design.channels() - 1);
        CodebookCsv.field(lines, "index", row.get(1), 0);
        if (CodebookCsv.field(lines, "code", row.get(2), 1) == 0) {
          throw lines.refuse("the code of a hit is 1, not 0");
        }
        if (words.get(channel).length > 0) {
          throw lines.refuse("a second row for channel " + channel);
        }
        words.set(
            channel, BitSet.valueOf(CodebookCsv.word(lines, row.get(3), wires)).stream().toArray());
      }
    }
    return new WireTable(wires, words, List.of(), List.of());
  }
}

package squats.kit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.codebook.Codebook;
import squats.codebook.HashBit;
import squats.codebook.Hashed;
import squats.encoder.Model;
import squats.encoder.Packets;
import squats.files.OutputDirectory;
import squats.render.Templates;
import squats.rtl.Core;

/**
 * The encoder in C: a header, and a source file for a stored codebook. Public for its templates.
 */
public record Firmware(Model model) {
  /** A larger table would take six times its size as source, and fits few microcontrollers. */
  static final long MAX_TABLE_BYTES = 1 << 20;

  private static final int TABLES = 2;
  private static final int TABLE_INPUTS = 4;

  /** No address is this wide, so the bit is zero and fills a table's unused inputs. */
  private static final int ZERO_BIT = 63;

  void write(OutputDirectory out) {
    Core core = new Core(model.design());
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "core",
                core,
                "c",
                this,
                "n",
                core.name(),
                "N",
                core.name().toUpperCase(Locale.ROOT),
                "limit",
                MAX_TABLE_BYTES));
    if (core.framed()) {
      values.put("packets", Packets.of(model));
    }
    if (model.codebook().drawn() instanceof Hashed hashed) {
      values.put("hash", hashed);
    } else if (encodes()) {
      out.write(core.name() + "_codebook.c", Templates.render("kit/codebook.c", values));
    }
    out.write(core.name() + ".h", Templates.render("kit/header.h", values));
  }

  /** Whether the header has the encoder, and not only the sizes. */
  public boolean encodes() {
    return !model.design().codebook().stored() || tableWords() * wordBytes() <= MAX_TABLE_BYTES;
  }

  public long tableWords() {
    return model.codebook().drawn().shape().size();
  }

  public int wordBytes() {
    return (model.design().codebook().bits() + 7) / 8;
  }

  /** The stored codewords as lists of bytes, least significant first. */
  public List<String> table() {
    Codebook codebook = model.codebook().drawn();
    HexFormat bytes = HexFormat.ofDelimiter(",").withPrefix("0x");
    return LongStream.range(0, tableWords())
        .mapToObj(number -> BitSet.valueOf(codebook.word(codebook.shape().event(number))))
        .map(word -> bytes.formatHex(Arrays.copyOf(word.toByteArray(), wordBytes())))
        .toList();
  }

  /** An unsigned literal, which C widens as far as its value needs. */
  public String hex(long value) {
    return "0x" + Long.toHexString(value) + "u";
  }

  /** The truth tables of a hash bit, filled up to one shape with tables of zeros. */
  public List<HashBit.Table> tables(HashBit bit) {
    return Stream.concat(
            bit.tables().stream(), Stream.generate(() -> new HashBit.Table(List.of(), 0)))
        .limit(TABLES)
        .toList();
  }

  /** A table's inputs as a list of one length. */
  public String inputs(HashBit.Table table) {
    return Stream.concat(table.inputs().stream(), Stream.generate(() -> ZERO_BIT))
        .limit(TABLE_INPUTS)
        .map(String::valueOf)
        .collect(Collectors.joining(", "));
  }
}

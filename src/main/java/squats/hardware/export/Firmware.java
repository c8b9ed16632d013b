package squats.hardware.export;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.io.safe.OutputDirectory;
import squats.io.template.Templates;
import squats.model.encode.Model;
import squats.model.family.Models;
import squats.util.Bits;
import squats.util.Names;

/** The encoder in C: a header, and for some families a source file. Public for its templates. */
public record Firmware(Model model) {
  void write(OutputDirectory out) {
    Core core = new Core(model.design());
    Map<String, Object> values = Generator.values(model);
    values.putAll(
        Map.of(
            "addCodeword",
            core.name() + "_" + Names.of(core.addition()) + "_codeword",
            "c",
            this,
            "n",
            core.name(),
            "N",
            core.name().toUpperCase(Locale.ROOT)));
    if (Models.blueprint(model).hasCSource()) {
      out.write(
          core.name() + "_codebook.c",
          Templates.render(core.book().template("codebook.c"), values));
    }
    out.write(core.name() + ".h", Templates.render("export/header.h", values));
  }

  /** An unsigned literal, which C widens as far as its value needs. */
  public String hex(long value) {
    return "0x" + Long.toHexString(value) + "u";
  }

  /** The first bytes of a vector, as the inside of an initializer. */
  public String bytes(long[] vector, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Names.format("0x%02x", Bits.field(vector, 8 * i, 8)))
        .collect(Collectors.joining(", "));
  }
}

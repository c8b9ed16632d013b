package squats.hardware.export;

import java.util.Locale;
import java.util.Map;
import squats.hardware.rtl.Core;
import squats.hardware.rtl.Generator;
import squats.io.safe.OutputDirectory;
import squats.io.template.Templates;
import squats.model.encode.Model;
import squats.model.family.Models;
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
}

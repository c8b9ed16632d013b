package squats.kit;

import java.util.Locale;
import java.util.Map;
import squats.encoder.Model;
import squats.files.OutputDirectory;
import squats.render.Templates;
import squats.rtl.Core;
import squats.rtl.Generator;

/** Writes what goes with a design's RTL. The same design gives the same bytes. */
public final class Kit {
  private Kit() {}

  /** Drafts the files; the caller commits them. */
  public static void write(Model model, OutputDirectory out) {
    Core core = new Core(model.design());
    String name = core.name();
    Map<String, Object> values =
        Map.of(
            "core",
            core,
            "sources",
            Generator.sources(model),
            "type",
            name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    out.write(name + ".core", Templates.render("kit/fusesoc.core", values));
    out.write(name + ".scala", Templates.render("kit/wrapper.scala", values));
    out.write(name + ".sdc", Templates.render("kit/timing.sdc", values));
    out.write(name + ".xdc", Templates.render("kit/clocks.xdc", values));
    if (core.options().twoClocks()) {
      out.write(name + "_crossing.xdc", Templates.render("kit/crossing.xdc", values));
    }
    new Firmware(model).write(out);
    out.write(name + ".html", Datasheet.render(model));
  }
}

package squats.hardware.rtl;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import squats.io.safe.OutputDirectory;
import squats.io.template.Templates;

/** A generated file: its name, its template, and what that sees. */
public record Part(String file, String template, Map<String, Object> values) {
  /** The module in it, if it is Verilog. */
  public String module() {
    return FilenameUtils.getBaseName(file);
  }

  public String text() {
    Map<String, Object> all = new HashMap<>(values);
    all.put("module", module());
    all.put("my", new LocalNames(module()));
    return Templates.render(template, all);
  }

  public void write(OutputDirectory out) {
    out.write(file, text());
  }
}

package squats.hardware.rtl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;
import squats.model.encode.RegisterStream;
import squats.model.link.Packets;

/**
 * A growing list of modules, each after those that it needs. Every method gives a changed copy.
 *
 * @param design the name that all inner modules start with
 * @param values what the templates of further parts see
 */
public record Parts(String design, Map<String, Object> values, List<Part> list) {
  /** None yet. Templates see {@code $core}, and the edges that each side's flip-flops wait for. */
  public static Parts of(String design, RegisterStream stream, Object core) {
    RtlOptions options = stream.rtl();
    Parts parts =
        new Parts(design, Map.of("v", new Verilog(), "core", core), List.of())
            .with("fingerprint", stream.fingerprint())
            .with("edges", edges(options, ""))
            .with("outputEdges", edges(options, options.twoClocks() ? "m_" : ""));
    return options.outputBits() > 0 ? parts.with("packets", new Packets(stream)) : parts;
  }

  private static String edges(RtlOptions options, String side) {
    return "posedge "
        + side
        + "aclk"
        + (options.asyncReset() ? " or negedge " + side + "aresetn" : "");
  }

  public Parts with(String name, Object value) {
    Map<String, Object> more = new HashMap<>(values);
    more.put(name, value);
    return new Parts(design, more, list);
  }

  /** Adds inner modules, each named after its template, such as {@code rtl/fifo}. */
  public Parts add(String... templates) {
    Parts parts = this;
    for (String template : templates) {
      parts = parts.addAs(module(FilenameUtils.getName(template)), template);
    }
    return parts;
  }

  public Parts addIf(boolean needed, String... templates) {
    return needed ? add(templates) : this;
  }

  /** Adds a module under any name. One that is in the list already keeps its place. */
  public Parts addAs(String module, String template) {
    return plus(List.of(file(module + ".v", template + ".v")));
  }

  public Parts plus(List<Part> others) {
    Map<String, Part> all = new LinkedHashMap<>();
    Stream.concat(list.stream(), others.stream())
        .forEach(part -> all.putIfAbsent(part.file(), part));
    return new Parts(design, values, List.copyOf(all.values()));
  }

  /** Ends the list with a module whose template sees these ports as {@code $ports}. */
  public Unit unit(String module, String template, String summary, List<Port> ports) {
    return new Unit(module, summary, ports, with("ports", ports).addAs(module, template), Map.of());
  }

  /** Any file that sees these values; it is not added. */
  public Part file(String name, String template) {
    return new Part(name, template, values);
  }

  /** The name of an inner module. */
  public String module(String part) {
    return ModuleName.inner(design, part);
  }
}

package squats.devices.base;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import squats.hardware.cosim.Verdict;
import squats.io.safe.Input;
import squats.io.safe.OutputDirectory;
import squats.util.Table;

/**
 * A run whose co-simulation has passed.
 *
 * @param out the drafts of its directory, the RTL's dump among them
 * @param registers those in that dump
 */
public record Evidence(
    OutputDirectory out, Path directory, Verdict verdict, long registers, Provenance provenance) {
  public static final String DUMP = "registers.hex";
  public static final String BYTES = "received.bin";
  public static final String EVENTS = "events.csv";
  public static final String REPORT = "report.html";

  /** Opens one of the drafts. */
  public Input read(String name) {
    return Input.of(out.drafts().resolve(name));
  }

  /** The run's summary: the verdict, these lines, the report's place, and advice. */
  public String summary(Map<String, String> lines, List<String> hints) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("cosim", verdict.sentence()));
    all.putAll(lines);
    all.put("report", directory.resolve(REPORT).toString());
    return Stream.concat(Stream.of(Table.labelled(all)), hints.stream())
        .collect(Collectors.joining("\n"));
  }
}

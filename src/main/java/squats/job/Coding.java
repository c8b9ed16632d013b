package squats.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import squats.devices.base.Codec;
import squats.devices.base.Recording;
import squats.io.dump.DeferredSource;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.dump.RegisterWriter;
import squats.io.results.Rows;
import squats.io.safe.Sink;
import squats.model.decode.StatusCounts;
import squats.model.link.Corrections;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;
import squats.util.Progress;

/**
 * Encodes a recording with the golden model, and decodes a file of registers. Both take any length.
 */
public record Coding(Codec codec, Progress progress) {
  /** Writes the dump, or with {@code packets} the bytes of the link. */
  public Outcome encode(
      Recording recording, Optional<Codec.OneSensor> sensor, boolean packets, Sink out) {
    try (RegisterWriter dump = packets ? codec.link(out) : new DumpWriter(codec.stream(), out)) {
      return codec.encode(recording, sensor, dump, progress);
    }
  }

  /** Writes the events. */
  public Outcome decode(
      Codec.Capture capture,
      Codec.Choice choice,
      Rows.Target events,
      Optional<Codec.SideFile> side) {
    try (FrameSource source =
        capture.input().live()
            ? new DeferredSource(() -> codec.open(capture))
            : codec.open(capture)) {
      Codec.Totals totals = codec.decode(source, capture, choice, events, side, progress);
      StatusCounts statuses = totals.statuses();
      List<String> lines =
          new ArrayList<>(
              List.of(
                  Names.format("%,d frame(s): %s%s", statuses.frames(), statuses, totals.more())));
      source
          .corrections()
          .filter(any -> codec.stream().rtl().correctFlips() > 0)
          .map(Corrections::sentence)
          .ifPresent(lines::add);
      lines.addAll(totals.hints());
      List<String> warnings =
          Stream.concat(source.doubts().stream(), totals.warnings().stream()).toList();
      return new Outcome(
          true,
          String.join("\n", lines),
          new Json(),
          warnings,
          statuses.allUnique() && totals.healthy());
    }
  }
}

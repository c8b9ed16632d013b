package squats.devices.serial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import squats.devices.base.Codec;
import squats.io.dump.EvenFrames;
import squats.io.dump.FrameSource;
import squats.io.dump.Place;
import squats.io.results.EventRows;
import squats.io.results.Rows;
import squats.io.results.SignalWriter;
import squats.io.safe.Input;
import squats.model.codebook.Events;
import squats.model.decode.Decoded;
import squats.model.decode.Decoding;
import squats.model.decode.Status;
import squats.model.decode.StatusCounts;
import squats.model.decode.StreamDecoder;
import squats.model.design.Design;
import squats.model.encode.Register;
import squats.model.family.DesignRules;
import squats.model.family.Kinds;
import squats.util.Names;
import squats.util.Progress;

/** Decodes a sampled signal's registers, of any length. */
record SignalDecoding(SerialHardware hardware, Input dump, Progress progress) {
  /**
   * A side file gets the recovered signal. Its length goes in its header, so the dump is read
   * twice.
   */
  Codec.Totals decode(
      FrameSource capture, Codec.Choice choice, Rows.Target events, Optional<Codec.SideFile> side) {
    Design design = hardware.core().design();
    Decoding decoding = choice.decoding().apply(design);
    FrameSource source =
        side.isPresent() ? EvenFrames.of(dump.name(), capture, hardware.model()) : capture;
    Optional<SignalWriter> writer =
        side.map(
            file -> {
              SignalWriter.Format format = SignalWriter.format(file.name());
              return new SignalWriter(design, samples(), format, file.rate(), file.sink());
            });
    int[] load = {0};
    Deque<Optional<Place>> places = new ArrayDeque<>();
    Supplier<List<Register>> frames =
        () -> {
          List<Register> frame = source.next();
          places.add(source.place());
          return frame;
        };
    try (EventRows rows = new EventRows(design, events)) {
      StreamDecoder.Frames sink =
          (number, decoded) -> {
            rows.write(
                places.remove().orElseGet(() -> Place.of(number, design.instants())), decoded);
            writer.ifPresent(signal -> signal.write(number, decoded));
            if (decoded.status() == Status.OVERLOADED) {
              load[0] = Math.max(load[0], load(design, decoded));
            }
            progress.update("decoding frames", number, 0);
          };
      StatusCounts statuses =
          dump.live()
              ? StreamDecoder.decodeEach(hardware.model(), decoding, frames, sink)
              : StreamDecoder.decode(
                  hardware.model(), decoding, choice.threads(), frames, source::samples, sink);
      List<String> warnings = doubts(design, source);
      side.filter(any -> statuses.doubtful() > 0)
          .ifPresent(
              file ->
                  warnings.add(
                      Names.format(
                          "%s: %,d frames are guesses or plain baseline; the events CSV says which",
                          file.name(), statuses.doubtful())));
      return new Codec.Totals(statuses, "", Hints.of(hardware, statuses, load[0]), warnings, true);
    }
  }

  private List<String> doubts(Design design, FrameSource source) {
    List<String> warnings = new ArrayList<>();
    if (design.network().distributed() && !source.namesSensors()) {
      warnings.add(
          dump.name()
              + " does not say which sensors are in its registers, so one that was cut off looks silent; "
              + (design.rtl().presencePort()
                  ? "capture m_presence too"
                  : "rtl.presence_port = true adds that to the output"));
    }
    if (!source.flagsOverflow()
        && !design.frame().spills()
        && !design.network().distributed()
        && design.frame().events() < design.slots()) {
      DesignRules.unnoticed(Kinds.of(design).hiddenOverload(design))
          .ifPresent(
              risk ->
                  warnings.add(
                      dump.name()
                          + " has no overflow flags, so a frame with too many events "
                          + risk));
    }
    return warnings;
  }

  /** The most events that k limits together: those of one group of samples and of levels. */
  private static int load(Design design, Decoded frame) {
    Map<List<Integer>, Integer> loads = new HashMap<>();
    for (long event : frame.events()) {
      loads.merge(
          List.of(
              design.frame().groupOf(Events.index(event)),
              Events.code(event) % design.levelGroups()),
          1,
          Integer::sum);
    }
    return loads.values().stream().max(Integer::compare).orElse(0);
  }

  private long samples() {
    try (FrameSource source = EvenFrames.of(dump.name(), hardware.open(dump), hardware.model())) {
      for (long frames = 0; !source.next().isEmpty(); frames++) {
        progress.update("reading frames", frames, 0);
      }
      return source.samples();
    }
  }
}

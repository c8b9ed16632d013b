package squats.devices.base;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import squats.io.dump.EvenFrames;
import squats.io.dump.FrameSource;
import squats.io.dump.PacketWriter;
import squats.io.dump.RegisterWriter;
import squats.io.results.Rows;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.array.ArrayModel;
import squats.model.decode.Decoding;
import squats.model.decode.StatusCounts;
import squats.model.design.Design;
import squats.model.design.RegisterSum;
import squats.model.encode.Model;
import squats.model.encode.RegisterStream;
import squats.util.Outcome;
import squats.util.Progress;

/** A device in software: from a recording to registers, and from those to events. */
public interface Codec {
  /**
   * A sensor that is encoded alone; if {@code marked}, its dump says that all others are absent.
   */
  record OneSensor(int number, boolean marked) {}

  /** How to decode. A device that has only one decoder does not ask for the {@code decoding}. */
  record Choice(Function<Design, Decoding> decoding, long seed, int threads) {}

  /**
   * A file of registers.
   *
   * @param pools whether it lists positive pools in their place, the first of them numbered {@code
   *     countFrom}
   */
  record Capture(Input input, boolean pools, int countFrom) {}

  /** A second result beside the events. The rate is for a format that states one. */
  record SideFile(Path name, Sink sink, int rate) {}

  /**
   * What was decoded; {@code more} follows the count of statuses, and the hints are advice. Unless
   * it is {@code healthy}, the hardware looks broken.
   */
  record Totals(
      StatusCounts statuses,
      String more,
      List<String> hints,
      List<String> warnings,
      boolean healthy) {}

  /**
   * What {@code evaluate} draws.
   *
   * @param dashes what messages put before the name of a choice
   */
  record RandomFrames(
      long frames,
      Optional<String> source,
      Optional<Integer> events,
      Optional<Integer> eventsPerGroup,
      int clusterSize,
      String dashes) {}

  RegisterStream stream();

  /** Writes and finishes the dump. */
  Outcome encode(
      Recording recording, Optional<OneSensor> sensor, RegisterWriter dump, Progress progress);

  /** What writes the bytes of the device's link. It refuses if there are none. */
  default RegisterWriter link(Sink out) {
    return PacketWriter.of(stream(), out);
  }

  FrameSource open(Capture capture);

  /** Opens a file whose frames are counted, and not placed in time. */
  default FrameSource openInARow(Input input) {
    return EvenFrames.of(input.name(), open(new Capture(input, false, 0)), stream());
  }

  /** Writes the events of an open capture. */
  Totals decode(
      FrameSource source,
      Capture capture,
      Choice choice,
      Rows.Target events,
      Optional<SideFile> side,
      Progress progress);

  /**
   * Checks these choices now, and gives the end of a run: it decodes the RTL's dump beside the
   * recording, and drafts the events and the report.
   */
  Function<Evidence, Outcome> reviewer(
      Recording recording, Impairments impairments, Choice choice, Progress progress);

  /** The result is the same on any number of threads. */
  Outcome evaluate(RandomFrames frames, Impairments impairments, Choice choice, Progress progress);

  /** Lists the codewords as CSV: for some indexes, or sorted by wire. */
  void list(Optional<String> indexes, boolean byWire, Sink out);

  /** How the registers of several dumps add up. It refuses if they cannot. */
  RegisterSum sum();

  /** For the typed API, whose methods each suit one of the two. */
  default Optional<Model> samples() {
    return Optional.empty();
  }

  default Optional<ArrayModel> wiring() {
    return Optional.empty();
  }
}

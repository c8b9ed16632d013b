package squats.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import squats.devices.base.Codec;
import squats.error.InputException;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.design.Addition;
import squats.model.design.RegisterSum;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.encode.SensorSet;
import squats.util.Json;
import squats.util.Names;
import squats.util.Outcome;

/** Adds up several dumps of one design, as relays do. */
public final class Merging {
  private final RegisterStream stream;
  private final RegisterSum adder;
  private final List<Input> inputs;
  private final List<FrameSource> dumps = new ArrayList<>();

  /** The dumps that mark some sensor as absent. */
  private final BitSet marked = new BitSet();

  private Merging(Codec codec, List<Input> inputs) {
    stream = codec.stream();
    adder = codec.sum();
    this.inputs = inputs;
  }

  /**
   * Writes the merged dump. Order makes no difference, and for words that add by OR nor do
   * duplicates.
   */
  public static Outcome merge(Codec codec, List<Input> inputs, Sink out) {
    Merging merging = new Merging(codec, inputs);
    try (DumpWriter writer = new DumpWriter(codec.stream(), out)) {
      inputs.forEach(input -> merging.dumps.add(codec.openInARow(input)));
      long number = 0;
      for (List<Register> frame = merging.next(0);
          !frame.isEmpty();
          frame = merging.next(++number)) {
        frame.forEach(writer);
      }
      writer.finish(merging.dumps.get(0).samples());
      String text =
          Names.format("merged %d dumps of %,d register(s)", inputs.size(), writer.registers());
      return new Outcome(true, text, new Json(), merging.warnings(), true);
    } finally {
      merging.dumps.forEach(FrameSource::close);
    }
  }

  private List<Register> next(long frame) {
    List<Register> merged = read(0);
    for (int d = 1; d < dumps.size(); d++) {
      List<Register> other = read(d);
      if (merged.isEmpty() != other.isEmpty()) {
        throw unlike(d, (other.isEmpty() ? "ends" : "goes on") + " after " + frame + " frames");
      }
      if (other.isEmpty() && dumps.get(d).samples() != dumps.get(0).samples()) {
        throw unlike(d, "has " + dumps.get(d).samples() + " samples");
      }
      merged = sum(merged, other, d);
    }
    return merged;
  }

  private List<Register> read(int dump) {
    List<Register> frame = dumps.get(dump).next();
    if (frame.stream().anyMatch(register -> !register.absent().isEmpty())) {
      marked.set(dump);
    }
    return frame;
  }

  /** A frame that either has dropped is dropped whole. */
  private List<Register> sum(List<Register> one, List<Register> other, int dump) {
    if (Stream.concat(one.stream(), other.stream()).anyMatch(Register::dropped)) {
      return List.of(Register.droppedMarker(stream.bits()));
    }
    List<Register> sum = new ArrayList<>();
    for (int r = 0; r < one.size(); r++) {
      SensorSet twice =
          one.get(r).absent().union(other.get(r).absent()).complement(stream.sensors());
      if (adder.addition() == Addition.XOR && !twice.isEmpty()) {
        throw new InputException(
            inputs.get(dump).name(),
            "holds sensor "
                + twice
                + " a second time, and words that add by XOR would cancel; give each sensor once. A dump names its sensor if encoded with --sensor, and so does a packet between chips or with rtl.presence_port = true");
      }
      sum.add(one.get(r).plus(other.get(r), adder));
    }
    return sum;
  }

  private InputException unlike(int dump, String how) {
    return new InputException(
        inputs.get(dump).name(),
        how + ", unlike " + inputs.get(0).name() + "; dumps of different lengths cannot be merged");
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (int d = 0; d < dumps.size(); d++) {
      warnings.addAll(dumps.get(d).doubts());
      if (!marked.isEmpty() && !marked.get(d)) {
        warnings.add(
            inputs.get(d).name()
                + " marks no sensor as absent, so the merged dump counts all as present; if it holds only some, encode it with --mark-sensors");
      }
    }
    return warnings;
  }
}

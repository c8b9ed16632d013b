package squats.job;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import squats.error.InputException;
import squats.io.dump.DumpWriter;
import squats.io.dump.FrameSource;
import squats.io.safe.Input;
import squats.io.safe.Sink;
import squats.model.design.Addition;
import squats.model.design.Key;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;

/** Adds up several dumps of one design, as relays do. */
public final class Merging {
  private final Model model;
  private final List<Input> inputs;
  private final List<FrameSource> dumps = new ArrayList<>();

  /** The dumps that mark some sensor as absent. */
  private final BitSet marked = new BitSet();

  /** What was merged. */
  public record Totals(long registers, List<String> warnings) {}

  private Merging(Model model, List<Input> inputs) {
    this.model = model;
    this.inputs = inputs;
  }

  /**
   * Writes the merged dump. Order makes no difference, and for words that add by OR nor do
   * duplicates.
   */
  public static Totals merge(Model model, List<Input> inputs, Sink out) {
    if (model.design().frame().spills()) {
      throw model
          .design()
          .settings()
          .refuse(
              Key.OVERFLOW,
              "dumps that spill cannot be merged, since their registers do not line up; use \"flag\"");
    }
    Merging merging = new Merging(model, inputs);
    try (DumpWriter writer = new DumpWriter(model, out)) {
      inputs.forEach(input -> merging.dumps.add(FrameSource.open(input, model)));
      long number = 0;
      for (List<Register> frame = merging.next(0);
          !frame.isEmpty();
          frame = merging.next(++number)) {
        frame.forEach(writer);
      }
      writer.finish(merging.dumps.get(0).samples());
      return new Totals(writer.registers(), merging.warnings());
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
      return List.of(Register.droppedMarker(model.bits()));
    }
    List<Register> sum = new ArrayList<>();
    for (int r = 0; r < one.size(); r++) {
      SensorSet twice =
          one.get(r)
              .absent()
              .union(other.get(r).absent())
              .complement(model.design().network().sensors());
      if (model.addition() == Addition.XOR && !twice.isEmpty()) {
        throw new InputException(
            inputs.get(dump).name(),
            "holds sensor "
                + twice
                + " a second time, and words that add by XOR would cancel; give each sensor once. A dump names its sensor if encoded with --sensor"
                + (model.design().onChips() ? "" : ", and packets with rtl.presence_port = true"));
      }
      sum.add(one.get(r).plus(other.get(r), model.sum()));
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

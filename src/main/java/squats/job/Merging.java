package squats.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

/** Adds several dumps of one design, as relays do. */
public final class Merging {
  private Merging() {}

  /** Writes the merged dump and returns its registers. Order and duplicates make no difference. */
  public static long merge(Model model, List<Input> inputs, Sink out) {
    if (model.design().frame().spills()) {
      throw model
          .design()
          .settings()
          .refuse(
              Key.OVERFLOW,
              "dumps that spill cannot be merged, since their registers do not line up; use \"flag\"");
    }
    if (model.addition() == Addition.XOR) {
      throw model
          .design()
          .settings()
          .refuse(
              Key.KIND,
              "its words add by XOR, so a sensor that came twice would cancel unseen; encode all sensors together");
    }
    List<FrameSource> dumps = new ArrayList<>();
    try (DumpWriter writer = new DumpWriter(model, out)) {
      inputs.forEach(input -> dumps.add(FrameSource.open(input, model)));
      for (long frame = 0; ; frame++) {
        List<Register> merged = dumps.get(0).next();
        for (int d = 1; d < dumps.size(); d++) {
          List<Register> other = dumps.get(d).next();
          if (merged.isEmpty() != other.isEmpty()
              || (other.isEmpty() && dumps.get(d).samples() != dumps.get(0).samples())) {
            String how =
                merged.isEmpty() != other.isEmpty()
                    ? (other.isEmpty() ? "ends" : "goes on") + " after " + frame + " frames"
                    : "has " + dumps.get(d).samples() + " samples";
            throw new InputException(
                inputs.get(d).name(),
                how
                    + ", unlike "
                    + inputs.get(0).name()
                    + "; dumps of different lengths cannot be merged");
          }
          merged = sum(merged, other, model.addition());
        }
        if (merged.isEmpty()) {
          writer.finish(dumps.get(0).samples());
          return writer.registers();
        }
        merged.forEach(writer);
      }
    } finally {
      dumps.forEach(FrameSource::close);
    }
  }

  /** A frame that either has dropped is dropped whole. */
  private static List<Register> sum(List<Register> one, List<Register> other, Addition addition) {
    Optional<Register> dropped =
        Stream.concat(one.stream(), other.stream()).filter(Register::dropped).findFirst();
    return dropped
        .map(List::of)
        .orElseGet(
            () ->
                IntStream.range(0, one.size())
                    .mapToObj(r -> one.get(r).plus(other.get(r), addition))
                    .toList());
  }
}

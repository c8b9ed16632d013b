package squats.codes.list;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import squats.model.decode.Attempt;
import squats.model.decode.Decoded;
import squats.model.decode.Decoder;
import squats.model.decode.RegisterDecoder;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.encode.Model;
import squats.model.encode.RegisterCode;

/** Reads a list of either kind. */
final class ListDecoder implements Decoder {
  static final Decoder DECODER = new ListDecoder();

  /** A list's format. It keeps no state, so all threads share one. */
  interface Format extends RegisterCode, RegisterDecoder {
    @Override
    default Decoded decode(long[] register, int indexes, Attempt attempt) {
      return read(List.of(register));
    }

    @Override
    default Decoded decodeSpilled(List<long[]> registers, int indexes, Attempt attempt) {
      return read(registers);
    }

    /** A whole frame. It is unique only if an encoder could have sent exactly these registers. */
    Decoded read(List<long[]> registers);
  }

  private ListDecoder() {}

  @Override
  public String name() {
    return "reader";
  }

  @Override
  public String summary() {
    return "The only decoder of a list, plain or packed: reads the events, and checks their form.";
  }

  @Override
  public boolean checksItself() {
    return true;
  }

  @Override
  public Supplier<RegisterDecoder> prepare(Model model) {
    return () -> (Format) model.code();
  }

  /** Whether a list can hold this code. */
  static IntPredicate admissible(Design design) {
    EventCodes codes = design.adc().eventCodes();
    return design.pulses().waveform() ? code -> code <= codes.top() : codes::contains;
  }
}

package squats.model.decode;

import java.util.List;

/** One thread's worker of a {@link Decoder}. A result depends on nothing but the arguments. */
public interface RegisterDecoder {
  /** Decodes a register that holds events with an index below {@code indexes}. */
  Decoded decode(long[] register, int indexes, Attempt attempt);

  /** Decodes the registers of a frame that spilled; by default, each alone. */
  default Decoded decodeSpilled(List<long[]> registers, int indexes, Attempt attempt) {
    return Decoded.join(registers.stream().map(bits -> decode(bits, indexes, attempt)).toList());
  }
}

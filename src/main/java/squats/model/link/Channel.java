package squats.model.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import squats.model.design.Noise;
import squats.model.encode.Model;
import squats.model.encode.Register;
import squats.model.encode.SensorSet;
import squats.util.Bits;
import squats.util.SplitMix64;

/**
 * A link that flips bits at random. The flips of a frame depend only on the seed and its number.
 * Any bit of a packet with check bits may flip. Without a code only the registers' bits do, and
 * marks stay.
 */
public final class Channel {
  /** Keeps these draws apart from those of sources and decoders with the same seed. */
  private static final long SALT = 0x6e6f697365L;

  private final Noise noise;
  private final int bits;
  private final long seed;
  private final Optional<Packets> protectedPackets;

  /**
   * A frame at the link's far end.
   *
   * @param packets the bytes of its packets with check bits, for which the registers only stand in
   */
  public record Arrival(List<Register> registers, List<byte[]> packets, long flips) {}

  /** A frame as the decoder gets it. */
  public record Received(List<Register> registers, Corrections corrections) {}

  public Channel(Model model, Noise noise, long seed) {
    this.noise = noise;
    this.seed = seed;
    bits = model.bits();
    protectedPackets = model.design().hasEcc() ? Optional.of(new Packets(model)) : Optional.empty();
  }

  public Arrival send(long frame, List<Register> registers) {
    if (!noise.any()) {
      return new Arrival(registers, List.of(), 0);
    }
    SplitMix64 random = SplitMix64.stream(seed ^ SALT, frame);
    List<Register> arrived = new ArrayList<>();
    List<byte[]> packets = new ArrayList<>();
    long flips = 0;
    if (protectedPackets.isPresent()) {
      for (List<Register> held : protectedPackets.get().split(registers)) {
        byte[] packet = protectedPackets.get().write(held, frame, packets.size());
        long[] vector = Bits.of(BitSet.valueOf(packet), 8 * packet.length);
        flips += flip(vector, 8 * packet.length, random);
        packets.add(Arrays.copyOf(BitSet.valueOf(vector).toByteArray(), packet.length));
      }
      return new Arrival(registers, packets, flips);
    }
    for (Register register : registers) {
      long[] vector = register.bits().clone();
      flips += flip(vector, register.dropped() ? 0 : bits, random);
      arrived.add(register.withBits(vector));
    }
    return new Arrival(arrived, packets, flips);
  }

  /** Corrects the packets. A frame with one that is past correction is dropped. */
  public Received receive(Arrival arrival) {
    if (protectedPackets.isEmpty() || arrival.packets().isEmpty()) {
      return new Received(arrival.registers(), Corrections.NONE);
    }
    List<Register> registers = new ArrayList<>();
    Corrections corrections = Corrections.NONE;
    for (int n = 0; n < arrival.packets().size(); n++) {
      Optional<Packets.Packet> packet =
          protectedPackets.get().read(arrival.packets().get(n), protectedPackets.get().bytes());
      if (packet.isPresent()) {
        SensorSet absent = arrival.registers().get(n).absent();
        packet.get().registers().forEach(register -> registers.add(register.withAbsent(absent)));
        corrections = corrections.plus(packet.get().corrected());
      }
    }
    return new Received(
        corrections.packets() == arrival.packets().size()
            ? registers
            : List.of(Register.droppedMarker(bits)),
        corrections);
  }

  private int flip(long[] vector, int length, SplitMix64 random) {
    int flips = 0;
    for (int bit = 0; bit < length; bit++) {
      if (random.unit() < (Bits.get(vector, bit) ? noise.oneToZero() : noise.zeroToOne())) {
        Bits.flip(vector, bit, 1);
        flips++;
      }
    }
    return flips;
  }
}

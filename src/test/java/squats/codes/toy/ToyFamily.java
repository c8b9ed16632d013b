package squats.codes.toy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import squats.model.codebook.Codebook;
import squats.model.codebook.Events;
import squats.model.codebook.Shape;
import squats.model.decode.Decoded;
import squats.model.decode.Decoder;
import squats.model.decode.Decoders;
import squats.model.decode.RegisterDecoder;
import squats.model.decode.Status;
import squats.model.design.Addition;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.design.Key;
import squats.model.encode.Model;
import squats.model.family.Blueprint;
import squats.model.family.Circuit;
import squats.model.family.CodewordKind;
import squats.model.family.Family;
import squats.model.family.Kind;
import squats.model.stage.Bill;
import squats.util.Bits;

/**
 * A family that the product has never heard of, added by the recipe in {@code
 * docs/develop/architecture.md}. Every sample has a field of the register to itself, with a mark
 * and the code. Bit 0 is in every word, so it tells OR from XOR.
 */
public final class ToyFamily implements Family {
  @Override
  public List<Kind> kinds() {
    return List.of(new Toy("toy", Addition.OR), new Toy("toy-xor", Addition.XOR));
  }

  private record Toy(String name, Addition addition) implements CodewordKind {
    @Override
    public OptionalLong derivedBits(Design sizes) {
      return OptionalLong.of(1 + sizes.slots() * Words.fieldBits(sizes.bookCodes()));
    }

    @Override
    public void check(Design design) {

      if (addition == Addition.XOR && design.levelGroups() > 1) {
        throw design.settings().refuse(Key.LEVEL_GROUPS, "is not for this kind");
      }
    }

    @Override
    public Codebook codebook(Design design, Shape shape, Listing listing) {
      return new Words(shape);
    }

    @Override
    public List<Decoder> decoders() {
      return addition == Addition.OR ? Decoders.FOR_OR : List.of(new FieldReader());
    }

    @Override
    public double errorRate(Design design) {
      return design.noise().any() ? 1 : 0;
    }

    @Override
    public Circuit circuit(Design design) {
      return Circuit.computed("codes/toy");
    }

    @Override
    public Blueprint blueprint(Design design, Codebook words) {
      return (Words) words;
    }
  }

  /** The codebook, and its own blueprint. */
  public record Words(Shape shape) implements Codebook, Blueprint {
    static int fieldBits(EventCodes codes) {
      return 1 + Bits.width(codes.top());
    }

    public int fieldBits() {
      return fieldBits(shape.codes());
    }

    @Override
    public void addInto(long event, long[] register) {
      int slot = Events.sensor(event) * shape.indexes() + Events.index(event);
      BigInteger word =
          BigInteger.valueOf(2L * Events.code(event) + 1)
              .shiftLeft(1 + slot * fieldBits())
              .setBit(0);
      Arrays.setAll(
          register, i -> shape.addition().of(register[i], word.shiftRight(64 * i).longValue()));
    }

    @Override
    public int count(Bill bill, int sensor) {
      bill.logic("toy.line", shape.bits()).state(2L * shape.bits());
      return shape.bits();
    }
  }

  private record FieldReader() implements Decoder {
    @Override
    public String name() {
      return "fields";
    }

    @Override
    public String summary() {
      return "Reads each sample's field.";
    }

    @Override
    public Supplier<RegisterDecoder> prepare(Model model) {
      Words words = (Words) model.codebook();
      Shape shape = words.shape();

      return () ->
          (register, indexes, attempt) -> {
            BigInteger bits = new BigInteger(Bits.hex(register, shape.bits()), 16);
            long[] events =
                IntStream.range(0, shape.sensors() * shape.indexes())
                    .filter(slot -> bits.testBit(1 + slot * words.fieldBits()))
                    .mapToLong(
                        slot ->
                            Events.of(
                                slot / shape.indexes(),
                                slot % shape.indexes(),
                                bits.shiftRight(2 + slot * words.fieldBits()).intValue()
                                    & ((1 << (words.fieldBits() - 1)) - 1)))
                    .filter(shape::contains)
                    .toArray();
            return new Decoded(Status.ESTIMATE, events);
          };
    }
  }
}

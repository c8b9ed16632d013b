package squats.codes.list;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import squats.model.design.Adc;
import squats.model.design.Design;
import squats.model.design.Framing;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.encode.Model;
import squats.model.encode.RegisterCode;
import squats.model.family.Blueprint;
import squats.model.family.Circuit;

/** A list in variable-length codes, for gaps and for steps between samples. */
final class PackedKind implements ListKind {
  private static final int USUAL_BITS = 64;
  private static final int MOST_BITS = 1024;

  @Override
  public String name() {
    return "packed";
  }

  @Override
  public String purpose() {
    return "the fewest bits from one converter on a clean link";
  }

  @Override
  public List<Key> keys() {
    return List.of(Orders.GAP, Orders.STEP, Orders.END);
  }

  /** The fewest samples that a register stands for, which limits a frame's registers as k does. */
  @Override
  public OptionalInt derivedEvents(Settings settings) {
    if (settings.has(Key.EVENTS)) {
      throw settings.refuse(
          Key.EVENTS,
          "does not go with codebook.kind = \"packed\", whose registers hold as many events as fit; remove this key");
    }
    int samples = Framing.samples(settings);
    Orders orders = Orders.of(settings, Adc.of(settings));
    int bits = bits(settings);
    if (bits < orders.longest(samples)) {
      throw settings.wrong(
          Key.BITS, "at least " + orders.longest(samples) + ", the length of the longest code");
    }
    return OptionalInt.of(Math.min(samples, bits / orders.mostBitsASample()));
  }

  @Override
  public OptionalLong derivedBits(Design sizes) {
    return OptionalLong.of(bits(sizes.settings()));
  }

  @Override
  public Optional<Tuner> tuner(Adc adc) {
    return Optional.of(new OrderFit(adc));
  }

  @Override
  public RegisterCode code(Design design, Listing listing) {
    return new PackedStream(design);
  }

  @Override
  public Circuit circuit(Design design) {
    return Circuit.writer("codes/list/packed", PackedBlueprint.STEPS, true, "coder", "placer");
  }

  @Override
  public Blueprint blueprint(Model model) {
    return new PackedBlueprint(model.design(), Orders.of(model.settings(), model.design().adc()));
  }

  private static int bits(Settings settings) {
    return settings.count(Key.BITS, 1, MOST_BITS, USUAL_BITS);
  }
}

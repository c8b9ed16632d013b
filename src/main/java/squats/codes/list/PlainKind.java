package squats.codes.list;

import java.util.OptionalLong;
import squats.model.design.Design;
import squats.model.encode.Model;
import squats.model.encode.RegisterCode;
import squats.model.family.Blueprint;
import squats.model.family.Circuit;

/** Plain zero suppression: a register holds up to k entries. */
final class PlainKind implements ListKind {
  @Override
  public String name() {
    return "list";
  }

  @Override
  public String purpose() {
    return "the least logic, and entries that any program can read";
  }

  @Override
  public boolean carriesMeasures() {
    return true;
  }

  @Override
  public boolean alternative() {
    return true;
  }

  @Override
  public OptionalLong derivedBits(Design sizes) {
    return OptionalLong.of((long) sizes.frame().events() * new Entries(sizes).entryBits());
  }

  /** Where waveforms are kept, the index of all ones marks an unused entry. */
  @Override
  public int favouredSamples(int powerOfTwo, int sensors) {
    return powerOfTwo - 1;
  }

  @Override
  public RegisterCode code(Design design, Listing listing) {
    return new Entries(design);
  }

  @Override
  public Circuit circuit(Design design) {
    return Circuit.writer("codes/list/plain", 1, false);
  }

  @Override
  public Blueprint blueprint(Model model) {
    return new PlainBlueprint(model.design(), (Entries) model.code());
  }
}

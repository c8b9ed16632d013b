package squats.devices.serial;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import squats.devices.serial.core.Core;
import squats.hardware.rtl.Part;
import squats.hardware.rtl.Parts;
import squats.model.decode.Status;
import squats.model.design.Framing;
import squats.model.design.Intake;
import squats.model.encode.Model;
import squats.model.family.Models;
import squats.model.stage.Stages;
import squats.util.Bits;
import squats.util.Names;

/**
 * The encoder in C: a header, and for some families a source file. Some have a decoder too. Public
 * for its templates.
 */
public record Firmware(Model model) {
  private static final int MOST_HELD_REGISTERS = 1024;

  public List<Part> parts(Core core, Parts scope) {
    Parts values =
        scope
            .with("c", this)
            .with("n", core.name())
            .with("N", core.name().toUpperCase(Locale.ROOT))
            .with("addCodeword", core.name() + "_" + Names.of(core.addition()) + "_codeword");
    Part header = values.file(core.name() + ".h", "export/header.h");
    List<Part> parts = new ArrayList<>(List.of(header));
    if (Models.blueprint(model).hasCSource() && whyNoEncoder().isEmpty()) {
      parts.add(values.file(core.name() + "_codebook.c", core.book().template("codebook.c")));
    }
    if (Models.blueprint(model).hasCDecoder() && core.output().framed() && !core.network()) {
      parts.add(values.file(core.name() + "_decoder.h", "export/decoder/decoder.h"));
    }
    return parts;
  }

  /** In the order of their ranks. */
  public List<Status> statuses() {
    return List.of(Status.values());
  }

  /** The registers of a frame that the decoder has room for, unless its user says otherwise. */
  public long heldRegisters() {
    Framing frame = model.frame();
    // A packed sample takes under 64 bits.
    long most =
        !frame.spills()
            ? frame.groups()
            : 1 + (long) frame.samples() * Math.max(1, Long.SIZE / model.bits() + 1);
    return Math.min(MOST_HELD_REGISTERS, most);
  }

  /** Why the header has only sizes; empty if it has an encoder. */
  public Optional<String> whyNoEncoder() {
    Intake intake = model.design().intake();
    return intake.levelsVary() || (intake.sequenced() && Stages.of(model.design()).changeCodes())
        ? Optional.of(
            "only the hardware has control registers, levels for each channel, and pulse stages for lanes or channels.")
        : Models.blueprint(model).whyNoCEncoder();
  }

  /** An unsigned literal, which C widens as far as its value needs. */
  public String hex(long value) {
    return "0x" + Long.toHexString(value) + "u";
  }

  /** The first bytes of a vector, as the inside of an initializer. */
  public String bytes(long[] vector, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Names.format("0x%02x", Bits.field(vector, 8 * i, 8)))
        .collect(Collectors.joining(", "));
  }
}

package squats.devices;

import java.nio.file.Path;
import java.util.function.Supplier;
import squats.devices.array.ArrayCodec;
import squats.devices.base.Device;
import squats.devices.chips.ChipLinks;
import squats.devices.chips.ChipsHardware;
import squats.devices.network.StallingNetwork;
import squats.devices.network.TimedNetwork;
import squats.devices.serial.SerialCodec;
import squats.devices.serial.SerialHardware;
import squats.error.InputException;
import squats.io.design.DesignFile;
import squats.model.array.ArrayDesign;
import squats.model.design.Design;
import squats.model.design.Key;
import squats.model.design.Settings;
import squats.model.design.Transport;
import squats.model.encode.Model;
import squats.model.family.ArrayRules;
import squats.model.family.DesignRules;
import squats.model.family.Models;
import squats.util.Names;

/** Chooses the device from the design. Nothing else asks which sort a design is. */
public final class Devices {
  private Devices() {}

  /**
   * The device of a design file's settings, with its codebook drawn, or read from beside the file.
   */
  public static Device of(Settings settings, Path designFile) {
    if (ArrayRules.describe(settings)) {
      return ArrayCodec.device(DesignFile.model(ArrayRules.validate(settings), designFile));
    }
    Design design = design(settings);
    return SerialCodec.device(serial(DesignFile.model(design, designFile)));
  }

  /**
   * A design for sampled signals that the general rules and its device's allow. It draws no words.
   */
  public static Design design(Settings settings) {
    if (ArrayRules.describe(settings)) {
      ArrayDesign array = ArrayRules.validate(settings);
      throw new InputException(
          settings.source(),
          Names.format(
              "is an array; its bounds are those of --sensors %d --samples 1 --levels 1 --events %d",
              array.channels(), array.events()));
    }
    Design design = DesignRules.validate(checked(settings));
    serial(design);
    return design;
  }

  /**
   * Refuses the keys that a sampled signal's device cannot have, and drops those that ask for
   * nothing there.
   */
  public static Settings checked(Settings settings) {
    return onChips(settings) ? ChipLinks.checked(settings) : ChipLinks.absent(settings);
  }

  /** Refuses a design that its device cannot be. The words are drawn only when they are needed. */
  public static SerialHardware serial(Design design) {
    return serial(design, () -> Models.of(design));
  }

  public static SerialHardware serial(Model model) {
    return serial(model.design(), () -> model);
  }

  private static SerialHardware serial(Design design, Supplier<Model> model) {
    if (onChips(design.settings())) {
      return new ChipsHardware(design, model);
    }
    if (!design.network().distributed()) {
      return new SerialHardware(design, model);
    }
    return design.rtl().fifoDepth() > 0
        ? new TimedNetwork(design, model)
        : new StallingNetwork(design, model);
  }

  private static boolean onChips(Settings settings) {
    return settings.choice(Key.TRANSPORT, Transport.WIRES) == Transport.PACKETS;
  }
}

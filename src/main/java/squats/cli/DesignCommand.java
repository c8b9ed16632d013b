package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Parameters;
import squats.devices.Devices;
import squats.devices.base.Device;
import squats.io.design.DesignFile;
import squats.io.safe.Input;
import squats.model.design.Key;
import squats.model.design.Settings;

/** A command whose first argument is a design file. */
abstract class DesignCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file (TOML).")
  Path designFile;

  /** Reads the design, prints its warnings, and runs the command on its device. */
  @Override
  public final Integer call() {
    Settings settings;
    try (Input input = files().open(designFile)) {
      settings = adjusted(DesignFile.settings(input));
    }
    Device device = Devices.of(settings, designFile);
    device
        .foreignOptions()
        .forEach((cause, options) -> refuse(cause, options.toArray(String[]::new)));
    terminal().warn(device.warnings());
    if (settings.has(Key.FILE)) {
      files().protect(designFile.resolveSibling(settings.text(Key.FILE)));
    }
    return call(device);
  }

  /** The design with what the command's options change in it. */
  Settings adjusted(Settings settings) {
    return settings;
  }

  abstract int call(Device device);
}

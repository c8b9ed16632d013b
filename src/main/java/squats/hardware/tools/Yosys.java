package squats.hardware.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import squats.error.ToolException;
import squats.io.safe.Scratch;

/** Scripts for Yosys, and the files that come with it. */
public final class Yosys {
  private Yosys() {}

  /** Runs commands in a scratch directory. They name only files that squats put there. */
  public static void run(Scratch work, Duration limit, String... commands) {
    work.write("script.ys", String.join("\n", commands) + "\n");
    Tool.YOSYS.run(work.directory(), limit, List.of("-q", "-s", "script.ys"));
  }

  /** The text of a file in Yosys's data directory. */
  public static String shared(String name) {
    try {
      Path beside = Tool.YOSYS.require().toRealPath();
      Path installed = beside.resolveSibling("../share/yosys").resolve(name);
      return Files.readString(
          Files.exists(installed) ? installed : beside.resolveSibling("share").resolve(name));
    } catch (IOException e) {
      throw new ToolException("yosys lacks its file " + name + "; install it again");
    }
  }
}

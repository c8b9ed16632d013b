package squats.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.job.Doctor;

@Command(
    name = "doctor",
    description = "List the outside tools, their versions, and what to install.",
    footer = "  squats doctor")
final class DoctorCommand extends Subcommand {
  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  /** Exits with 3 if the main job cannot run. */
  @Override
  public Integer call() {
    return show(Doctor.examine(), json) == Main.DONE ? Main.DONE : Main.TOOL_FAILED;
  }
}

package squats.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import squats.io.safe.OutputDirectory;
import squats.job.paper.Effort;
import squats.job.paper.PaperStudy;
import squats.util.Parallel;
import squats.util.Ranges;

@Command(
    name = "paper",
    description = "Redo the paper's numerical study: a page, and an SVG and a CSV for each figure.",
    footer = "  squats paper -o study --quick")
final class PaperCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "Where the files go. Files that squats did not write are left alone.")
  Path directory;

  @Option(names = "--quick", description = "Take fewer rates, fewer frames and smaller codebooks.")
  boolean quick;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: all cores). The result is the same for any number.")
  int threads = Parallel.cores();

  @Override
  public Integer call() {
    Ranges.within("--threads", threads, 1, 1024);
    try (OutputDirectory out = new OutputDirectory(directory, "paper")) {
      PaperStudy.write(quick ? Effort.QUICK : Effort.FULL, threads, progress(), out);
      out.commit();
    }
    terminal().say("wrote " + directory.resolve(PaperStudy.PAGE) + " and its figures");
    return Main.DONE;
  }
}

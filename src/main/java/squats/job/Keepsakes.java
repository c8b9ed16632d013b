package squats.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import squats.io.safe.OutputDirectory;
import squats.io.safe.Sink;

/**
 * What a co-simulation leaves in a directory: the RTL's dump if it passed, and its waveform if
 * asked.
 */
public final class Keepsakes implements AutoCloseable {
  private static final String TRACE = "trace.vcd";

  private final Path directory;
  private final boolean dump;
  private final boolean trace;
  private final OutputDirectory out;

  public Keepsakes(Path directory, boolean dump, boolean trace) {
    this.directory = directory;
    this.dump = dump;
    this.trace = trace;
    out = new OutputDirectory(directory, dump ? "cosim" : "trace");
  }

  /** Commits the files, and returns the waveform's path. */
  public Optional<Path> keep(boolean passed, Path dumpFile, Consumer<Sink> waveform) {
    if (passed && dump) {
      try (Sink sink = out.open(Run.DUMP)) {
        sink.copy(dumpFile);
      }
    }
    if (trace) {
      try (Sink sink = out.open(TRACE)) {
        waveform.accept(sink);
      }
    }
    if (passed || trace) {
      out.commit();
    }
    return trace ? Optional.of(directory.resolve(TRACE)) : Optional.empty();
  }

  @Override
  public void close() {
    out.close();
  }
}

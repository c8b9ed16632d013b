package squats.hardware.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import squats.error.ToolException;
import squats.io.safe.Cleanup;
import squats.io.safe.Scratch;

/**
 * A running outside program. No shell is involved, and nothing outlives its closing or an
 * interruption.
 */
public final class Child implements AutoCloseable {
  private static final int TAIL_LINES = 15;

  private final String name;
  private final Process process;
  private final Cleanup cleanup;

  /** How a program ended, and what it printed on both streams. */
  public record Result(int status, String output) {
    /** The error for a run that should have succeeded. */
    public ToolException failure(String name) {
      return new ToolException(name + " failed with status " + status + ":\n" + tail(output));
    }
  }

  private Child(String name, Process process) {
    this.name = name;
    this.process = process;
    cleanup = Cleanup.of(this::kill);
  }

  /** Starts a program to talk to; its standard error joins its standard output. */
  public static Child start(Path program, List<String> arguments, Path directory) {
    return start(builder(program, arguments, directory), program);
  }

  /** Runs a program to its end, or stops it at the limit. */
  public static Result run(Path program, List<String> arguments, Path directory, Duration limit) {
    try (Scratch scratch = Scratch.create()) {
      ProcessBuilder builder =
          builder(program, arguments, directory).redirectOutput(scratch.resolve("log").toFile());
      builder.environment().put("TMPDIR", scratch.directory().toString());
      try (Child child = start(builder, program)) {
        IOUtils.closeQuietly(child.input());
        return new Result(child.await(limit), scratch.read("log"));
      }
    }
  }

  /** The last lines of a tool's output, indented. */
  public static String tail(String output) {
    List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - TAIL_LINES))
        .map(line -> "  " + line)
        .collect(Collectors.joining("\n"));
  }

  public OutputStream input() {
    return process.getOutputStream();
  }

  public InputStream output() {
    return process.getInputStream();
  }

  /** Waits for the exit status. */
  public int await(Duration limit) {
    try {
      if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new ToolException(
            name + " did not finish in " + limit.toSeconds() + " s and was stopped");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException(name + " was interrupted");
    }
  }

  @Override
  public void close() {
    cleanup.close();
  }

  private static ProcessBuilder builder(Path program, List<String> arguments, Path directory) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(program.toString()), arguments.stream()).toList());
    builder.environment().put("LC_ALL", "C");
    return builder.directory(directory.toFile()).redirectErrorStream(true);
  }

  private static Child start(ProcessBuilder builder, Path program) {
    String name = String.valueOf(program.getFileName());
    try {
      return Cleanup.uninterrupted(() -> new Child(name, builder.start()));
    } catch (IOException e) {
      throw new ToolException(name + " could not be started: " + e.getMessage());
    }
  }

  private void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
  }
}

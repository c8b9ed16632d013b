package squats.io.safe;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import squats.error.InputException;

/** Writes one result whole or not at all. */
public final class OutputFile {
  private OutputFile() {}

  /** Writes beside the target, then renames. A device or a pipe gets a copy once all is there. */
  public static void write(Path target, Consumer<Sink> content) {
    if (Files.isDirectory(target)) {
      throw new InputException(target.toString(), "is a directory; name a file");
    }
    try {
      if (Files.exists(target) && (!Files.isRegularFile(target) || namesAnOpenStream(target))) {
        write(target.toString(), Files.newOutputStream(target, StandardOpenOption.APPEND), content);
        return;
      }
      Path real = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath();
      if (Files.exists(real) && !Files.isWritable(real)) {
        throw new AccessDeniedException(real.toString());
      }
      try (Scratch scratch = Scratch.in(Objects.requireNonNull(real.getParent()))) {
        Path draft = draft(scratch, target.toString(), content);
        Cleanup.uninterrupted(() -> Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE));
      }
    } catch (IOException e) {
      throw Failures.writing(target, e);
    }
  }

  /** Holds the content back until it is complete, then sends it and closes the stream. */
  public static void write(String name, OutputStream stream, Consumer<Sink> content) {
    try (Scratch scratch = Scratch.create();
        Sink sink = new Sink(name, stream)) {
      sink.copy(draft(scratch, "a temporary copy of " + name, content));
    }
  }

  /** Writes to the target itself, for a result that has no end. */
  public static Sink growing(Path target) {
    try {
      return namesAnOpenStream(target)
          ? new Sink(target.toString(), Files.newOutputStream(target, StandardOpenOption.APPEND))
          : Sink.to(target, target.toString());
    } catch (IOException e) {
      throw Failures.writing(target, e);
    }
  }

  /** Refuses a target that is one of the job's own inputs. */
  public static void refuseInputs(Path target, List<Path> inputs) {
    for (Path input : inputs) {
      try {
        if (Files.isRegularFile(target)
            && Files.isRegularFile(input)
            && Files.isSameFile(target, input)) {
          throw new InputException(
              target.toString(), "is an input of this command; choose another name for the output");
        }
      } catch (IOException e) {
        throw Failures.reading(target, e);
      }
    }
  }

  /**
   * Such a name may lead to a regular file, which the caller's shell has opened and we must not
   * replace.
   */
  private static boolean namesAnOpenStream(Path target) {
    return Stream.of("/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd")
        .anyMatch(target::startsWith);
  }

  private static Path draft(Scratch scratch, String name, Consumer<Sink> content) {
    try (Sink sink = Sink.to(scratch.resolve("draft"), name)) {
      content.accept(sink);
    }
    return scratch.resolve("draft");
  }
}

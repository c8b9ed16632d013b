package squats.hardware.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.Function;
import squats.io.safe.Failures;
import squats.io.safe.Scratch;

/**
 * Build products, each named by a digest of all that went into it. A product appears by an atomic
 * rename, so runs can share the cache without locks; at worst two of them build the same thing.
 */
public final class BuildCache {
  private BuildCache() {}

  /** {@code SQUATS_CACHE}, or {@code squats} in the user's cache directory. */
  public static Path directory() {
    return variable("SQUATS_CACHE")
        .or(() -> variable("XDG_CACHE_HOME").map(p -> p.resolve("squats")))
        .orElseGet(
            () ->
                variable("HOME")
                    .orElse(Path.of(System.getProperty("user.home")))
                    .resolve(".cache/squats"));
  }

  /**
   * The product with this name, built first if need be.
   *
   * @param build makes the product in a scratch directory and returns its path
   */
  public static Path get(String name, Function<Scratch, Path> build) {
    Path product = directory().resolve(name);
    if (Files.isRegularFile(product)) {
      return product;
    }
    try {
      Files.createDirectories(directory());
      try (Scratch work = Scratch.create();
          Scratch landing = Scratch.in(directory())) {
        Path copy =
            Files.copy(
                build.apply(work), landing.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        return Files.move(copy, product, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw Failures.writing(directory() + " (the build cache; SQUATS_CACHE chooses another)", e);
    }
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name))
        .filter(value -> !value.isEmpty())
        .map(value -> Path.of(value).toAbsolutePath());
  }
}

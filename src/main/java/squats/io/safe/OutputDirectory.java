package squats.io.safe;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import squats.error.InputException;
import squats.util.Digest;

/**
 * A set of results that appears whole or not at all. Files are drafted in a hidden directory and
 * renamed on {@link #commit}. That replaces and removes only what squats wrote and nobody changed.
 */
public final class OutputDirectory implements AutoCloseable {
  private final Path directory;
  private final String owner;
  private final Cleanup created;
  private final Scratch drafts;
  private final Set<String> names = new TreeSet<>();
  private final List<String> notes = new ArrayList<>();
  private final List<OutputDirectory> children = new ArrayList<>();

  /**
   * Opens a directory, and creates it if need be.
   *
   * @param owner a word for this set; an earlier set's files go stale only if it has the same owner
   */
  public OutputDirectory(Path directory, String owner) {
    this.directory = directory;
    this.owner = owner;
    List<Path> missing = new ArrayList<>();
    for (Path p = directory.toAbsolutePath();
        p != null && !Files.exists(p, LinkOption.NOFOLLOW_LINKS);
        p = p.getParent()) {
      missing.add(p);
    }
    // Deleting succeeds only while a directory is empty, which is when nothing was committed.
    created = Cleanup.of(() -> missing.forEach(p -> p.toFile().delete()));
    try {
      Cleanup.uninterrupted(
          () -> Files.isDirectory(directory) ? directory : Files.createDirectories(directory));
    } catch (IOException e) {
      created.close();
      throw Failures.writing(directory, e);
    }
    drafts = Scratch.in(directory);
  }

  /** A subdirectory that is committed and closed with this one. */
  public OutputDirectory child(String name) {
    OutputDirectory child = new OutputDirectory(directory.resolve(name), owner);
    children.add(child);
    return child;
  }

  /** Where the files are until the commit. */
  public Path drafts() {
    return drafts.directory();
  }

  /** Starts a file; the caller closes it before the commit. */
  public Sink open(String name) {
    names.add(name);
    return Sink.to(drafts.resolve(name), directory.resolve(name).toString());
  }

  /** Drafts a whole file. */
  public void write(String name, String text) {
    try (Sink sink = open(name)) {
      sink.print(text);
    }
  }

  /** The files that are drafted so far. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Drafts a file that the set can do without, unless someone else has one of that name. */
  public void offer(String name, String text) {
    if (free(name, text)) {
      write(name, text);
    } else {
      notes.add(
          directory.resolve(name)
              + " is skipped: a file of yours, or of another design, has that name");
    }
  }

  /** What {@link #offer} left out. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  private boolean free(String name, String text) {
    Path target = directory.resolve(name);
    try {
      Manifest.Entry entry = Manifest.read(directory).get(name);
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return !Files.exists(target, LinkOption.NOFOLLOW_LINKS)
          || (entry != null && entry.owner().equals(owner) && ours(name, entry))
          || Manifest.digest(target).equals(new Digest().add(bytes, bytes.length).hex());
    } catch (IOException e) {
      throw Failures.reading(target, e);
    }
  }

  /**
   * Refuses now, before any long work, if one of these files or a drafted one is not ours to
   * replace.
   */
  public void check(String... planned) {
    try {
      Map<String, Manifest.Entry> listed = Manifest.read(directory);
      for (String name : Stream.concat(names.stream(), Stream.of(planned)).toList()) {
        Path target = directory.resolve(name);
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
            && !ours(name, listed.get(name))
            && !sameAsDraft(name)) {
          throw new InputException(
              target.toString(),
              (listed.containsKey(name)
                      ? "was changed after squats wrote it"
                      : "was not written by squats")
                  + ", so it is left alone; move it away or choose another directory");
        }
      }
    } catch (IOException e) {
      throw Failures.reading(directory, e);
    }
    children.forEach(OutputDirectory::check);
  }

  /** Puts all drafts in place and removes the owner's stale files. */
  public void commit() {
    check();
    try {
      Cleanup.uninterrupted(this::install);
    } catch (IOException e) {
      throw Failures.writing(directory, e);
    }
  }

  @Override
  public void close() {
    children.forEach(OutputDirectory::close);
    drafts.close();
    created.close();
  }

  private Path install() throws IOException {
    Map<String, Manifest.Entry> listed = Manifest.read(directory);
    List<String> stale = new ArrayList<>();
    for (Map.Entry<String, Manifest.Entry> old : listed.entrySet()) {
      if (old.getValue().owner().equals(owner)
          && !names.contains(old.getKey())
          && ours(old.getKey(), old.getValue())) {
        stale.add(old.getKey());
      }
    }
    listed.values().removeIf(entry -> entry.owner().equals(owner));
    for (String name : names) {
      listed.put(name, new Manifest.Entry(owner, Manifest.digest(drafts.resolve(name))));
    }
    Manifest.write(drafts.resolve(Manifest.FILE), listed);
    for (OutputDirectory child : children) {
      child.install();
    }
    for (String name : stale) {
      Files.delete(directory.resolve(name));
    }
    for (String name : Stream.concat(names.stream(), Stream.of(Manifest.FILE)).toList()) {
      Files.move(drafts.resolve(name), directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    return directory;
  }

  private boolean ours(String name, Manifest.@Nullable Entry entry) throws IOException {
    return entry != null && entry.digest().equals(Manifest.digest(directory.resolve(name)));
  }

  private boolean sameAsDraft(String name) throws IOException {
    return names.contains(name)
        && Manifest.digest(drafts.resolve(name)).equals(Manifest.digest(directory.resolve(name)));
  }
}

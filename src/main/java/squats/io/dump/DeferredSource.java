package squats.io.dump;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import squats.model.encode.Register;
import squats.model.link.Corrections;

/**
 * Opens a source at its first use. Telling a live input's form takes its first byte, and the output
 * must exist before that comes.
 */
public final class DeferredSource implements FrameSource {
  private final Supplier<FrameSource> opener;
  private @Nullable FrameSource opened;

  public DeferredSource(Supplier<FrameSource> opener) {
    this.opener = opener;
  }

  @Override
  public List<Register> next() {
    return source().next();
  }

  @Override
  public Optional<Place> place() {
    return source().place();
  }

  @Override
  public boolean startsLate() {
    return source().startsLate();
  }

  @Override
  public long samples() {
    return source().samples();
  }

  @Override
  public List<String> doubts() {
    return source().doubts();
  }

  @Override
  public boolean namesSensors() {
    return source().namesSensors();
  }

  @Override
  public boolean flagsOverflow() {
    return source().flagsOverflow();
  }

  @Override
  public Optional<Corrections> corrections() {
    return source().corrections();
  }

  @Override
  public void close() {
    if (opened != null) {
      opened.close();
    }
  }

  private FrameSource source() {
    opened = Objects.requireNonNullElseGet(opened, opener);
    return opened;
  }
}

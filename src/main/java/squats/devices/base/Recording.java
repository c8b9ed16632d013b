package squats.devices.base;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import squats.io.hits.HitList;
import squats.io.recording.Signal;
import squats.model.array.ArraySize;

/** A user's file, read once in the form that a device asks for. */
public final class Recording implements AutoCloseable {
  private final IntFunction<Signal> asSignal;
  private final Function<ArraySize, HitList> asHits;
  private @Nullable Signal signal;
  private @Nullable HitList hits;

  public Recording(IntFunction<Signal> asSignal, Function<ArraySize, HitList> asHits) {
    this.asSignal = asSignal;
    this.asHits = asHits;
  }

  /** Exactly this many columns of samples. */
  public Signal signal(int columns) {
    signal = Objects.requireNonNullElseGet(signal, () -> asSignal.apply(columns));
    return signal;
  }

  public HitList hits(ArraySize size) {
    hits = Objects.requireNonNullElseGet(hits, () -> asHits.apply(size));
    return hits;
  }

  @Override
  public void close() {
    if (hits != null) {
      hits.close();
    }
  }
}

package squats.io.dump;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import squats.model.encode.Register;

/** The frames that a reader of packets has finished, each with its place. */
public final class ReadyFrames {
  private record Placed(List<Register> registers, Place place) {}

  private final Deque<Placed> ready = new ArrayDeque<>();
  private Optional<Place> last = Optional.empty();

  public void add(List<Register> frame, Place place) {
    ready.add(new Placed(frame, place));
  }

  public boolean isEmpty() {
    return ready.isEmpty();
  }

  /** The oldest; empty if there is none. */
  public List<Register> next() {
    if (ready.isEmpty()) {
      return List.of();
    }
    last = Optional.of(ready.element().place());
    return ready.remove().registers();
  }

  /** Where that was. */
  public Optional<Place> place() {
    return last;
  }
}

package squats.io.dump;

import java.util.List;
import java.util.Optional;
import squats.error.InputException;
import squats.model.encode.Register;
import squats.model.encode.RegisterStream;
import squats.model.link.Corrections;
import squats.util.Names;

/**
 * A stamped capture as frames in a row from time 0, for the jobs that count them. Each frame of a
 * gap is dropped.
 */
public final class EvenFrames implements FrameSource {
  private static final long LONGEST_GAP = 1 << 24;

  private final String name;
  private final FrameSource source;
  private final RegisterStream stream;
  private List<Register> waiting = List.of();
  private long due;
  private long frames;

  private EvenFrames(String name, FrameSource source, RegisterStream stream) {
    this.name = name;
    this.source = source;
    this.stream = stream;
  }

  /** Any source; one without stamps is so already. */
  public static FrameSource of(String name, FrameSource source, RegisterStream stream) {
    return stream.rtl().stamped() && !stream.timed()
        ? new EvenFrames(name, source, stream)
        : source;
  }

  @Override
  public List<Register> next() {
    if (waiting.isEmpty()) {
      waiting = source.next();
      Place place =
          source
              .place()
              .filter(any -> !waiting.isEmpty())
              .orElse(Place.of(frames, stream.instants()));
      due = place.time() / stream.instants();
      if (place.run() > 0
          || place.time() % stream.instants() != 0
          || due < frames
          || due - frames > LONGEST_GAP) {
        throw new InputException(
            name,
            Names.format(
                "the frame at time %d of run %d does not lie in a row with those from time 0, and this job needs that; decode without --signal gives its events",
                place.time(), place.run()));
      }
    }
    List<Register> frame = frames < due ? List.of(Register.droppedMarker(stream.bits())) : waiting;
    waiting = frames < due ? waiting : List.of();
    frames += frame.isEmpty() ? 0 : 1;
    return frame;
  }

  @Override
  public long samples() {
    return source.place().isPresent() ? frames * stream.instants() : source.samples();
  }

  @Override
  public List<String> doubts() {
    return source.doubts();
  }

  @Override
  public boolean namesSensors() {
    return source.namesSensors();
  }

  @Override
  public boolean flagsOverflow() {
    return source.flagsOverflow();
  }

  @Override
  public Optional<Corrections> corrections() {
    return source.corrections();
  }

  @Override
  public void close() {
    source.close();
  }
}

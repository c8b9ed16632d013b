package squats.devices.serial.report;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import squats.model.decode.Status;

/** What the report keeps of the frames: how full they were, and which went wrong. */
public final class FrameLog {
  private static final int SPANS = 4096;
  private static final int LISTED = 12;

  /** One frame; {@code events} are those of the input. */
  public record Entry(long number, Status status, long events, long missed, long invented) {
    boolean wrong() {
      return missed > 0 || invented > 0;
    }
  }

  private final Envelope doubtful;
  private final NavigableMap<Integer, Long> loads = new TreeMap<>();
  private final List<Entry> listed = new ArrayList<>();
  private Entry busiest = new Entry(0, Status.UNIQUE, 0, 0, 0);
  private long troubled;
  private long unflagged;

  /** For this many frames. */
  public FrameLog(long frames) {
    doubtful = new Envelope(frames, SPANS);
  }

  /** Adds the next frame. Its load is the count that k limits: the events of its fullest group. */
  public void add(Entry frame, int load) {
    loads.merge(load, 1L, Long::sum);
    if (frame.events() > busiest.events()) {
      busiest = frame;
    }
    if (frame.status().doubtful()) {
      doubtful.add(frame.number(), 1);
    } else if (frame.wrong()) {
      unflagged++;
    }
    if ((frame.status().doubtful() || frame.wrong()) && troubled++ < LISTED) {
      listed.add(frame);
    }
  }

  /** The first of the frames with the most events so far. */
  public Entry busiest() {
    return busiest;
  }

  /** Has a value in each span of frames with a doubtful one. */
  Envelope doubtful() {
    return doubtful;
  }

  /** How many frames had each load. */
  NavigableMap<Integer, Long> loads() {
    return loads;
  }

  /** The first frames that are doubtful or differ from the input. */
  List<Entry> listed() {
    return listed;
  }

  /** How many such frames there are. */
  long troubled() {
    return troubled;
  }

  /** How many frames differ from the input although their status is not doubtful. */
  long unflagged() {
    return unflagged;
  }
}

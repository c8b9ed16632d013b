package squats.model.stage;

import squats.model.design.EventCodes;

/**
 * Chooses the samples of several lanes that a peak finder gets. A run starts past the threshold and
 * lasts while it stays past half of it, so that a wobbling tail is followed to its end.
 */
public final class RunFollower {
  private final EventCodes codes;
  private boolean running;

  public RunFollower(EventCodes codes) {
    this.codes = codes;
  }

  /** The threshold is a port's or a level's, which can only raise that of the codes. */
  public boolean keeps(int code, int threshold) {
    int size = Math.abs(code - codes.zero());
    running = size > Math.max(codes.reach(), threshold) / (running ? 2 : 1);
    return running;
  }
}

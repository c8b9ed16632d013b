package squats.devices.array;

import squats.model.array.Hits;

/** Scores decoded rows against a recording's true hits. */
interface RowScoring {
  /** Takes the next rows, and returns the true hits that an example of them may show, rising. */
  int[] add(long clock, Hits decoded);

  /** After the last. */
  void finish();
}

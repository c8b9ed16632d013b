package squats.io.hits;

import squats.model.array.ArraySize;
import squats.util.Progress;

/** A user's file as the hits of an array. */
public interface HitInput {
  /** The smallest array that holds all its channels. */
  ArraySize extent();

  /** Reads it whole; the caller closes the result. */
  HitList read(ArraySize size, Progress progress);
}

package squats.io.recording;

import java.util.List;

/** One pass over a recording. */
public interface Cursor extends AutoCloseable {
  /** Fills an array for each column with finite values, and returns how many; 0 at the end. */
  int read(double[][] block);

  /** After the end: what the file holds besides samples. */
  List<String> passedOver();

  @Override
  void close();
}

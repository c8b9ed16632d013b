package squats.formats;

import java.util.List;
import squats.encoder.Register;

/** Registers from a file, a frame at a time. */
public interface FrameSource extends AutoCloseable {
  /** The registers of the next frame; empty once the source has ended and been found whole. */
  List<Register> next();

  /** After the end: the samples for each sensor that the frames stand for. */
  long samples();

  @Override
  void close();
}

package squats.io.recording;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about a recording's time.
 *
 * @param resample the step of an even grid to put the rows on, in the unit of the file's time
 * @param interpolate whether that joins the rows by straight lines, or else holds each until the
 *     next
 * @param ignore whether each row is one sample, whatever its time
 * @param sampleOn the clock of a waveform
 * @param rate the samples in a second
 */
public record TimeOptions(
    @Nullable Double resample,
    boolean interpolate,
    boolean ignore,
    @Nullable String sampleOn,
    @Nullable Double rate) {
  public static final TimeOptions NONE = new TimeOptions(null, false, false, null, null);

  /** Whether the rows must be even in time as they are. */
  boolean checked() {
    return resample == null && !ignore;
  }
}

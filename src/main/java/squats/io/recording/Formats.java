package squats.io.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import squats.error.InputException;
import squats.io.safe.Input;
import squats.io.text.Lines;
import squats.io.text.Vcd;

/** Recognises a recording by its content, and hands it to its reader. */
final class Formats {
  private static final int HEAD_BYTES = 4200;

  private Formats() {}

  static String head(Input input) {
    return new String(input.head(HEAD_BYTES), ISO_8859_1);
  }

  static SampleTable open(Input input, ReadOptions options) {
    String head = head(input);
    RawOptions raw = options.raw();
    if (Zip.recognises(head) && (raw == null || raw.skip() == null || options.member() != null)) {
      return Zip.open(input, options);
    }
    boolean waveform = raw == null && Vcd.recognises(head);
    refuse(
        input,
        !waveform && (options.signed() || options.time().sampleOn() != null),
        "is no VCD waveform, so leave out --signed and --sample-on");
    boolean container = Hdf5.recognises(head) || Matlab.recognises(head);
    refuse(
        input,
        !container && options.member() != null,
        "has no parts to choose from, so leave out --member");
    if (raw != null) {
      refuse(
          input,
          raw.skip() == null && (container || Wav.recognises(head) || Npy.recognises(head)),
          "says itself what its samples are, so leave out --raw");
      Signatures.of(head)
          .filter(known -> raw.skip() == null)
          .ifPresent(
              known ->
                  refuse(input, true, known + ". If you know where its samples start, add --skip"));
      return timed(input, Raw.open(input, raw), options);
    }
    refuse(
        input,
        options.recordsFrom() != null && (waveform || Wav.recognises(head)),
        "has no rows to join, so leave out --records-from");
    return waveform
        ? Waveform.open(input, options)
        : timed(input, table(input, head, options), options);
  }

  /** The table on an even grid, if the user asks for one. */
  static SampleTable timed(Input input, SampleTable table, ReadOptions options) {
    Double step = options.time().resample();
    return step == null
        ? table
        : new Resampled(input.name(), table, step, options.time().interpolate());
  }

  private static SampleTable table(Input input, String head, ReadOptions options) {
    if (Wav.recognises(head)) {
      return Wav.open(input);
    }
    if (Npy.recognises(head)) {
      return NamedTime.of(input, Npy.open(input, options), options);
    }
    if (Hdf5.recognises(head)) {
      return NamedTime.of(input, Hdf5.open(input, head, options), options);
    }
    if (Matlab.recognises(head)) {
      return NamedTime.of(input, Matlab.open(input, options), options);
    }
    Signatures.of(head).ifPresent(known -> refuse(input, true, known));
    return Lines.looksBinary(input.head(512)) || Raw.looksLikeWords(input.head(HEAD_BYTES))
        ? Raw.unknown(input)
        : TextTable.open(input, options);
  }

  private static void refuse(Input input, boolean wrong, String cause) {
    if (wrong) {
      throw new InputException(input.name(), cause);
    }
  }
}

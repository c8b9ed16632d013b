package squats.devices.serial.cosim;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import squats.devices.serial.core.Core;
import squats.hardware.cosim.Fields;
import squats.model.adc.FrontEnd;
import squats.model.encode.Register;
import squats.model.encode.SensorInput;
import squats.model.stage.Stage;
import squats.util.SplitMix64;

/**
 * Puts one sensor's inputs for a clock as a harness takes them: the word, the controls and any
 * sync.
 */
public final class SamplePorts {
  private final FrontEnd frontEnd;
  private final List<Stage.Control> controls;
  private final List<Fields.Writer> writers;
  private final Optional<Fields.Writer> sync;
  private final Optional<Fields.Writer> last;
  private final int wordAt;
  private final int wordBytes;
  private final byte[] words;
  private final int channels;

  /** The codes and the words of a beat of several lanes that is not yet whole. */
  private final int[] beat;

  private final byte[] beatWords;
  private final Stamps stamps;
  private int lane;
  private boolean lastIsWrong;

  public SamplePorts(Core core, Fields fields) {
    frontEnd = new FrontEnd(core.design().adc());
    controls = core.stages().controls();
    writers = controls.stream().map(control -> fields.writer(control.name())).toList();
    sync = core.options().frameSync() ? Optional.of(fields.writer("frame_sync")) : Optional.empty();
    last =
        core.intake().multiplexed() ? Optional.of(fields.writer("s_axis_tlast")) : Optional.empty();
    channels = core.intake().channels();
    stamps = new Stamps(core, fields);
    beat = new int[core.intake().lanes()];
    beatWords = new byte[beat.length * frontEnd.bytes()];
    wordAt = fields.offset("s_axis_tdata");
    wordBytes = frontEnd.bytes();
    words = new byte[(core.codes().top() + 1) * wordBytes];
    for (int code = 0; code * wordBytes < words.length; code++) {
      word(frontEnd.word(code), words, code * wordBytes - wordAt);
    }
  }

  /** Whether anything comes with a sample. */
  public boolean controlled() {
    return !controls.isEmpty()
        || sync.isPresent()
        || last.isPresent()
        || beat.length > 1
        || stamps.queues();
  }

  /** A register with the time that these ports gave its frame. */
  Register stamped(Register register) {
    return stamps.on(register);
  }

  /** The samples of a beat that is not yet whole. */
  int waiting() {
    return lane;
  }

  /** Forgets those. */
  void restart() {
    lane = 0;
    stamps.restart();
  }

  /** The next sample gets the wrong {@code s_axis_tlast}. */
  void misplaceLast() {
    lastIsWrong = true;
  }

  /** A value for each control, from the number of its values. */
  public int[] controls(IntUnaryOperator choice) {
    return controls.stream().mapToInt(control -> choice.applyAsInt(1 << control.bits())).toArray();
  }

  /** Small ones, which leave most events as they are. */
  public int[] gentle(SplitMix64 random) {
    return controls(values -> random.below(Math.max(2, values / 4)));
  }

  /** Puts the word of a faultless converter. */
  public void code(int code, byte[] into, int at) {
    for (int i = 0; i < wordBytes; i++) {
      into[at + wordAt + i] = words[code * wordBytes + i];
    }
  }

  /** Puts any word, and returns its code. */
  public int word(BigInteger word, byte[] into, int at) {
    byte[] bigEndian = word.toByteArray();
    for (int i = 0; i < wordBytes; i++) {
      into[at + wordAt + i] = i < bigEndian.length ? bigEndian[bigEndian.length - 1 - i] : 0;
    }
    return frontEnd.code(word);
  }

  /**
   * Puts the controls and the sync, and gives the model the code with those that it has ports for.
   *
   * @return whether the beat is whole. Until then, the word that was put waits here
   */
  public boolean controls(
      int code, int[] values, boolean synced, SensorInput model, byte[] into, int at) {
    System.arraycopy(into, at + wordAt, beatWords, lane * wordBytes, wordBytes);
    beat[lane] = code;
    lane = (lane + 1) % beat.length;
    if (lane > 0) {
      return false;
    }
    System.arraycopy(beatWords, 0, into, at + wordAt, beatWords.length);
    boolean ends = (model.channel() == channels - 1) != lastIsWrong;
    lastIsWrong = false;
    last.ifPresent(port -> port.put(into, at, ends ? 1 : 0));
    for (int n = 0; n < values.length; n++) {
      writers.get(n).put(into, at, values[n]);
    }
    sync.ifPresent(port -> port.put(into, at, synced ? 1 : 0));
    stamps.before(stamps.queues() && model.between() && (synced || sync.isEmpty()), into, at);
    for (int each : beat) {
      model.code(each, values, synced || sync.isEmpty(), ends);
    }
    stamps.after(model.endedRow());
    return true;
  }
}

package squats.hardware.cosim;

import java.math.BigInteger;
import squats.hardware.rtl.Core;
import squats.model.adc.FrontEnd;
import squats.model.design.Design;
import squats.model.design.RtlOptions;
import squats.model.encode.SensorInput;

/**
 * One sensor's inputs in a clock, as the harness takes them: the sample's word, then any threshold
 * and sync.
 */
final class Lanes {
  private final FrontEnd frontEnd;
  private final RtlOptions options;
  private final int wordBytes;
  private final byte[] words;

  Lanes(Design design) {
    frontEnd = new FrontEnd(design.adc());
    options = design.rtl();
    wordBytes = frontEnd.bytes();
    words = new byte[(design.adc().levels() + 1) * wordBytes];
    for (int code = 0; code * wordBytes < words.length; code++) {
      word(frontEnd.word(code), words, code * wordBytes);
    }
  }

  /** The size of a lane. */
  static int bytes(Core core) {
    return core.input().portBits() / 8 + (hasControls(core.options()) ? 3 : 0);
  }

  static boolean hasControls(RtlOptions options) {
    return options.thresholdPort() || options.frameSync();
  }

  /** Puts the word of a faultless converter. */
  void code(int code, byte[] into, int at) {
    for (int i = 0; i < wordBytes; i++) {
      into[at + i] = words[code * wordBytes + i];
    }
  }

  /** Puts any word, and returns its code. */
  int word(BigInteger word, byte[] into, int at) {
    byte[] bigEndian = word.toByteArray();
    for (int i = 0; i < wordBytes; i++) {
      into[at + i] = i < bigEndian.length ? bigEndian[bigEndian.length - 1 - i] : 0;
    }
    return frontEnd.code(word);
  }

  /**
   * Puts the controls behind the word at this place, and gives the model what the design has ports
   * for.
   */
  void controls(int code, int threshold, boolean sync, SensorInput encoder, byte[] into, int at) {
    into[at + wordBytes] = (byte) threshold;
    into[at + wordBytes + 1] = (byte) (threshold >> 8);
    into[at + wordBytes + 2] = (byte) (sync ? 1 : 0);
    encoder.code(code, options.thresholdPort() ? threshold : 0, sync || !options.frameSync());
  }
}

package squats.io.recording;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.io.EndianUtils;
import squats.io.safe.Input;

/**
 * Looks whether a binary file is a chain of like records that each start with their length in
 * bytes.
 */
final class RecordProbe {
  private static final int HEAD_BYTES = 1 << 23;
  private static final int LEAST_BYTES = 16;
  private static final int MOST_HEADER_BYTES = 256;
  private static final int CONVINCING_RECORDS = 3;

  /** Converters of more bits leave it open whether their samples have a sign. */
  private static final int MOST_CODES = 1 << 14;

  private final byte[] head;
  private final int length;
  private final int count;

  private RecordProbe(byte[] head, int length) {
    this.head = head;
    this.length = length;
    count = head.length / length;
  }

  static Optional<RecordProbe> of(Input input) {
    byte[] head = input.head(HEAD_BYTES);
    long length = head.length < LEAST_BYTES ? 0 : EndianUtils.readSwappedUnsignedInteger(head, 0);
    if (length < LEAST_BYTES || length > head.length || length % 2 != 0) {
      return Optional.empty();
    }
    RecordProbe probe = new RecordProbe(head, (int) length);
    boolean chain =
        (probe.count >= CONVINCING_RECORDS || head.length % length == 0)
            && probe.words(0).allMatch(word -> word == length);
    // Plain samples at rest would have that value elsewhere too.
    return chain
            && IntStream.range(1, probe.length / 4)
                .noneMatch(n -> EndianUtils.readSwappedUnsignedInteger(head, 4 * n) == length)
        ? Optional.of(probe)
        : Optional.empty();
  }

  int length() {
    return length;
  }

  /**
   * The bytes of a header, if the records leave no doubt that 16-bit samples follow it. Records
   * start and end near one resting level, far from zero; and the word before the first such sample
   * stays, or counts up as a clock does.
   */
  OptionalInt header() {
    int rest = median(samples(length - 2));
    int near = 8 + 6 * median(samples(length - 2).map(sample -> Math.abs(sample - rest)));
    boolean likeBytes = Math.abs(rest / 256 - rest % 256) <= 4;
    if (count < CONVINCING_RECORDS || rest < 2 * near || rest >= MOST_CODES || likeBytes) {
      return OptionalInt.empty();
    }
    return IntStream.iterate(4, at -> at <= Math.min(MOST_HEADER_BYTES, length - 8), at -> at + 4)
        .filter(
            at ->
                IntStream.of(at, at + 2)
                    .allMatch(
                        lane ->
                            median(samples(lane).map(sample -> Math.abs(sample - rest))) <= near))
        .limit(1)
        .filter(at -> staysOrCounts(words(at - 4).toArray()))
        .filter(
            at ->
                IntStream.range(at / 2, length / 2)
                    .flatMap(n -> samples(2 * n))
                    .allMatch(sample -> sample < MOST_CODES))
        .findFirst();
  }

  /** A clock may wrap now and then. Two samples of a pulse would have like halves. */
  private static boolean staysOrCounts(long[] words) {
    long falls = IntStream.range(1, words.length).filter(n -> words[n] < words[n - 1]).count();
    long alike =
        LongStream.of(words)
            .filter(
                word ->
                    word > 0
                        && word >>> 16 <= 2 * (word & 0xffff)
                        && (word & 0xffff) <= 2 * (word >>> 16))
            .count();
    return 5 * falls < words.length && 3 * alike < 2L * words.length;
  }

  private LongStream words(int at) {
    return IntStream.range(0, count)
        .mapToLong(n -> EndianUtils.readSwappedUnsignedInteger(head, n * length + at));
  }

  private IntStream samples(int at) {
    return IntStream.range(0, count)
        .map(n -> (head[n * length + at] & 0xff) | (head[n * length + at + 1] & 0xff) << 8);
  }

  private int median(IntStream values) {
    return values.sorted().toArray()[count / 2];
  }
}

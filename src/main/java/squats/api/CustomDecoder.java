package squats.api;

import java.util.List;

/**
 * A decoder of your own, for {@link Squats#withDecoder(CustomDecoder)}. It is called for each
 * register, from several threads at once.
 *
 * <p>squats gives the status. It is {@code estimate} only if the encoder could have made the
 * register from the events that you return, and {@code gave-up} if others would have done.
 */
@FunctionalInterface
public interface CustomDecoder {
  /**
   * Decodes one register.
   *
   * @param register valid only during this call
   * @return its events in any order; their values are ignored.
   */
  List<Event> decode(ReceivedRegister register);
}

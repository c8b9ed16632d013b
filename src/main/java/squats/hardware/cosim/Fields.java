package squats.hardware.cosim;

import java.util.List;
import squats.hardware.rtl.Port;

/** One slice of each of some ports, side by side in whole bytes, the first lowest. */
public record Fields(List<Port> ports) {
  public int bytes() {
    return ports.stream().mapToInt(Fields::bytes).sum();
  }

  /** The byte at which a port starts. */
  public int offset(String name) {
    return ports.stream()
        .takeWhile(port -> !port.name().equals(name))
        .mapToInt(Fields::bytes)
        .sum();
  }

  /** A port's bits within a signal that holds the fields from this byte on, in Verilog. */
  public String select(String signal, int from, String name) {
    return signal + "[" + 8 * (from + offset(name)) + "+:" + Math.max(1, port(name).bits()) + "]";
  }

  /** What puts a value of up to 64 bits into a port, for fields that start at a given byte. */
  public Writer writer(String name) {
    int offset = offset(name);
    int bytes = bytes(port(name));
    return (into, at, value) -> {
      for (int n = 0; n < bytes; n++) {
        into[at + offset + n] = (byte) (value >> (8 * n));
      }
    };
  }

  /** See {@link #writer}. */
  public interface Writer {
    void put(byte[] into, int at, long value);
  }

  /** The name of a bit, such as {@code hits[3]}. */
  String name(int bit) {
    Port port =
        ports.stream()
            .filter(any -> 8 * offset(any.name()) <= bit)
            .reduce((a, b) -> b)
            .orElseThrow();
    int lowest = port.name().equals(Harness.USER) ? Harness.FLAG_BITS : 0;
    return port.name()
        + (port.bits() == 0 ? "" : "[" + (lowest + bit - 8 * offset(port.name())) + "]");
  }

  private Port port(String name) {
    return ports.stream().filter(port -> port.name().equals(name)).findFirst().orElseThrow();
  }

  private static int bytes(Port port) {
    return (Math.max(1, port.bits()) + 7) / 8;
  }
}

package squats.testing;

import java.util.stream.Stream;

/** Designs at the edges of what the generator supports. */
public final class Grid {
  private Grid() {}

  /** Each size edge, interface, reset and overflow mode, with a stored codebook. */
  public static Stream<String> stored() {
    return Stream.of(
        "samples=1 events=1 levels=1 range=[0,2] codebook.bits=1 kind=bernoulli",
        "samples=1 events=1 levels=1 range=[-2,0] codebook.bits=63 interface=thermometer overflow=flag reset=async",
        "samples=5 events=1 levels=5 range=[0,6] codebook.bits=64 kind=bernoulli reset=async",
        "samples=4 events=4 adc.bits=3 range=[-8,0] codebook.bits=65 interface=twos-complement overflow=flag",
        "samples=3 events=3 adc.bits=1 range=[-1,1] codebook.bits=128 interface=twos-complement",
        "samples=1 events=1 levels=13 threshold=1 interface=thermometer",
        "samples=1 events=1 levels=700 threshold=0.3 overflow=flag reset=async",
        "samples=2 events=2 adc.bits=9 threshold=1 interface=twos-complement reset=async",
        "samples=2 events=1 levels=1023 interface=thermometer reset=async",
        "samples=16 adc.bits=4 range=[-2,14] threshold=9 overflow=flag");
  }

  /** Groups of samples and of levels, and networks, with both kinds of codebook. */
  public static Stream<String> shared() {
    return Stream.of(
        "samples=11 frame.groups=4 reset=async",
        "samples=7 frame.groups=5 adc.groups=2 kind=hashed events=1",
        "adc.groups=4 levels=12 threshold=0.6 codebook.bits=21",
        "sensors=2 samples=1 events=2 kind=hashed reset=async",
        "sensors=3 samples=5 frame.groups=2 codebook.bits=61 " + Designs.DIAMOND);
  }

  /** The smallest field, a full one, one level, a count that fills its bits, and all modes. */
  public static Stream<String> syndrome() {
    return Stream.of(
            "samples=1 events=1 levels=1 range=[0,2]",
            "samples=3 events=3 adc.bits=1 range=[-1,1] interface=twos-complement reset=async",
            "samples=15 events=2 levels=13 threshold=1 interface=thermometer overflow=flag",
            "samples=16 events=7 adc.bits=16 range=[-2,14] threshold=1",
            "samples=11 events=1 frame.groups=4 adc.groups=4 levels=12",
            "sensors=3 samples=5 events=2 frame.groups=2 presence_port=true links=['s0->a','s1->a','a->sink','s2->sink']")
        .map(pairs -> pairs + " kind=syndrome");
  }

  public static Stream<String> all() {
    return Stream.concat(
        Stream.of(stored(), shared(), syndrome()).flatMap(designs -> designs),
        stored()
            .map(pairs -> pairs.replace("codebook.bits=1 ", "codebook.bits=2 ") + " kind=hashed"));
  }
}

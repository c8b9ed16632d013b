package squats.devices.serial.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import squats.model.codebook.Codebook;
import squats.model.design.Design;
import squats.model.design.EventCodes;
import squats.model.encode.Model;
import squats.model.family.Circuit;
import squats.util.Bits;

/** The ports and the ROM images of a core's codebook, whatever its family. */
public record CodebookStage(Design design, Circuit circuit) {

  /** The clocks from the framer's output to the codeword. */
  public int latency() {
    return circuit.steps();
  }

  /** The bits of a codeword; groups of levels each have a part of the register of this size. */
  public int wordBits() {
    return design.codebook().bits();
  }

  /** The hex digits of a line of a ROM image. */
  public int wordDigits() {
    return (wordBits() + 3) / 4;
  }

  /** The codes that the codebook sees. */
  public EventCodes codes() {
    return design.bookCodes();
  }

  public int codeBits() {
    return Bits.width(codes().top());
  }

  /** The words of one sensor's ROM; 0 if there is none. */
  public long romWords() {
    return circuit.tableWords();
  }

  /** Whether the codebook is a memory that is loaded from an image. */
  public boolean imaged() {
    return circuit.imaged();
  }

  /** Whether the register changes with every sample. */
  public boolean multiplies() {
    return circuit.multiplies();
  }

  /** Whether a sensor's core is told its number by a parameter. */
  public boolean numbered() {
    return design.network().distributed() && !imaged();
  }

  /** The lines of some sensors' ROM images, by file name; none if the RTL reads no image. */
  public Map<String, Supplier<Stream<String>>> images(Model model, IntStream sensors) {
    Map<String, Supplier<Stream<String>>> images = new LinkedHashMap<>();
    if (!imaged()) {
      return images;
    }
    Codebook words = model.codebook().drawn();
    sensors.forEach(
        sensor ->
            images.put(
                romImage(sensor),
                () ->
                    LongStream.range(sensor * romWords(), (sensor + 1) * romWords())
                        .mapToObj(
                            number ->
                                Bits.hex(words.word(words.shape().event(number)), wordBits()))));
    return images;
  }

  public String romImage(int sensor) {
    return design.network().distributed()
        ? romPrefix() + sensor + ".hex"
        : design.name() + "_rom.hex";
  }

  /** What the paths of a network's ROM images start with. */
  public String romPrefix() {
    return design.name() + "_rom_";
  }

  /** The codebook's modules without the design's name, each after those that it needs. */
  public List<String> parts() {
    return Stream.concat(
            circuit.parts().stream(), Stream.of(design.hasCodewords() ? "codebook" : "writer"))
        .toList();
  }

  /** The full name of one of the family's templates. */
  public String template(String file) {
    return circuit.templates() + "/" + file;
  }
}

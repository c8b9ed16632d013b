package squats.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The far end of a link, by the command and by the C decoder. Rows are time, run, channel, code,
 * status and any measures.
 */
public final class Links {
  private Links() {}

  /**
   * Builds the C decoder of the design that is generated in a directory, as {@code decode} there.
   */
  public static Path compile(Path directory, String... flags) {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "gcc",
                "-std=c99",
                "-pedantic",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-I.",
                "-o",
                "decode",
                Path.of("src/test/resources/export/decode.c").toAbsolutePath()));
    command.addAll(List.of(flags));
    Programs.run(directory, command.toArray());
    return directory.resolve("decode");
  }

  /** What {@code decode} writes for NumPy, with these further arguments. */
  public static List<String> rows(Path design, Path capture, Object... more) throws IOException {
    Path events = capture.resolveSibling("events.npy");
    Cli.run(
            Stream.concat(Stream.of("decode", design, capture, "-o", events), Stream.of(more))
                .toArray())
        .ok();
    return rows(events);
  }

  /** Those of such a file. */
  public static List<String> rows(Path events) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(events)).order(ByteOrder.LITTLE_ENDIAN);
    String header = new String(in.array(), 10, in.getShort(8), StandardCharsets.US_ASCII);
    List<String> rows = new ArrayList<>();
    for (in.position(10 + header.length()); in.hasRemaining(); ) {
      String row = in.getLong() + "," + in.getInt() + "," + in.getInt() + "," + in.getInt();
      in.getDouble();
      rows.add(
          row
              + ","
              + in.get()
              + (header.contains("area")
                  ? "," + in.getInt() + "," + in.getInt() + "," + in.get()
                  : header.contains("certain")
                      ? "," + in.getInt() + "," + in.getInt() + "," + in.get()
                      : ""));
    }
    assertThat(header).contains(" " + rows.size() + ",)");
    return rows;
  }

  /** The packets of a recording. */
  public static byte[] packets(Path design, Path recording) throws IOException {
    Path bytes = recording.resolveSibling("packets.bin");
    Cli.run("encode", design, recording, "--packets", "-o", bytes).ok();
    return Files.readAllBytes(bytes);
  }

  /** A script that runs the command in a process of its own. */
  public static Path command(Path directory) throws IOException {
    Path script =
        Files.writeString(
            directory.resolve("squats.sh"),
            "#!/bin/sh\nexec java -cp '"
                + System.getProperty("java.class.path")
                + "' squats.cli.Main \"$@\"\n");
    return Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }
}

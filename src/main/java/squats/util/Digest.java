package squats.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 over a sequence of pieces. */
public final class Digest {
  private final MessageDigest sha;

  public Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Adds the text in UTF-8, and a line feed. */
  public Digest add(String line) {
    sha.update((line + "\n").getBytes(UTF_8));
    return this;
  }

  /** Adds the first bytes of an array as they are. */
  public Digest add(byte[] bytes, int length) {
    sha.update(bytes, 0, length);
    return this;
  }

  public String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}

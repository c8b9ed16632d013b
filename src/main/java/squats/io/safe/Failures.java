package squats.io.safe;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;
import squats.error.InputException;
import squats.util.Names;

/** Turns I/O exceptions into messages for users. */
public final class Failures {
  private Failures() {}

  public static InputException reading(Object place, IOException e) {
    return new InputException(place.toString(), "cannot read: " + reason(e));
  }

  public static InputException writing(Object place, IOException e) {
    return new InputException(place.toString(), "cannot write: " + reason(e));
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is in the way";
    }
    if (e instanceof EOFException) {
      return "the file is cut short";
    }
    if (e instanceof CharacterCodingException) {
      return "the text is cut or damaged in the middle of a character";
    }
    return String.valueOf(
        e instanceof FileSystemException problem ? problem.getReason() : e.getMessage());
  }

  /** What a library threw at a file of the given kind. */
  public static InputException inLibrary(String place, String kind, Throwable e) {
    Throwable root = Objects.requireNonNullElse(ExceptionUtils.getRootCause(e), e);
    return new InputException(
        place,
        "is "
            + kind
            + " that is cut, damaged or of a kind that cannot be read"
            + (root instanceof OutOfMemoryError
                ? ", or else too large; for that, give Java more memory with SQUATS_JAVA_OPTS=-Xmx4g"
                : root.getMessage() == null ? "" : ": " + Names.quote(root.getMessage())));
  }
}

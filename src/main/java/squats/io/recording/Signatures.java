package squats.io.recording;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names formats that squats does not read, by their first bytes, and says what to save instead. */
final class Signatures {
  private static final String EXPORT = "export the samples as CSV, WAV, .npy, MATLAB or HDF5";
  private static final String UNPACK = "unpack it, or pack it with gzip or zip";
  private static final String AUDIO = "convert it to WAV";
  private static final String SHEET = "save the sheet as CSV";

  private record Known(Pattern start, String name, String advice) {
    Known(String start, String name, String advice) {
      this(Pattern.compile(start, Pattern.DOTALL), name, advice);
    }
  }

  private static final List<Known> KNOWN =
      List.of(
          new Known("\\xfd7zXZ\\x00", "an xz file", UNPACK),
          new Known("BZh[1-9]1AY&SY", "a bzip2 file", UNPACK),
          new Known("\\x28\\xb5\\x2f\\xfd", "a Zstandard file", UNPACK),
          new Known("7z\\xbc\\xaf", "a 7-Zip archive", UNPACK),
          new Known("Rar!\\x1a", "a RAR archive", UNPACK),
          new Known(".{257}ustar", "a tar archive", "unpack it, or pack its files with zip"),
          new Known("\\x1f\\x8b\\x08", "gzipped twice", "unpack it once"),
          new Known("fLaC", "a FLAC file", AUDIO),
          new Known("OggS", "an Ogg file", AUDIO),
          new Known("ID3[\\x02-\\x04]\\x00", "an MP3 file", AUDIO),
          new Known("FORM....AIF[FC]", "an AIFF file", AUDIO),
          new Known("\\.snd\\x00\\x00", "a Sun audio file", AUDIO),
          new Known("riff\\x2e\\x91", "a Wave64 file", AUDIO),
          new Known("caff\\x00\\x01", "a Core Audio file", AUDIO),
          new Known("....ftyp", "an MPEG-4 file", AUDIO),
          new Known("\\xd0\\xcf\\x11\\xe0", "an Excel or other Office file", SHEET),
          new Known("%PDF-", "a PDF document", EXPORT),
          new Known(
              "\\x89PNG|\\xff\\xd8\\xff[\\xe0\\xe1]..(JFIF|Exif)|GIF8[79]a", "a picture", EXPORT),
          new Known("TDS[mh]", "a LabVIEW TDMS file", EXPORT),
          new Known("root\\x00", "a ROOT file", EXPORT),
          new Known("SIMPLE  = ", "a FITS file", EXPORT),
          new Known("PAR1\\x15", "a Parquet file", EXPORT),
          new Known("ARROW1", "an Arrow or Feather file", EXPORT),
          new Known("SQLite format 3", "an SQLite database", EXPORT),
          new Known(
              "CDF[\\x01\\x02\\x05]",
              "a classic netCDF file",
              "convert it to netCDF 4, which is HDF5"),
          new Known("\\x0e\\x03\\x13\\x01", "an HDF4 file", "convert it to HDF5"),
          new Known(
              "\\x80[\\x04\\x05]\\x95|\\x80[\\x02\\x03]cnumpy",
              "a Python pickle",
              "save the array with numpy.save"),
          new Known("Octave-1-[LB]", "an Octave binary file", "save it with save -v7"),
          new Known(
              "(\\x00|\\x0a|\\x14|\\x1e|\\x28|\\x32)\\x00{3}.{8}[\\x00\\x01]\\x00{3}[\\x02-\\x40]\\x00{3}[A-Za-z]\\w{0,62}\\x00",
              "a MATLAB file of version 4", "load it, and save it with save -v7"),
          new Known(
              "(0 {7}|\\xffBIOSEMI).{160}\\d\\d\\.\\d\\d\\.\\d\\d",
              "an EDF or BDF recording", EXPORT),
          new Known("ABF[ 2].{0,8}\\x00", "an Axon ABF recording", EXPORT),
          new Known(".{0,40}WAVEDESC\\x00", "a LeCroy waveform", EXPORT),
          new Known("..:WFM#00|:?WFMP(RE)?:.*CURVE? #", "a Tektronix waveform", EXPORT),
          new Known("(AG|RG)\\d\\d.{4}[\\x00-\\x10]\\x00", "a Keysight or Rigol waveform", EXPORT),
          new Known("<SALEAE>", "a Saleae capture", "export it as CSV or VCD"),
          new Known(
              "Title:.*\\nPlotname:|T\\x00i\\x00t\\x00l\\x00e\\x00:.*P\\x00l\\x00o\\x00t\\x00n",
              "a SPICE raw file",
              "export the traces as text"),
          new Known("\\x00{7}\\x01\\x49", "an FST waveform", "convert it with fst2vcd"),
          new Known("GHDLwave", "a GHDL waveform", "simulate with --vcd"));

  private Signatures() {}

  /** What a file with these first bytes is, and what to do. */
  static Optional<String> of(String head) {
    return KNOWN.stream()
        .filter(known -> known.start.matcher(head).lookingAt())
        .findFirst()
        .map(known -> sentence(known.name, known.advice));
  }

  /** The same for a zip archive with these files. */
  static Optional<String> ofArchive(List<String> names) {
    if (names.contains("[Content_Types].xml")
        || names.containsAll(List.of("mimetype", "content.xml"))) {
      return Optional.of(sentence("a spreadsheet or another office document", SHEET));
    }
    return names.containsAll(List.of("version", "metadata"))
        ? Optional.of(sentence("a sigrok session", "export it as CSV or VCD"))
        : Optional.empty();
  }

  private static String sentence(String name, String advice) {
    return "is " + name + ", which squats does not read; " + advice;
  }
}

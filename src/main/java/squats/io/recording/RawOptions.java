package squats.io.recording;

import org.jspecify.annotations.Nullable;

/**
 * The layout of binary samples that do not describe themselves.
 *
 * @param types a type such as {@code int16le}, or one for each column with commas between
 * @param skip the bytes before the first sample or record
 * @param recordHeader the bytes before the samples of each record
 * @param recordSamples the samples of each channel in a record; null if each record starts with its
 *     length
 */
public record RawOptions(
    String types,
    int channels,
    @Nullable Integer skip,
    @Nullable Integer recordHeader,
    @Nullable Integer recordSamples) {}

package squats.devices.base;

import java.util.List;
import java.util.Map;

/**
 * What a design makes.
 *
 * @param warnings what is legal in the design but probably not wanted
 * @param foreignOptions the commands' options that do not apply to it, under the reason
 */
public record Device(
    Hardware hardware,
    Codec codec,
    List<String> warnings,
    Map<String, List<String>> foreignOptions) {}

package squats.hardware.rtl;

import java.util.List;
import squats.model.design.ModuleName;
import squats.model.design.RtlOptions;

/** What the output stage, the tools and the exported files know of any top module. */
public interface TopLevel {
  String name();

  /** A line for people. */
  String summary();

  RtlOptions options();

  List<Port> ports();

  OutputStage output();

  /** The ROM images that its files load. */
  List<String> images();

  /** The name of a submodule. */
  default String module(String part) {
    return name() + ModuleName.JOINT + part;
  }

  default boolean asyncReset() {
    return options().reset() == RtlOptions.Reset.ASYNC;
  }
}

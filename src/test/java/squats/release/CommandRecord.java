package squats.release;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import squats.cli.Main;
import squats.testing.Cli;

/** What scripts see of today's commands: flags, exit statuses and JSON keys. */
final class CommandRecord {
  private CommandRecord() {}

  /** A line for each name of a flag and each argument, by command. */
  static Map<String, String> flags() {
    Map<String, String> commands = new TreeMap<>();
    for (Class<?> type : Main.COMMANDS) {
      CommandSpec command = new CommandLine(type).getCommandSpec();
      commands.put(
          command.name(),
          DesignRecord.lines(
              Stream.concat(
                  command.positionalParameters().stream()
                      .map(argument -> "argument " + argument.index() + form(argument)),
                  command.options().stream()
                      .flatMap(option -> Stream.of(option.names()).map(n -> n + form(option)))
                      .sorted())));
    }
    return commands;
  }

  /** Runs a command line in which OUT is a fresh path; gives its status and its typed JSON keys. */
  static String outcome(String line, Path directory) {
    Cli result =
        Cli.run(
            Stream.of(line.split(" "))
                .map(word -> word.replace("OUT", directory.resolve("out").toString()))
                .toArray());
    Stream<String> keys =
        line.contains("--json") ? keys("", result.json()).distinct().sorted() : Stream.empty();
    return DesignRecord.lines(Stream.concat(Stream.of("exit " + result.status()), keys));
  }

  private static String form(ArgSpec argument) {
    return (argument.arity().max() == 0 ? "" : " VALUE")
        + (argument.isMultiValue() ? " repeated" : "")
        + (argument.required() ? " required" : "");
  }

  private static Stream<String> keys(String path, JsonElement value) {
    if (value.isJsonObject()) {
      return value.getAsJsonObject().entrySet().stream()
          .flatMap(e -> keys((path.isEmpty() ? "" : path + ".") + e.getKey(), e.getValue()));
    }
    if (value.isJsonArray()) {
      // Whether a list of plain values is empty depends on the machine.
      return Stream.concat(
          Stream.of(path + " list"),
          value.getAsJsonArray().asList().stream()
              .filter(JsonElement::isJsonObject)
              .flatMap(item -> keys(path + "[]", item)));
    }
    return Stream.of(
        path
            + (value instanceof JsonPrimitive plain
                ? plain.isNumber() ? " number" : plain.isBoolean() ? " boolean" : " text"
                : " null"));
  }
}

package squats.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footer = "  squats completion -o squats.bash && source squats.bash")
final class CompletionCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Override
  public Integer call() {
    // picocli numbers its variables in the digits of the locale.
    String script =
        Pattern.compile("\\p{Nd}")
            .matcher(AutoComplete.bash("squats", main.commands("")))
            .replaceAll(
                digit -> Integer.toString(Character.digit(digit.group().codePointAt(0), 10)));
    // picocli offers choices as Java spells them.
    Matcher choices = Pattern.compile("(?m)_option_args=\\(.*\\)").matcher(script);
    files()
        .write(
            output,
            sink ->
                sink.print(
                    choices.replaceAll(
                        list ->
                            Matcher.quoteReplacement(
                                list.group()
                                    .toLowerCase(Locale.ROOT)
                                    .replaceAll("_(?=\\w*\")", "-")))));
    return Main.DONE;
  }
}

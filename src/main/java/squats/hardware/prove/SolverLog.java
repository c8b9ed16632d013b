package squats.hardware.prove;

import java.util.List;
import java.util.regex.Pattern;
import squats.hardware.tools.Child;
import squats.hardware.tools.Tool;

/**
 * What one run of yosys-smtbmc printed. Yosys 0.23 names a cover {@code at NAME}, and later
 * versions {@code at MODULE: NAME}.
 */
record SolverLog(Child.Result run) {
  private static final String NAME = "(?:\\S+: )?(\\S*[^\\s.:])(?: \\(\\S+\\))?";
  private static final Pattern BROKEN =
      Pattern.compile(
          "(?m)(?:Assert failed in(?= \\S+: )|Unreached cover statement at) " + NAME + "\\.?$");
  private static final Pattern REACHED =
      Pattern.compile(
          "(?m)Reached cover statement (?:in step \\d+ )?at " + NAME + "(?: in step \\d+\\.)?$");

  /** The assertions that failed, or the covers that no run reaches. Empty only if it passed. */
  List<String> broken() {
    List<String> names = names(BROKEN).stream().distinct().toList();
    boolean passed = run.status() == 0;
    if (passed != names.isEmpty()
        || !run.output().contains(passed ? "Status: PASSED" : "Status: FAILED")) {
      throw passed
          ? Tool.SMTBMC.notUnderstood("the verdict", run.output())
          : run.failure(Tool.SMTBMC.command());
    }
    return names;
  }

  /** After a run that passed: its covers, which must be as many as the model has. */
  List<String> reached(int covers) {
    List<String> names = names(REACHED);
    if (names.size() != covers) {
      throw Tool.SMTBMC.notUnderstood("all " + covers + " covers", run.output());
    }
    return names;
  }

  /** How many statements of a kind, {@code assert} or {@code cover}, Yosys put in a model. */
  static int count(String model, String kind) {
    long count =
        model.lines().filter(line -> line.startsWith("; yosys-smt2-" + kind + " ")).count();
    if (count == 0) {
      throw Tool.YOSYS.notUnderstood("any " + kind + " statement", model);
    }
    return (int) count;
  }

  private List<String> names(Pattern pattern) {
    return pattern.matcher(run.output()).results().map(match -> match.group(1)).toList();
  }
}

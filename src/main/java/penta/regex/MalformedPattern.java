package penta.regex;

/** What is wrong with a pattern, between which of its characters, and what to do about it. */
public final class MalformedPattern extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String problem;
  private final int start;
  private final int end;
  private final String help;

  public MalformedPattern(String problem, int start, int end, String help) {
    super(problem);
    this.problem = problem;
    this.start = start;
    this.end = end;
    this.help = help;
  }

  public String problem() {
    return problem;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public String help() {
    return help;
  }
}

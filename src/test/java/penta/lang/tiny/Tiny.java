package penta.lang.tiny;

import java.util.List;
import penta.diagnostic.Diagnostics;
import penta.index.Glossary;
import penta.lang.Language;
import penta.lang.Options;
import penta.lang.tiny.check.CheckedProgram;
import penta.lang.tiny.check.Checker;
import penta.lang.tiny.lower.Lowering;
import penta.lang.tiny.syntax.Parser;
import penta.source.Source;

/** The front end of Tiny. */
public final class Tiny implements Language {
  private static final String GLOSSARY =
      """
      comment #

      keyword fun | fun name(parameters) { ... }
      Defines a function. It gives 0 if it ends without `return`.

      keyword var | var name = value;
      Defines a variable, for the rest of its block.

      keyword if | if condition { ... } else { ... }
      Runs the first block unless the condition is 0.

      keyword while | while condition { ... }
      Runs the block until the condition is 0.

      keyword print | print value;
      Writes an integer on a line of its own.

      keyword return | return value;
      Leaves the function.
      """;

  @Override
  public String name() {
    return "tiny";
  }

  @Override
  public List<String> extensions() {
    return List.of(".tiny");
  }

  @Override
  public Checked check(Source source, Options options, Diagnostics diagnostics) {
    CheckedProgram program = Checker.check(Parser.parse(source, diagnostics), diagnostics);
    return _ -> Lowering.lower(program);
  }

  @Override
  public Glossary glossary() {
    return Glossary.parse(GLOSSARY);
  }
}

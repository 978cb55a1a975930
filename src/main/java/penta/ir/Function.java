package penta.ir;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import penta.ir.Variable.Local;

/** The definition of a symbol. Its result is the value of its body. */
public final class Function {
  private final Symbol symbol;
  private final List<Local> parameters;
  private final Node body;
  private @Nullable Contents contents;

  public Function(Symbol symbol, List<Local> parameters, Node body) {
    this.symbol = symbol;
    this.parameters = parameters;
    this.body = body;
  }

  public Symbol symbol() {
    return symbol;
  }

  public List<Local> parameters() {
    return parameters;
  }

  public Node body() {
    return body;
  }

  /** Is worked out once, so a pass that has nothing to change should return the same function. */
  public Contents contents() {
    if (contents == null) {
      contents = Contents.of(body);
    }
    return contents;
  }

  public Function withBody(Node newBody) {
    return new Function(symbol, parameters, newBody);
  }

  /** Applies {@code change} to every node of the body, children first. */
  public Function rewrite(UnaryOperator<Node> change) {
    return withBody(Trees.rewrite(body, change));
  }
}

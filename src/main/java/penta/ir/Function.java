package penta.ir;

import java.util.List;
import penta.ir.Variable.Local;

/** The definition of a symbol. Its result is the value of its body. */
public record Function(Symbol symbol, List<Local> parameters, Node body) {
  public Function withBody(Node newBody) {
    return new Function(symbol, parameters, newBody);
  }
}

package penta.lang.lama.syntax;

import java.util.List;
import java.util.Optional;
import penta.source.Span;

/**
 * A scope: definitions, and then perhaps an expression.
 *
 * @param span the scope's text, without the brackets or keywords around it; it may be empty
 */
public record Block(List<Decl> definitions, Optional<Expr> body, Span span) {}

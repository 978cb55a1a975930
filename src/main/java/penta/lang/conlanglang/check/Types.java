package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.check.ValueType.Basic;
import penta.lang.conlanglang.check.ValueType.Structure;
import penta.lang.conlanglang.check.ValueType.Tag;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.lang.conlanglang.syntax.Statement.Declaration;
import penta.lang.conlanglang.syntax.Statement.TagSet;
import penta.lang.conlanglang.syntax.Statement.Typedef;
import penta.lang.conlanglang.syntax.TypeExpr;
import penta.lang.support.Scope;
import penta.source.Span;

/** The tags and typedefs that are visible, and the types that their names spell. */
final class Types {
  private final Reporter reporter;
  private final Scope<ValueType> named;

  /** Set names have no use, except that they too may not be declared twice. */
  private final Scope<Span> sets = new Scope<>();

  Types(Map<String, ValueType> inherited, Reporter reporter) {
    this.named = new Scope<>(inherited);
    this.reporter = reporter;
    for (Basic basic : Basic.values()) {
      if (basic != UNKNOWN) {
        named.declare(basic.toString(), basic);
      }
    }
  }

  /** Returns the tags and typedefs that are not inherited. */
  Map<String, ValueType> own() {
    Map<String, ValueType> own = named.own();
    own.values().removeIf(Basic.class::isInstance);
    return own;
  }

  void enterBlock() {
    named.enter();
    sets.enter();
  }

  void exitBlock() {
    named.exit();
    sets.exit();
  }

  void declare(TagSet set) {
    Name name = set.name();
    sets.find(name.text()).ifPresent(first -> alreadyDeclared(name, first));
    sets.declare(name.text(), name.span());
    reporter.indexing.set(set);
    for (Declaration tag : set.tags()) {
      ValueType base = resolve(tag.type()).base();
      Name tagName = tag.name();
      declare(tagName, base == UNKNOWN ? UNKNOWN : new Tag(tagName.text(), base, tagName.span()));
    }
  }

  void declare(Typedef typedef) {
    Map<String, Structure.Child> children = new LinkedHashMap<>();
    for (Declaration declaration : typedef.children()) {
      Name name = declaration.name();
      ValueType type = resolveMember(declaration.type());
      Structure.Child child = new Structure.Child(name.text(), children.size(), type, name.span());
      Structure.Child first = children.putIfAbsent(name.text(), child);
      if (first != null) {
        alreadyDeclared(name, first.declaration());
      }
    }
    reporter.indexing.typedef(typedef);
    declare(typedef.name(), new Structure(typedef.name().text(), typedef.name().span(), children));
  }

  /** Makes a name known whose declaration could not be read. */
  void declareUnknown(String name) {
    named.declare(name, UNKNOWN);
  }

  private void declare(Name name, ValueType type) {
    boolean mayBeHidden = named.findInherited(name.text()).isPresent();
    switch (mayBeHidden ? UNKNOWN : named.find(name.text()).orElse(UNKNOWN)) {
      case Tag first -> alreadyDeclared(name, first.declaration());
      case Structure first -> alreadyDeclared(name, first.declaration());
      default -> {}
    }
    named.declare(name.text(), type);
  }

  private void alreadyDeclared(Name name, Span first) {
    reporter.repeated(quote(name.text()) + " is declared twice", name.span(), first);
  }

  /** Resolves a type in a place where a function may not stand. */
  ValueType resolve(TypeExpr name) {
    if (name instanceof TypeExpr.FunctionOf) {
      reporter.report(
          Diagnostic.error("a function type is not allowed here", name.span())
              .withHelp(
                  "a function can be kept in a list, as a dictionary's value or as a record's"
                      + " child; pass or return one of those"));
      return UNKNOWN;
    }
    return resolveMember(name);
  }

  /** Resolves the type of a list's elements, a dictionary's values or a record's child. */
  ValueType resolveMember(TypeExpr name) {
    return switch (name) {
      case TypeExpr.Named(String text, Span span) -> lookUp(text, span);
      case TypeExpr.ListOf(TypeExpr element, _) -> listOf(resolveMember(element));
      case TypeExpr.DictionaryOf(TypeExpr key, TypeExpr value, _) ->
          dictionaryOf(resolve(key), resolveMember(value));
      case TypeExpr.FunctionOf(List<TypeExpr> parameters, TypeExpr result, _) -> {
        List<ValueType> resolved = new ArrayList<>();
        parameters.forEach(parameter -> resolved.add(resolve(parameter)));
        yield functionOf(resolved, resolve(result));
      }
    };
  }

  static ValueType listOf(ValueType element) {
    return element == UNKNOWN ? UNKNOWN : new ValueType.ListOf(element);
  }

  static ValueType dictionaryOf(ValueType key, ValueType value) {
    return key == UNKNOWN || value == UNKNOWN ? UNKNOWN : new ValueType.DictionaryOf(key, value);
  }

  static ValueType functionOf(List<ValueType> parameters, ValueType result) {
    return result == UNKNOWN || parameters.contains(UNKNOWN)
        ? UNKNOWN
        : new ValueType.FunctionOf(parameters, result);
  }

  private ValueType lookUp(String name, Span span) {
    Optional<ValueType> found = named.find(name);
    if (found.isEmpty()) {
      boolean isTypedef = name.startsWith("$");
      String kind = isTypedef ? "typedef " : "tag ";
      Diagnostic error =
          Diagnostic.error("unknown " + kind + quote(name), span)
              .withLabel("not declared before this point");
      reporter.report(reporter.suggesting(error, name, named.names()));
    }
    reporter.indexing.type(found, span);
    return found.orElse(UNKNOWN);
  }
}

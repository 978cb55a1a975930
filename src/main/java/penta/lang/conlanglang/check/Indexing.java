package penta.lang.conlanglang.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import penta.index.Entity;
import penta.index.Entity.Kind;
import penta.index.Indexer;
import penta.index.Indexer.Visibility;
import penta.index.Occurrence;
import penta.index.Synopsis;
import penta.lang.conlanglang.check.ValueType.Structure;
import penta.lang.conlanglang.syntax.Expr.Call;
import penta.lang.conlanglang.syntax.Expr.FunctionLiteral;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.lang.conlanglang.syntax.Statement;
import penta.lang.conlanglang.syntax.Statement.Declaration;
import penta.source.Span;

/**
 * Describes variables and types to an indexer, by the spans of their declarations. A block's copy
 * of an outer variable has to keep that variable's name, so to an editor the two are one.
 */
final class Indexing {
  private final Indexer indexer;

  Indexing(Indexer indexer) {
    this.indexer = indexer;
  }

  void enter() {
    indexer.enter();
  }

  void exit(Statement.Block block) {
    if (indexer.isListening()) {
      Span braces = block.span();
      indexer.cover(braces.source().span(braces.start() + 1, braces.end() - 1));
      indexer.exit();
    }
  }

  void variable(Name name, Typed value, Span assignment) {
    if (!indexer.isListening()) {
      return;
    }
    List<String> types = value.types().stream().map(ValueType::toString).toList();
    String type = types.size() == 1 ? types.getFirst() : "(" + String.join(",", types) + ")";
    Synopsis synopsis = Synopsis.of(value.isUnknown() ? name.text() : type + " " + name.text());
    if (value.base() instanceof ValueType.FunctionOf(List<ValueType> taken, ValueType result)) {
      List<String> parameters = taken.stream().map(ValueType::toString).toList();
      synopsis = Synopsis.of("fun<", parameters, ":" + result + "> " + name.text());
    }
    define(Kind.VARIABLE, name, synopsis, assignment);
  }

  /** Notes an assignment that could not be read. If the name is visible, it is most likely that. */
  void unknown(Name name, Optional<Variable> visible) {
    if (indexer.isListening() && visible.isEmpty()) {
      define(Kind.VARIABLE, name, Synopsis.of(name.text()), name.span());
    }
  }

  void parameter(Name name, ValueType type) {
    if (indexer.isListening()) {
      define(Kind.PARAMETER, name, Synopsis.of(type + " " + name.text()), name.span());
    }
  }

  void function(Name name, FunctionLiteral literal) {
    if (indexer.isListening()) {
      List<String> parameters = literal.parameters().stream().map(Indexing::spelling).toList();
      String result = ":" + literal.result().span().text() + ">";
      Synopsis synopsis = Synopsis.of(name.text() + " = <", parameters, result);
      define(Kind.FUNCTION, name, synopsis, name.span().to(literal.span()));
    }
  }

  void read(Variable variable, Name name) {
    indexer.read(variable.declaration(), name.span());
  }

  void write(Variable variable, Name name) {
    indexer.write(variable.declaration(), name.span());
  }

  void call(Term callee, Call call) {
    if (callee instanceof Term.Read(_, Use use) && call.callee() instanceof Name) {
      arguments(use.variable().declaration(), call);
    }
  }

  /** Notes the arguments of a call, which commas cannot tell: types have commas too. */
  void arguments(Object callee, Call call) {
    if (indexer.isListening()) {
      List<Span> arguments = call.arguments().stream().map(Statement::span).toList();
      indexer.mention(callee, Occurrence.Role.READ, List.of(call.callee().span()), arguments);
    }
  }

  void set(Statement.TagSet set) {
    if (!indexer.isListening()) {
      return;
    }
    List<String> tags = new ArrayList<>();
    for (Declaration tag : set.tags()) {
      tags.add(tag.name().text() + "<" + tag.type().span().text() + ">");
      define(Kind.TAG, tag.name(), Synopsis.of(tags.getLast()), tag.name().span());
    }
    String text = "type " + set.name().text() + " = { " + String.join(", ", tags) + " }";
    define(Kind.TYPE, set.name(), Synopsis.of(text), set.span(), Visibility.NOWHERE);
  }

  void typedef(Statement.Typedef typedef) {
    if (!indexer.isListening()) {
      return;
    }
    StringBuilder text = new StringBuilder("typedef " + typedef.name().text() + " = { ");
    for (Declaration child : typedef.children()) {
      text.append(spelling(child)).append("; ");
      Span extent = child.type().span().to(child.name().span());
      define(Kind.FIELD, child.name(), Synopsis.of(spelling(child)), extent, Visibility.NOWHERE);
    }
    define(Kind.TYPE, typedef.name(), Synopsis.of(text + "}"), typedef.span());
  }

  void type(Optional<ValueType> type, Span name) {
    if (type.orElse(null) instanceof ValueType.Tag tag) {
      indexer.read(tag.declaration(), name);
    } else if (type.orElse(null) instanceof Structure structure) {
      indexer.read(structure.declaration(), name);
    }
  }

  void child(Structure structure, Name name) {
    if (indexer.isListening()) {
      Structure.Child child = structure.children().get(name.text());
      if (child != null) {
        indexer.read(child.declaration(), name.span());
      }
      indexer.offer(
          name.span(),
          structure.children().values().stream().map(Structure.Child::declaration).toList());
    }
  }

  private void define(Kind kind, Name name, Synopsis synopsis, Span extent) {
    define(kind, name, synopsis, extent, Visibility.FROM_DEFINITION);
  }

  private void define(Kind kind, Name name, Synopsis synopsis, Span extent, Visibility visibility) {
    Entity entity = Entity.named(kind, name.text(), synopsis).definedAt(name.span(), extent);
    indexer.define(name.span(), entity, visibility);
  }

  private static String spelling(Declaration declaration) {
    return declaration.type().span().text() + " " + declaration.name().text();
  }
}

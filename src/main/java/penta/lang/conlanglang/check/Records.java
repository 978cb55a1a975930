package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.check.ValueType.Structure;
import penta.lang.conlanglang.syntax.Expr;
import penta.lang.conlanglang.syntax.Expr.Name;
import penta.source.Span;

/** Checks the making of records, and access to their children. */
final class Records {
  private static final int MOST_NAMES_LISTED = 8;

  private final Checker checker;

  Records(Checker checker) {
    this.checker = checker;
  }

  Typed assignment(Expr.RecordAssignment assignment) {
    ValueType type = checker.types.resolve(assignment.type());
    Typed record;
    if (type.base() instanceof Structure structure) {
      Set<ValueType> types = new LinkedHashSet<>(List.of(structure, type));
      record = new Typed(record(structure, assignment), types, assignment.span());
    } else {
      if (type != UNKNOWN) {
        checker.reporter.report(
            Diagnostic.error(quote(type) + " is not a typedef", assignment.type().span())
                .withLabel("has no children to set"));
      }
      assignment.children().forEach(child -> checker.expression(child.value()));
      record = Typed.invalid(UNKNOWN, assignment.span());
    }
    return checker.variables.assign(assignment.target(), record, assignment.span());
  }

  private Term record(Structure structure, Expr.RecordAssignment assignment) {
    Map<String, Span> given = new HashMap<>();
    List<Term.ChildValue> values = new ArrayList<>();
    for (Expr.ChildValue setting : assignment.children()) {
      Name name = setting.name();
      Span first = given.putIfAbsent(name.text(), name.span());
      if (first != null) {
        checker.reporter.repeated(quote(name.text()) + " is set twice", name.span(), first);
      }
      Optional<Structure.Child> child = find(structure, name);
      Typed value = checker.expression(setting.value());
      child.ifPresent(known -> values.add(setChild(known, value)));
    }
    // A child with an unknown name is most likely the missing one, misspelt.
    if (values.size() == assignment.children().size()
        && given.size() < structure.children().size()) {
      reportMissing(structure, given.keySet(), assignment.target());
    }
    return new Term.NewRecord(structure, values);
  }

  private Term.ChildValue setChild(Structure.Child child, Typed value) {
    String reason = "declared to be " + quote(child.type());
    return new Term.ChildValue(
        child, checker.reporter.fit(value, child.type(), child.declaration(), reason));
  }

  private void reportMissing(Structure structure, Set<String> given, Name target) {
    checker.reporter.report(
        Diagnostic.error("this " + quote(structure) + " is incomplete", target.span())
            .withLabel("has no value for " + childrenExcept(given, structure))
            .withRelated(structure.declaration(), "every child declared here must be set"));
  }

  Typed child(Expr.Child access) {
    Typed record = checker.expression(access.record());
    Optional<Structure.Child> found = Optional.empty();
    if (record.base() instanceof Structure structure) {
      found = find(structure, access.name());
    } else if (!record.isUnknown()) {
      checker.reporter.report(
          Diagnostic.error(record.describe() + " has no children", access.name().span())
              .withRelated(record.span(), "not a record"));
    }
    if (found.isEmpty()) {
      return Typed.invalid(UNKNOWN, access.span());
    }
    ValueType type = found.get().type();
    Term term = new Term.Child(type.base(), record.term(), found.get().index());
    return Typed.of(term, type, access.span());
  }

  private Optional<Structure.Child> find(Structure structure, Name name) {
    checker.reporter.indexing.child(structure, name);
    Structure.Child child = structure.children().get(name.text());
    if (child == null) {
      Diagnostic error =
          Diagnostic.error(quote(structure) + " has no child " + quote(name.text()), name.span())
              .withLabel("it has " + childrenExcept(Set.of(), structure));
      checker.reporter.report(
          checker.reporter.suggesting(error, name.text(), structure.children().keySet()));
    }
    return Optional.ofNullable(child);
  }

  private static String childrenExcept(Set<String> left, Structure structure) {
    List<String> names =
        structure.children().keySet().stream()
            .filter(name -> !left.contains(name))
            .limit(MOST_NAMES_LISTED)
            .map(Reporter::quote)
            .toList();
    int more = structure.children().size() - left.size() - names.size();
    return String.join(", ", names) + (more > 0 ? " and " + more + " more" : "");
  }
}

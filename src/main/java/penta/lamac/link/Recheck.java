package penta.lamac.link;

import static penta.lang.support.Wording.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import penta.diagnostic.Diagnostic;
import penta.diagnostic.Diagnostics;
import penta.lamac.link.InterfaceFile.Export;
import penta.lang.lama.check.CheckedUnit;
import penta.lang.lama.syntax.Name;
import penta.lang.lama.unit.UnitInterface;

/**
 * Checks the source in an object file again, against its imports as they are now.
 *
 * <p>The unit sees only those names that it saw when it was compiled, so an import that has gained
 * some does not change its meaning. It is stale if it needs one that is gone, or if an import has
 * dropped or moved an operator, or has turned a variable into a function or back.
 */
final class Recheck {
  private final Linker.Member member;
  private final Function<Name, Optional<UnitInterface>> finder;
  private final UnitChecker checker;

  /** The imports that have lost a name. */
  private final List<Name> shrunk = new ArrayList<>();

  /** Whether an error has been reported that explains any others in this unit. */
  private boolean isExplained;

  Recheck(
      Linker.Member member, Function<Name, Optional<UnitInterface>> finder, UnitChecker checker) {
    this.member = member;
    this.finder = finder;
    this.checker = checker;
  }

  CheckedUnit run() {
    Diagnostics own = new Diagnostics();
    CheckedUnit unit =
        checker.check(member.object().source(), member.id(), this::find, own).checked();
    if (isExplained) {
      return unit;
    }
    if (own.hasErrors() && !shrunk.isEmpty()) {
      reportLoss(own.errors().getFirst());
    } else if (own.hasErrors() || !member.object().describes(UnitInterface.of(unit))) {
      String title = LinkErrors.objectFile(member.place(), "does not agree with its own source");
      checker.diagnostics.report(LinkErrors.rebuild(title, member.imported(), member.place()));
    }
    return unit;
  }

  private Optional<UnitInterface> find(Name unit) {
    Optional<UnitInterface> now = finder.apply(unit);
    isExplained |= now.isEmpty();
    InterfaceFile then = member.object().compiledAgainst().get(unit.text());
    return then == null ? now : now.map(current -> commonPart(unit, then, current));
  }

  private UnitInterface commonPart(Name unit, InterfaceFile then, UnitInterface now) {
    if (!Set.copyOf(now.operators()).containsAll(then.operators())) {
      reportChange(unit, "the operators of " + quote(unit.text()) + " have changed");
    }
    Set<Export> known = Set.copyOf(then.exports());
    for (UnitInterface.Member each : now.members()) {
      boolean isFunction = each instanceof UnitInterface.Function;
      if (known.contains(new Export(each.name(), !isFunction))) {
        reportChange(
            unit, quote(each.name()) + " is now a " + (isFunction ? "function" : "variable"));
      }
    }
    List<UnitInterface.Member> kept =
        now.members().stream().filter(each -> known.contains(Export.of(each))).toList();
    if (kept.size() < known.size()) {
      shrunk.add(unit);
    }
    return new UnitInterface(now.id(), now.imports(), kept, then.operators());
  }

  private void reportChange(Name unit, String change) {
    if (!isExplained) {
      checker.diagnostics.report(LinkErrors.stale(member.place(), unit.span(), change));
    }
    isExplained = true;
  }

  private void reportLoss(Diagnostic consequence) {
    String change = quote(consequence.span().text()) + " is no longer exported";
    Diagnostic error = LinkErrors.stale(member.place(), consequence.span(), change);
    for (Name unit : shrunk) {
      error = error.withRelated(unit.span(), "has changed since");
    }
    checker.diagnostics.report(error);
  }
}

package penta.lang.conlanglang.check;

import static penta.lang.conlanglang.check.Reporter.quote;
import static penta.lang.conlanglang.check.ValueType.Basic.BOOL;
import static penta.lang.conlanglang.check.ValueType.Basic.INT;
import static penta.lang.conlanglang.check.ValueType.Basic.REGEX;
import static penta.lang.conlanglang.check.ValueType.Basic.STRING;
import static penta.lang.conlanglang.check.ValueType.Basic.UNKNOWN;

import java.util.ArrayList;
import java.util.List;
import penta.diagnostic.Diagnostic;
import penta.lang.conlanglang.check.ValueType.DictionaryOf;
import penta.lang.conlanglang.check.ValueType.FunctionOf;
import penta.lang.conlanglang.check.ValueType.ListOf;
import penta.source.Span;

/**
 * Checks one call of a built-in that has the right number of arguments. The collection that it is
 * given decides the types of the other arguments, and the function those of a fold's result.
 */
final class BuiltinCall {
  private static final DictionaryOf UNKNOWN_DICTIONARY = new DictionaryOf(UNKNOWN, UNKNOWN);

  private final Builtin builtin;
  private final List<Typed> arguments;
  private final Reporter reporter;

  BuiltinCall(Builtin builtin, List<Typed> arguments, Reporter reporter) {
    this.builtin = builtin;
    this.arguments = arguments;
    this.reporter = reporter;
  }

  Typed check(Span span) {
    ValueType result = resultType();
    List<Term> terms = new ArrayList<>();
    arguments.forEach(argument -> terms.add(argument.term()));
    return Typed.of(new Term.CallBuiltin(result.base(), builtin, terms, span), result, span);
  }

  private ValueType resultType() {
    return switch (builtin) {
      case SPRINT, SSIZE -> gives(INT, 0, STRING);
      case REMATCH -> gives(BOOL, 0, REGEX, STRING, INT);
      case RESUB -> gives(STRING, 0, REGEX, STRING, STRING, INT);
      case LADD, LREMOVE, LGET, LMEM, LSIZE -> onList(elementOf(arguments.getFirst()));
      case DADD, DREMOVE, DGET, DMEM, DSIZE, DKEYS ->
          onDictionary(dictionary(arguments.getFirst()));
      case SFOLD -> gives(fold(STRING), 2, STRING);
      case LFOLD -> fold(elementOf(arguments.getLast()));
      case LMAP -> {
        ValueType element = elementOf(arguments.getLast());
        callback(List.of(element), element);
        yield Types.listOf(element);
      }
      case DFOLD -> {
        DictionaryOf type = dictionary(arguments.getLast());
        yield fold(type.key(), type.value());
      }
      case DMAP -> {
        DictionaryOf type = dictionary(arguments.getLast());
        callback(List.of(type.key(), type.value()), type.value());
        yield Types.dictionaryOf(type.key(), type.value());
      }
    };
  }

  private ValueType onList(ValueType element) {
    return switch (builtin) {
      case LADD -> gives(Types.listOf(element), 1, element, INT);
      case LREMOVE -> gives(Types.listOf(element), 1, INT);
      case LGET -> gives(element, 1, INT);
      case LMEM -> gives(BOOL, 1, element);
      default -> INT;
    };
  }

  private ValueType onDictionary(DictionaryOf type) {
    ValueType key = type.key();
    return switch (builtin) {
      case DADD, DREMOVE -> gives(Types.dictionaryOf(key, type.value()), 1, key, type.value());
      case DGET -> gives(type.value(), 1, key);
      case DMEM -> gives(BOOL, 1, key);
      case DKEYS -> Types.listOf(key);
      default -> INT;
    };
  }

  /** Fits the arguments from {@code first} on to the types, of which the last may go unused. */
  private ValueType gives(ValueType result, int first, ValueType... wanted) {
    for (int i = first; i < arguments.size(); i++) {
      fit(arguments.get(i), wanted[i - first]);
    }
    return result;
  }

  private void fit(Typed argument, ValueType wanted) {
    if (!argument.fits(wanted)) {
      report(Reporter.mismatch(argument, wanted));
    }
  }

  private ValueType elementOf(Typed argument) {
    if (argument.base() instanceof ListOf list) {
      fit(argument, list);
      return list.element();
    }
    wrongKind("a list", argument);
    return UNKNOWN;
  }

  private DictionaryOf dictionary(Typed argument) {
    if (argument.base() instanceof DictionaryOf dictionary) {
      fit(argument, dictionary);
      return dictionary;
    }
    wrongKind("a dictionary", argument);
    return UNKNOWN_DICTIONARY;
  }

  private ValueType fold(ValueType... visited) {
    Typed function = arguments.getFirst();
    ValueType carried = function.base() instanceof FunctionOf type ? type.result() : UNKNOWN;
    List<ValueType> parameters = new ArrayList<>(List.of(visited));
    parameters.addFirst(carried);
    if (!callback(parameters, carried)) {
      return UNKNOWN;
    }
    fit(arguments.get(1), carried);
    return carried;
  }

  /** Checks the function of a fold or a map, and tells whether it has the type that is needed. */
  private boolean callback(List<ValueType> parameters, ValueType result) {
    Typed function = arguments.getFirst();
    if (!(function.base() instanceof FunctionOf)) {
      wrongKind("a function", function);
      return false;
    }
    ValueType wanted = Types.functionOf(parameters, result);
    if (!function.fits(wanted)) {
      reporter.report(Reporter.expected(quote(wanted), function).withHelp(callbackAdvice()));
    }
    return function.fits(wanted);
  }

  private String callbackAdvice() {
    String foldsOver = "its function takes the result so far and ";
    String keepsType = " of the same type; to change the type, fold into a new ";
    return switch (builtin) {
      case LMAP -> "`lmap` turns an element into another" + keepsType + "list";
      case DMAP -> "`dmap` turns a key and a value into a value" + keepsType + "dictionary";
      case DFOLD -> foldsOver + "an entry's key and value, and gives the next result";
      case SFOLD -> foldsOver + "a string of one byte, and gives the next result";
      default -> foldsOver + "an element, and gives the next result";
    };
  }

  private void wrongKind(String wanted, Typed argument) {
    if (!argument.isUnknown()) {
      report(Reporter.expected(wanted, argument));
    }
  }

  private void report(Diagnostic error) {
    reporter.report(
        error.help().isEmpty() ? error.withHelp("write " + quote(builtin.usage())) : error);
  }
}

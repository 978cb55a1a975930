package penta.lang.funk.check;

import java.util.List;
import java.util.Map;

/** A built-in function of one argument. None is a value; each can only be called. */
public enum Builtin {
  LEN(FunkType.Basic.UNKNOWN, FunkType.Basic.INT),
  DOUBLE_TO_INT(FunkType.Basic.DOUBLE, FunkType.Basic.INT),
  INT_TO_DOUBLE(FunkType.Basic.INT, FunkType.Basic.DOUBLE),
  BOOL_TO_INT(FunkType.Basic.BOOL, FunkType.Basic.INT),
  INT_TO_BOOL(FunkType.Basic.INT, FunkType.Basic.BOOL);

  static final Map<String, Builtin> BY_NAME =
      Map.of(
          "len", LEN,
          "double2int", DOUBLE_TO_INT,
          "int2double", INT_TO_DOUBLE,
          "bool2int", BOOL_TO_INT,
          "boolean2int", BOOL_TO_INT,
          "int2bool", INT_TO_BOOL,
          "int2boolean", INT_TO_BOOL);

  private final FunkType.Basic parameter;
  private final FunkType.Basic result;

  Builtin(FunkType.Basic parameter, FunkType.Basic result) {
    this.parameter = parameter;
    this.result = result;
  }

  /** Returns the type of the function. That of {@code len} does not say that it takes an array. */
  FunkType.Function type() {
    return new FunkType.Function(List.of(parameter), result);
  }
}

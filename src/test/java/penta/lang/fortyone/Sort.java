package penta.lang.fortyone;

import java.util.List;

/** The types that random programs use. Every array has at least two elements. */
enum Sort {
  NUMBER("number", "_n"),
  BOOL("bool", "_b"),
  STRING("string", "_s"),
  CHARACTER("character", "_c"),
  ROW("array of number", "_row"),
  POINTS("array of point", "_points"),
  POINT("point", "_p"),
  BOX("box of (array of number)", "_box");

  static final List<Sort> ALL = List.of(values());

  final String spelling;

  /** The variable of this sort that the prelude defines. */
  final String global;

  Sort(String spelling, String global) {
    this.spelling = spelling;
    this.global = global;
  }
}

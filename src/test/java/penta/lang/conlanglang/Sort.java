package penta.lang.conlanglang;

import java.util.List;

/** The types that random programs use. */
enum Sort {
  INT("int", "(string)#"),
  FLOAT("float", "(string)#"),
  BOOL("bool", "(string)#"),
  STRING("string", "#"),
  REGEX("regex", "(string)#"),
  NOUN("Noun", "(string)#"),
  INTS("list<int>", "spelt(#)"),
  WORDS("list<string>", "lfold(<string s, string w:string>{ s ^ w; }, '', #)"),
  TABLE(
      "dict<string,int>", "dfold(<string s, string k, int v:string>{ s ^ k ^ (string)v; }, '', #)"),
  WEIGHTS("dict<int,float>", "spelt(dkeys(#))"),
  ENTRY("$Entry", "#.form"),
  /** Never empty. */
  STEPS("list<fun<int:int>>", "(string)lget(#)(1)");

  static final List<Sort> ALL = List.of(values());

  /** Those that can be compared. */
  static final List<Sort> ORDERED = List.of(INT, INT, FLOAT, BOOL, STRING);

  final String spelling;
  private final String asString;

  Sort(String spelling, String asString) {
    this.spelling = spelling;
    this.asString = asString;
  }

  /** Writes a statement that prints a value of this sort. */
  String print(String value) {
    return "sprint(" + asString.replace("#", value) + ");\n";
  }
}

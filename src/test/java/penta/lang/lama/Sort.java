package penta.lang.lama;

import java.util.List;

/**
 * What an expression of a random program is meant to give. Functions are never put into data, since
 * engines need not print or order them alike.
 */
enum Sort {
  INTEGER("n"),
  STRING("s"),
  /** At least two integers. */
  ARRAY("a"),
  LIST("l"),
  TREE("t"),
  /** Any of the above. */
  DATA("x"),
  /** From one integer to another. */
  FUNCTION("f");

  static final List<Sort> ALL = List.of(values());
  static final List<Sort> KINDS_OF_DATA = List.of(INTEGER, INTEGER, STRING, ARRAY, LIST, TREE);

  /** The variable of this sort that the prelude defines. */
  final String global;

  Sort(String global) {
    this.global = global;
  }
}

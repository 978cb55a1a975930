package penta.ir;

import java.util.List;
import java.util.Set;

/**
 * A language's primitives, written in C for the native back end.
 *
 * <p>The primitive {@code name} of the class {@code Owner} is the C function {@code Owner_name}.
 * Unless it is pure, that takes a {@code Place} before its arguments.
 *
 * @param name {@code NAME.h} declares the primitives, and all else that it declares starts with
 *     {@code NAME_} or a capital
 * @param folder the resource folder that holds the files, from the root and with its last slash
 * @param files the sources, the headers, and {@code debugger.py}, the script for gdb
 * @param allocatingLittle the functions that allocate an amount that is written in the program
 * @param allocatingMuch the functions that may allocate any amount
 */
public record NativeRuntime(
    String name,
    String folder,
    List<String> files,
    Set<String> allocatingLittle,
    Set<String> allocatingMuch) {

  /** Returns the name of the C function of a primitive. */
  public static String functionOf(Primitive primitive) {
    String owner = primitive.owner();
    return owner.substring(owner.lastIndexOf('.') + 1) + "_" + primitive.name();
  }
}

package penta.fuzz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import penta.lang.Language;
import penta.pipeline.Languages;

/** Something that reads bytes from outside, and must take any bytes at all. */
interface FuzzTarget {
  /** Returns the name by which {@code scripts/fuzz} knows it. */
  String name();

  /** Returns good inputs, for the fuzzer to start from. */
  List<byte[]> seeds() throws IOException;

  /** Reads an input. It may be refused in the proper way; anything that is thrown is a fault. */
  void accept(byte[] input);

  static List<FuzzTarget> all() {
    List<FuzzTarget> targets = new ArrayList<>();
    for (Language language : Languages.all()) {
      targets.add(new FrontEndTarget(language));
    }
    targets.add(new LamaRegexTarget());
    targets.add(new ConLangLangRegexTarget());
    targets.add(new InterfaceFileTarget());
    targets.add(new ObjectFileTarget());
    targets.add(new BytecodeTarget());
    return targets;
  }

  static FuzzTarget named(String name) {
    return all().stream()
        .filter(target -> target.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no fuzz target is called " + name));
  }
}

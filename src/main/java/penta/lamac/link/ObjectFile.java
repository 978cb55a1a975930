package penta.lamac.link;

import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import penta.lang.lama.check.UnitId;
import penta.lang.lama.runtime.Standard;
import penta.lang.lama.unit.UnitInterface;
import penta.source.Encoding;
import penta.source.Source;

/**
 * The contents of a {@code .o} file.
 *
 * @param source has a path only if the unit was compiled for debugging
 * @param arities of each export in turn; 0 for a variable
 * @param compiledAgainst the interface of each import, as it was at the time
 */
public record ObjectFile(
    String unit,
    Standard standard,
    Source source,
    InterfaceFile exports,
    List<Integer> arities,
    Map<String, InterfaceFile> compiledAgainst) {

  private static final String UNIT = "unit";
  private static final String STANDARD = "standard";
  private static final String FILE = "file";
  private static final String PATH = "path";
  private static final String SOURCE = "source";
  private static final String INTERFACE = "interface";
  private static final String ARITIES = "arities";
  private static final String IMPORT = "import ";

  /** Describes a unit that has no errors. Only for a debugger is it told where its source lies. */
  public static ObjectFile of(SeparateUnit compiled, Standard standard, boolean forDebugging) {
    UnitInterface exports = UnitInterface.of(compiled.checked());
    Source source = compiled.checked().source();
    Optional<Path> path = source.path().filter(_ -> forDebugging).map(Path::toAbsolutePath);
    Map<String, InterfaceFile> imports = new LinkedHashMap<>();
    for (UnitInterface imported : compiled.imports()) {
      imports.put(imported.id().name(), InterfaceFile.of(imported));
    }
    return new ObjectFile(
        exports.id().name(),
        standard,
        Source.copied(source.name(), path, source.text()),
        InterfaceFile.of(exports),
        aritiesOf(exports),
        imports);
  }

  public static ObjectFile read(byte[] bytes) throws MalformedFile {
    Sections sections = Sections.read(bytes);
    String number = sections.text(STANDARD);
    Standard standard =
        Standard.numbered(number)
            .orElseThrow(() -> new MalformedFile("is for an unknown version of Lama, " + number));
    InterfaceFile exports = readInterface(sections.bytes(INTERFACE));
    Map<String, InterfaceFile> imports = new LinkedHashMap<>();
    for (String imported : exports.imports()) {
      Optional<byte[]> section = sections.find(IMPORT + imported);
      if (section.isPresent()) {
        imports.put(imported, readInterface(section.get()));
      }
    }
    return new ObjectFile(
        sections.text(UNIT),
        standard,
        Source.copied(sections.text(FILE), readPath(sections), sections.text(SOURCE)),
        exports,
        readArities(sections.bytes(ARITIES), exports.exports().size()),
        imports);
  }

  public byte[] toBytes() {
    Sections sections = new Sections();
    sections.put(UNIT, unit);
    sections.put(STANDARD, standard.number());
    sections.put(FILE, source.name());
    source.path().ifPresent(path -> sections.put(PATH, path.toString()));
    sections.put(SOURCE, source.text());
    sections.put(INTERFACE, exports.toBytes());
    ByteBuffer numbers = ByteBuffer.allocate(arities.size() * Integer.BYTES);
    arities.forEach(numbers::putInt);
    sections.put(ARITIES, numbers.array());
    compiledAgainst.forEach((name, imported) -> sections.put(IMPORT + name, imported.toBytes()));
    return sections.toBytes();
  }

  UnitInterface interfaceAs(UnitId id) {
    return exports.toUnit(id, arities);
  }

  /** Tells whether this file's summary of its unit is true of what its source has compiled to. */
  boolean describes(UnitInterface compiled) {
    return exports.equals(InterfaceFile.of(compiled)) && arities.equals(aritiesOf(compiled));
  }

  private static List<Integer> aritiesOf(UnitInterface unit) {
    return unit.members().stream()
        .map(member -> member instanceof UnitInterface.Function function ? function.arity() : 0)
        .toList();
  }

  private static InterfaceFile readInterface(byte[] section) throws MalformedFile {
    try {
      return InterfaceFile.read(section);
    } catch (MalformedFile _) {
      throw Sections.damaged("an interface in it is malformed");
    }
  }

  private static List<Integer> readArities(byte[] section, int count) throws MalformedFile {
    if (section.length != count * Integer.BYTES) {
      throw Sections.damaged("its arities do not fit its interface");
    }
    ByteBuffer in = ByteBuffer.wrap(section);
    List<Integer> arities = new ArrayList<>();
    while (in.hasRemaining()) {
      arities.add(in.getInt());
    }
    return arities;
  }

  private static Optional<Path> readPath(Sections sections) {
    try {
      return sections.find(PATH).map(Encoding::decodeUtf8).map(Path::of);
    } catch (InvalidPathException _) {
      // A path from another system would be of no use to a debugger here.
      return Optional.empty();
    }
  }
}

package penta.backend.jvm;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import penta.backend.jvm.emit.CompiledUnit;
import penta.backend.jvm.emit.Site;
import penta.source.Encoding;
import penta.source.Source;

/**
 * A program as {@link ProgramJar} has stored it, read back by the jar that holds it. This reader
 * travels in that jar, so the layout needs no version.
 *
 * <pre>
 * program = text(main class) list(text(class needed early)) list(class) list(source)
 * class   = text(name) bytes(class file) bytes(list(site))
 * site    = text(function) int(index of the source) int(start) int(end)
 * source  = text(name) text(contents)                 the first is the main one
 * </pre>
 */
public final class StoredProgram implements CompiledUnit {
  static final String ENTRY = "program.bin";

  private final String mainClass;
  private final List<String> neededEarly = new ArrayList<>();
  private final Map<String, byte[]> classFiles = new LinkedHashMap<>();
  private final List<Source> sources = new ArrayList<>();

  /** Sites are decoded only when the program fails. */
  private final Map<String, byte[]> encodedSites = new HashMap<>();

  private final Map<String, List<Site>> sites = new HashMap<>();

  private StoredProgram(ByteBuffer in) {
    mainClass = text(in);
    for (int left = in.getInt(); left > 0; left--) {
      neededEarly.add(text(in));
    }
    for (int left = in.getInt(); left > 0; left--) {
      String name = text(in);
      classFiles.put(name, bytes(in));
      encodedSites.put(name, bytes(in));
    }
    for (int left = in.getInt(); left > 0; left--) {
      sources.add(Source.of(text(in), text(in)));
    }
  }

  public static StoredProgram read(File jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar);
        InputStream in = zip.getInputStream(zip.getEntry(ENTRY))) {
      return new StoredProgram(ByteBuffer.wrap(in.readAllBytes()));
    }
  }

  public CompiledProgram program() {
    return new CompiledProgram(List.of(this), mainClass);
  }

  public Source mainSource() {
    return sources.getFirst();
  }

  @Override
  public List<String> names() {
    return List.copyOf(classFiles.keySet());
  }

  @Override
  public List<String> neededEarly() {
    return neededEarly;
  }

  @Override
  public byte[] classFile(String name) {
    return Objects.requireNonNull(classFiles.get(name));
  }

  @Override
  public List<Site> sites(String className) {
    return sites.computeIfAbsent(className, this::decodeSites);
  }

  private List<Site> decodeSites(String className) {
    ByteBuffer in = ByteBuffer.wrap(Objects.requireNonNull(encodedSites.get(className)));
    List<Site> decoded = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      decoded.add(new Site(text(in), sources.get(in.getInt()).span(in.getInt(), in.getInt())));
    }
    return decoded;
  }

  private static String text(ByteBuffer in) {
    return Encoding.decodeUtf8(bytes(in));
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }
}

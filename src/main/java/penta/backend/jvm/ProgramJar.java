package penta.backend.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import penta.backend.jvm.emit.CompiledUnit;
import penta.backend.jvm.emit.Site;
import penta.source.Encoding;
import penta.source.Source;

/**
 * Writes an executable jar: a {@link StoredProgram}, the class that starts it, and those classes of
 * Pentaglot that the two can reach. One program always gives the same bytes.
 */
public final class ProgramJar {
  /** Stands for the time of the build. Early enough for any reader, and in any time zone. */
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private final CompiledProgram program;
  private final Map<Source, Integer> sourceIndexes = new LinkedHashMap<>();
  private final ReachableClasses runtime = new ReachableClasses();

  private ProgramJar(CompiledProgram program, Source mainSource) {
    this.program = program;
    sourceIndexes.put(mainSource, 0);
  }

  /** Returns a jar whose main class is {@code starter}. */
  public static byte[] write(CompiledProgram program, Source mainSource, Class<?> starter) {
    try {
      return new ProgramJar(program, mainSource).jar(starter.getName());
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private byte[] jar(String starter) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      String manifest = "Manifest-Version: 1.0\nMain-Class: " + starter + "\n";
      add(jar, JarFile.MANIFEST_NAME, manifest.getBytes(UTF_8));
      add(jar, StoredProgram.ENTRY, encodeProgram());
      runtime.add(starter);
      for (Map.Entry<String, byte[]> file : runtime.byFileName().entrySet()) {
        add(jar, file.getKey(), file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream jar, String name, byte[] contents) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(FIXED_TIME);
    jar.putNextEntry(entry);
    jar.write(contents);
  }

  private byte[] encodeProgram() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    writeText(out, program.mainClass());
    out.writeInt(program.neededEarly().size());
    for (String name : program.neededEarly()) {
      writeText(out, name);
    }
    out.writeInt(program.unitsByClass().size());
    for (Map.Entry<String, CompiledUnit> each : program.unitsByClass().entrySet()) {
      byte[] classFile = each.getValue().classFile(each.getKey());
      runtime.addMentionedBy(classFile);
      writeText(out, each.getKey());
      writeBytes(out, classFile);
      writeBytes(out, encodeSites(each.getValue().sites(each.getKey())));
    }
    out.writeInt(sourceIndexes.size());
    for (Source source : sourceIndexes.keySet()) {
      writeText(out, source.name());
      writeText(out, source.text());
    }
    return bytes.toByteArray();
  }

  private byte[] encodeSites(List<Site> sites) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(sites.size());
    for (Site site : sites) {
      writeText(out, site.function());
      out.writeInt(sourceIndexes.computeIfAbsent(site.span().source(), _ -> sourceIndexes.size()));
      out.writeInt(site.span().start());
      out.writeInt(site.span().end());
    }
    return bytes.toByteArray();
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    writeBytes(out, Encoding.encode(text));
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}

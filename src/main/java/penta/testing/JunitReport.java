package penta.testing;

import java.io.File;
import penta.testing.Verdict.Kind;

/** Shows results to CI servers, in the XML that JUnit's runners write. */
public final class JunitReport {
  private final StringBuilder xml = new StringBuilder();

  private JunitReport() {}

  public static String of(Results results) {
    JunitReport report = new JunitReport();
    report.write(results);
    return report.xml.toString();
  }

  private void write(Results results) {
    xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite");
    attribute("name", "penta test");
    attribute("tests", results.verdicts().size());
    attribute("failures", results.count(Kind.FAILED));
    attribute("errors", 0);
    attribute("skipped", 0);
    attribute("time", Results.seconds(results.time()));
    xml.append(">\n");
    results.verdicts().forEach(this::write);
    xml.append("</testsuite>\n");
  }

  /** Servers group tests by class, so the folder stands in for that. */
  private void write(Verdict verdict) {
    int slash = verdict.name().lastIndexOf(File.separatorChar);
    xml.append("  <testcase");
    attribute("classname", slash > 0 ? verdict.name().substring(0, slash) : ".");
    attribute("name", verdict.name().substring(slash + 1));
    attribute("time", Results.seconds(verdict.time()));
    if (verdict.kind() != Kind.FAILED) {
      xml.append("/>\n");
      return;
    }
    xml.append(">\n    <failure");
    attribute("message", verdict.reason());
    xml.append('>').append(escape(verdict.details())).append("</failure>\n  </testcase>\n");
  }

  private void attribute(String name, Object value) {
    xml.append(' ').append(name).append("=\"").append(escape(value.toString())).append('"');
  }

  /** A verdict holds no control characters. XML also forbids the last two of the basic plane. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\x{FFFE}\\x{FFFF}]", "&#xFFFD;");
  }
}

package penta.source;

/** The stretch of a source's text from {@code start} up to, but without, {@code end}. */
public record Span(Source source, int start, int end) {
  /** Returns the span that runs from the start of this one to the end of {@code last}. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  /** Returns the empty span at the end of this one, where something may be missing. */
  public Span gapAfter() {
    return new Span(source, end, end);
  }

  /** Returns what lies between this span and a later one. */
  public Span gapTo(Span next) {
    return new Span(source, /* start= */ end, /* end= */ next.start);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  public Position position() {
    return source.positionOf(start);
  }

  /** Returns {@code FILE:LINE:COLUMN}. */
  @Override
  public String toString() {
    Position position = position();
    return source.name() + ":" + position.line() + ":" + position.column();
  }
}

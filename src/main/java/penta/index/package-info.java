/**
 * What a language tells tools about a program: its tokens, what its names stand for, where they are
 * used and where they are visible.
 *
 * <p>A front end's own lexer and checker tell an {@link penta.index.Indexer} what they find as they
 * go. Usually nobody listens. For an editor, a {@link penta.index.Recorder} does, and makes an
 * {@link penta.index.Index} of it.
 *
 * <p>May import {@code penta.source}. Knows no language and no tool.
 */
@NullMarked
package penta.index;

import org.jspecify.annotations.NullMarked;

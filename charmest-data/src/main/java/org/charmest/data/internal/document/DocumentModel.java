package org.charmest.data.internal.document;

import org.charmest.internal.structure.Model;
import org.charmest.internal.structure.Place;
import org.charmest.internal.structure.Shape;
import org.jspecify.annotations.Nullable;

/** A model of one kind of document, which also knows how that kind writes paths and values. */
public interface DocumentModel extends Model {

  /** The reason for a difference where a placeholder's matcher said no. */
  record Rejection(Placeholders.Binding binding, @Nullable Object value) {}

  /** The verdict of a placeholder's matcher. */
  static Shape judge(Placeholders.Binding binding, @Nullable Object value) {
    return binding.accepts(value)
        ? Shape.SAME
        : new Shape.Different(new Rejection(binding, value), Shape.SAME);
  }

  /** The path of a place, in the actual document as far as that has it. */
  String path(Place place);

  /** A node, printed briefly. */
  String print(@Nullable Object node);

  /** The text or number that a node holds, or else the node. */
  default @Nullable Object valueOf(@Nullable Object node) {
    return node;
  }
}

package org.charmest.test.internal.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.details.FailureDetails.Attachment;

/** Facts as JSON, and back. */
final class FactCodec {
  private FactCodec() {}

  static List<Json> encode(
      List<? extends Fact> facts, IdentityHashMap<Fact, Attachment> attachments) {
    List<Json> all = new ArrayList<>();
    for (Fact fact : facts) {
      Json json = encode(fact, attachments);
      Attachment attachment = attachments.get(fact);
      if (attachment != null) {
        DetailsCodec.addAttachment(json, "texts", attachment);
      }
      all.add(json);
    }
    return all;
  }

  private static Json encode(Fact fact, IdentityHashMap<Fact, Attachment> attachments) {
    if (fact instanceof Fact.Note note) {
      return kind("note").with("text", note.text());
    } else if (fact instanceof Fact.Hint hint) {
      return kind("hint").with("text", hint.text());
    } else if (fact instanceof Fact.Skip skip) {
      return kind("skip").with("text", skip.reason());
    } else if (fact instanceof Fact.Detail detail) {
      return kind("detail").with("key", detail.key()).with("value", detail.value());
    } else if (fact instanceof Fact.Measure measure) {
      // As a string, since JSON has no NaN or infinity.
      return kind("measure").with("key", measure.name()).with("value", "" + measure.value());
    } else if (fact instanceof Fact.Difference pair) {
      return kind("difference").with("expected", pair.expected()).with("actual", pair.actual());
    } else if (fact instanceof Fact.Items items) {
      return kind("items")
          .with("label", items.label())
          .with("shown", items.shown())
          .with("omitted", items.omitted());
    } else if (fact instanceof Fact.Diff diff) {
      return kind("diff").with("lines", diff.lines().stream().map(FactCodec::encodeLine).toList());
    } else if (fact instanceof Fact.Grid grid) {
      return kind("grid").with("header", grid.header()).with("rows", grid.rows());
    } else if (fact instanceof Fact.At at) {
      return kind("at").with("title", at.path()).with("facts", encode(at.facts(), attachments));
    } else if (fact instanceof Fact.ValueOf tested) {
      return kind("valueOf")
          .with("title", tested.expression())
          .with("facts", encode(tested.parts(), attachments));
    }
    Fact.Group group = (Fact.Group) fact;
    return kind("group")
        .with("title", group.title())
        .with("facts", encode(group.facts(), attachments));
  }

  private static Json kind(String kind) {
    return new Json().with("fact", kind);
  }

  private static Json encodeLine(Fact.Diff.Line line) {
    return new Json()
        .with("side", line.side().name())
        .with("number", line.number())
        .with("text", line.text());
  }

  /** Reads the member {@code facts} of an object, and puts their attachments into a map. */
  static List<Fact> decode(Json owner, IdentityHashMap<Fact, Attachment> attachments) {
    return owner.list(
        "facts",
        item -> {
          Json json = Json.as(Json.class, item);
          Fact fact = decodeFact(json, attachments);
          if (json.has("texts") || json.has("plots")) {
            attachments.put(fact, DetailsCodec.attachmentOf(json, "texts"));
          }
          return fact;
        });
  }

  private static Fact decodeFact(Json json, IdentityHashMap<Fact, Attachment> attachments) {
    return switch (json.text("fact")) {
      case "note" -> new Fact.Note(json.text("text"));
      case "hint" -> new Fact.Hint(json.text("text"));
      case "skip" -> new Fact.Skip(json.text("text"));
      case "detail" -> new Fact.Detail(json.text("key"), json.text("value"));
      case "measure" -> new Fact.Measure(json.text("key"), Double.parseDouble(json.text("value")));
      case "difference" -> new Fact.Difference(json.text("expected"), json.text("actual"));
      case "items" ->
          new Fact.Items(
              json.text("label"), json.list("shown", FactCodec::string), json.number("omitted"));
      case "diff" -> new Fact.Diff(json.list("lines", FactCodec::decodeLine));
      case "grid" ->
          new Fact.Grid(
              json.list("header", FactCodec::string),
              json.list("rows", row -> Json.listOf(row, FactCodec::string)));
      case "at" -> new Fact.At(json.text("title"), decode(json, attachments));
      case "group" -> new Fact.Group(json.text("title"), decode(json, attachments));
      case "valueOf" ->
          new Fact.ValueOf(
              json.text("title"),
              Json.listOf(decode(json, attachments), part -> Json.as(Fact.Detail.class, part)));
      default -> throw new IllegalArgumentException("unknown fact '" + json.text("fact") + "'");
    };
  }

  private static Fact.Diff.Line decodeLine(Object item) {
    Json line = Json.as(Json.class, item);
    return new Fact.Diff.Line(
        Fact.Diff.Side.valueOf(line.text("side")), (int) line.number("number"), line.text("text"));
  }

  private static String string(Object item) {
    return Json.as(String.class, item);
  }
}

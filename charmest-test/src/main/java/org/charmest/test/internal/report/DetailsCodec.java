package org.charmest.test.internal.report;

import java.util.IdentityHashMap;
import java.util.List;
import org.charmest.explain.Fact;
import org.charmest.explain.details.FailureDetails;
import org.charmest.explain.details.FailureDetails.Attachment;
import org.charmest.explain.details.FailureDetails.Wording;
import org.charmest.explain.details.NumberPlot;
import org.charmest.explain.details.ValuePair;
import org.jspecify.annotations.Nullable;

/** A failure's details as JSON, and back. Doubles are strings, as JSON has no NaN or infinity. */
final class DetailsCodec {
  private DetailsCodec() {}

  static Json encode(FailureDetails details) {
    Json json = new Json();
    Wording wording = details.wording();
    if (wording == null) {
      json.with("isEquality", 1);
    } else {
      json.withText("expected", wording.expected())
          .withText("mismatch", wording.mismatch())
          .with("repeatsActual", flag(wording.repeatsActual()))
          .withText("actual", wording.actual())
          .with("isText", flag(wording.isText()));
    }
    addAttachment(json, "compared", new Attachment(details.compared(), details.plots()));
    return json.with("facts", FactCodec.encode(details.facts(), details.attachments()));
  }

  static FailureDetails decode(Json json) {
    Wording wording =
        json.has("isEquality")
            ? null
            : new Wording(
                json.text("expected"),
                json.text("mismatch"),
                json.number("repeatsActual") != 0,
                json.text("actual"),
                json.number("isText") != 0);
    Attachment own = attachmentOf(json, "compared");
    IdentityHashMap<Fact, Attachment> attachments = new IdentityHashMap<>();
    List<Fact> facts = FactCodec.decode(json, attachments);
    return new FailureDetails(wording, own.texts(), own.plots(), facts, attachments);
  }

  /** Adds the attachment's texts under a key, and its plots. */
  static void addAttachment(Json owner, String key, Attachment attachment) {
    ValuePair texts = attachment.texts();
    if (texts != null) {
      owner.with(
          key,
          new Json()
              .with("expected", texts.expected())
              .with("actual", texts.actual())
              .with("format", texts.format().name())
              .with("cut", flag(texts.cut())));
    }
    if (!attachment.plots().isEmpty()) {
      owner.with("plots", attachment.plots().stream().map(DetailsCodec::encodePlot).toList());
    }
  }

  static Attachment attachmentOf(Json owner, String key) {
    return new Attachment(
        decodePair(owner, key), owner.list("plots", item -> decodePlot(Json.as(Json.class, item))));
  }

  private static @Nullable ValuePair decodePair(Json owner, String key) {
    if (!owner.has(key)) {
      return null;
    }
    Json json = owner.object(key);
    return new ValuePair(
        json.text("expected"),
        json.text("actual"),
        ValuePair.Format.valueOf(json.text("format")),
        json.number("cut") != 0);
  }

  private static Json encodePlot(NumberPlot plot) {
    return new Json()
        .withText("name", plot.name())
        .with("count", plot.count())
        .with("columns", plot.grid().columns())
        .with("blockHeight", plot.grid().height())
        .with("blockWidth", plot.grid().width())
        .with("relative", flag(plot.isRelative()))
        .with("failed", plot.failures().count())
        .with("first", plot.failures().first())
        .with("last", plot.failures().last())
        .with("worst", plot.failures().worst())
        .with("points", plot.points().stream().map(DetailsCodec::encodePoint).toList());
  }

  private static NumberPlot decodePlot(Json json) {
    return new NumberPlot(
        json.text("name"),
        whole(json, "count"),
        new NumberPlot.Blocks(
            whole(json, "columns"), whole(json, "blockHeight"), whole(json, "blockWidth")),
        json.number("relative") != 0,
        new NumberPlot.Failing(
            whole(json, "failed"), whole(json, "first"), whole(json, "last"), whole(json, "worst")),
        json.list("points", point -> decodePoint(Json.listOf(point, part -> part))));
  }

  /** An array, as a plot has up to 10,000 points. */
  private static List<Object> encodePoint(NumberPlot.Point point) {
    return List.of(
        point.index(),
        point.label(),
        Double.toString(point.expected()),
        Double.toString(point.actual()),
        Double.toString(point.lre()),
        Double.toString(point.tolerance()),
        flag(point.fails()));
  }

  private static NumberPlot.Point decodePoint(List<Object> parts) {
    if (parts.size() != 7) {
      throw new IllegalArgumentException("a point has 7 parts, not " + parts.size());
    }
    return new NumberPlot.Point(
        Json.as(Long.class, parts.get(0)).intValue(),
        Json.as(String.class, parts.get(1)),
        decimal(parts.get(2)),
        decimal(parts.get(3)),
        decimal(parts.get(4)),
        decimal(parts.get(5)),
        Json.as(Long.class, parts.get(6)) != 0);
  }

  private static double decimal(Object text) {
    return Double.parseDouble(Json.as(String.class, text));
  }

  private static int whole(Json json, String key) {
    return (int) json.number(key);
  }

  private static int flag(boolean value) {
    return value ? 1 : 0;
  }
}

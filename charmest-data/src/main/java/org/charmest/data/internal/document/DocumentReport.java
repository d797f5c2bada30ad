package org.charmest.data.internal.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.charmest.data.internal.unordered.PairingLimitException;
import org.charmest.data.internal.value.Wording;
import org.charmest.explain.Fact;
import org.charmest.explain.Facts;
import org.charmest.explain.internal.difference.Differences;
import org.charmest.internal.number.LogRelativeError;
import org.charmest.internal.print.Counts;
import org.charmest.internal.settings.Limits;
import org.charmest.internal.structure.Comparison;
import org.charmest.internal.structure.Findings;
import org.charmest.internal.structure.Mismatch;
import org.charmest.internal.structure.Place;
import org.hamcrest.Description;
import org.jspecify.annotations.Nullable;

/** Explains how two documents differ: the first difference as text, and the first few as facts. */
public final class DocumentReport {

  private final DocumentModel model;
  private final Facts facts;
  private final int limit = Limits.shown();
  private final List<String> clauses = new ArrayList<>();

  private DocumentReport(DocumentModel model, Facts facts) {
    this.model = model;
    this.facts = facts;
  }

  /** Describes the differences at and below the root. */
  public static void explain(DocumentModel model, Place root, Description mismatch) {
    DocumentReport report = new DocumentReport(model, Facts.of(mismatch));
    Findings findings;
    try {
      findings = Comparison.explain(model, root, report.limit);
    } catch (PairingLimitException e) {
      mismatch.appendText(String.valueOf(e.getMessage()));
      return;
    }
    findings.first().forEach(report::add);
    List<String> clauses = report.clauses;
    mismatch.appendText(clauses.isEmpty() ? "was " + model.print(root.actual()) : clauses.get(0));
    mismatch.appendText(Wording.andMore(findings.total()));
    if (findings.total() > clauses.size()) {
      report.facts.note("… " + Counts.of(findings.total() - clauses.size(), "more difference"));
    }
    if (!findings.complete()) {
      report.facts.note("the search for differences stopped early, so there may be more");
    }
  }

  private void add(Mismatch mismatch) {
    if (mismatch instanceof Mismatch.Unpaired unpaired) {
      unpaired.missing().forEach(place -> addLone(place, "missing", place.expected()));
      unpaired.unexpected().forEach(place -> addLone(place, "unexpected", place.actual()));
    } else if (clauses.size() < limit) {
      String path = model.path(mismatch.place());
      if (mismatch instanceof Mismatch.Changed changed) {
        addChanged(path, changed);
      } else {
        Place misplaced = ((Mismatch.Reordered) mismatch).first();
        String first = model.path(misplaced);
        String values =
            " was "
                + model.print(misplaced.actual())
                + ", not "
                + model.print(misplaced.expected());
        clauses.add(
            path
                + " had the same items in a different order"
                + unlessFactsShow(": " + first + values));
        facts.add(
            new Fact.At(
                path, List.of(new Fact.Note("same items, different order, from " + first))));
      }
    }
  }

  /** Another library prints only the clause, so there it has to hold the values. */
  private String unlessFactsShow(String values) {
    return facts.wanted() ? "" : values;
  }

  private void addLone(Place place, String what, @Nullable Object node) {
    if (clauses.size() < limit) {
      String path = model.path(place);
      clauses.add(path + " was " + what + unlessFactsShow(": " + model.print(node)));
      facts.add(new Fact.At(path, List.of(new Fact.Detail(what, model.print(node)))));
    }
  }

  private void addChanged(String path, Mismatch.Changed changed) {
    Place place = changed.place();
    String actual = model.print(place.actual());
    if (changed.reason() instanceof DocumentModel.Rejection rejection) {
      clauses.add(
          path
              + " was "
              + actual
              + ", which does not match "
              + model.print(place.expected())
              + unlessFactsShow("; expected " + rejection.matcher()));
      facts.part(path, rejection.matcher(), rejection.value());
      return;
    }
    if (changed.reason() instanceof DocumentModel.Remark remark) {
      clauses.add(path + " " + remark.clause());
      facts.add(new Fact.At(path, List.of(new Fact.Note(remark.clause()))));
      return;
    }
    String expected = model.print(place.expected());
    Object one = model.valueOf(place.expected());
    Object other = model.valueOf(place.actual());
    clauses.add(
        !facts.wanted() && one instanceof String text && other instanceof String otherText
            ? path + " " + Wording.wasNot(text, otherText)
            : path + " was " + actual + ", not " + expected);
    List<Fact> known = new ArrayList<>();
    if (Wording.needCloserLook(one, other)) {
      known.addAll(Differences.between(one, other));
    }
    if (known.stream()
        .noneMatch(fact -> fact instanceof Fact.Diff || fact instanceof Fact.Difference)) {
      known.add(0, new Fact.Difference(expected, actual));
    }
    if (one instanceof BigDecimal e && other instanceof BigDecimal a) {
      known.add(new Fact.Measure(Fact.Measure.LRE, LogRelativeError.of(a, e)));
    }
    facts.add(new Fact.At(path, known));
  }
}

package org.charmest.data;

import static org.charmest.data.Checks.differs;
import static org.charmest.data.Checks.passes;
import static org.charmest.data.Checks.table;
import static org.charmest.data.Checks.undecided;
import static org.charmest.data.DataMatchers.*;
import static org.hamcrest.Matchers.*;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AmbiguousCellsTest {

  private static final String TABS = "x\tname\n1.125\ta\n2.250\tb";
  private static final String DATES = "id,day\n1,01/02/2024";

  record Item(double x, String name) {}

  @Test
  void anAmbiguityDoesNoHarmWhereEveryReadingGivesOneResult() {
    passes(Table.parse(TABS), equalToTable(TABS));
    passes(Table.parse(TABS), allOf(hasRowCount(2), everyRow(hasCell("x", greaterThan(1)))));
    differs(Table.parse(TABS), equalToTable(TABS.replace("2.250", "2.251")));
    passes(Table.parse(DATES), equalToTable("id,day\n1,2030-12-31").ignoring("day"));
    passes(Table.parse(DATES), equalToTable("id\n1").ignoringExtraColumns());
    passes(Table.parse(DATES), equalToTable("id,day\n1,1/2/2024").keyedBy("day"));
    passes(Table.parse(DATES), hasRow(hasCell("id", 1)));
    passes(
        Table.parse(DATES), equalToTable(Table.of(List.of(Map.of("id", 1, "day", "01/02/2024")))));
    differs(Table.parse(DATES), equalToTable("id,day\n1,2024-03-03"));
  }

  @Test
  void aResultThatDependsOnTheReadingIsUndecided() {
    String numbers = "\"1.125\" in column x could be 1.125 or 1125";
    undecided(
        Table.parse(TABS),
        equalToTable(Table.of(List.of(new Item(1.125, "a"), new Item(2.25, "b")))),
        numbers);
    undecided(table("x\ty~1.125\t3,4"), equalToTable("x;y\n1125;3,4"), numbers);
    undecided(Table.parse(TABS), hasCell(1, "x", lessThan(2)), numbers);
    undecided(Table.parse(TABS), hasColumn("x", hasItem(2250)), numbers);
    undecided(
        Table.parse(DATES), hasRow(hasCell("day", LocalDate.of(2024, 2, 1))), "withDayFirst()");
    undecided(table("id,day~1,2024-01-02"), equalToTable(DATES), "withDayFirst()");
  }

  @Test
  void numbersAndDatesAreSettledIndependently() {
    undecided(
        table("x\tday~1.125\t01/02/2024"),
        equalToTable("x,day\n1125,2024-02-01"),
        "withDayFirst()");
  }
}

package io.echowidth.capi;

import io.echowidth.Echowidth;
import io.echowidth.field.source.OwnPatterns;
import io.echowidth.io.problem.Document;
import io.echowidth.io.results.ColumnTable;
import io.echowidth.io.results.HeldResults;
import io.echowidth.result.Analysis;
import io.echowidth.result.Response;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An {@code ew_result}: the analyses of one frequency or of a sweep, and their tables. */
final class Result {
  /** One incident field's place among the analyses. */
  record Incidence(Analysis analysis, int index) {
    Response response() {
      return analysis.solution().responses().get(index);
    }

    OptionalDouble nearFieldError() {
      return analysis.nearFieldError(index);
    }
  }

  private final Document document;
  private final List<Analysis> analyses;
  private @Nullable HeldResults held;

  Result(Document document, List<Analysis> analyses) {
    this.document = document;
    this.analyses = analyses;
  }

  List<Analysis> analyses() {
    return analyses;
  }

  long responses() {
    return analyses.stream().mapToLong(each -> each.solution().responses().size()).sum();
  }

  /** Counts through the responses of each frequency in turn. */
  Incidence incidence(long index) {
    long rest = index;
    for (Analysis analysis : analyses) {
      int count = analysis.solution().responses().size();
      if (rest < count) {
        return new Incidence(analysis, (int) rest);
      }
      rest -= count;
    }
    throw Status.BAD_ARGUMENT.because("there is no response " + index + " among " + responses());
  }

  /** The reader's notices, then each distinct warning of the solver. */
  List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>(document.problem().notices());
    analyses.forEach(each -> warnings.addAll(each.solution().warnings()));
    return List.copyOf(warnings);
  }

  /** Made at the first call, so that those who read only structs do not pay for it. */
  synchronized HeldResults held() {
    if (held == null) {
      held =
          HeldResults.of(
              Echowidth.version(),
              document.title(),
              document.problem(),
              new OwnPatterns(document.problem()),
              analyses);
    }
    return held;
  }

  List<ColumnTable.Column> columns(String table) {
    ColumnTable found = held().tables().get(table);
    if (found == null) {
      throw Status.BAD_ARGUMENT.because(
          "this result has no table " + table + "; it has " + held().tables().keySet());
    }
    return found.columns();
  }

  ColumnTable.Column column(String table, String name, boolean text) {
    List<ColumnTable.Column> columns = columns(table);
    for (ColumnTable.Column column : columns) {
      if (column.name().equals(name)) {
        if (column.isText() != text) {
          String holds = text ? "numbers; use ew_result_numbers" : "text; use ew_result_texts";
          throw Status.BAD_ARGUMENT.because("the column " + name + " holds " + holds);
        }
        return column;
      }
    }
    List<String> names = columns.stream().map(ColumnTable.Column::name).toList();
    throw Status.BAD_ARGUMENT.because(table + " has no column " + name + "; it has " + names);
  }
}

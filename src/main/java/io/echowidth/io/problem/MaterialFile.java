package io.echowidth.io.problem;

import io.echowidth.io.text.LengthUnit;
import io.echowidth.io.text.Limits;
import io.echowidth.io.text.Place;
import io.echowidth.io.text.Row;
import io.echowidth.io.text.Table;
import io.echowidth.io.text.TextFile;
import io.echowidth.problem.Substance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the header and the rows in a material's file, past any preamble. */
final class MaterialFile {
  private record Block(TableHeader header, List<Row> rows) {}

  private MaterialFile() {}

  static Substance read(Path file, MaterialTable table, List<Double> frequencies) {
    String name = file.toString();
    String text = TextFile.read(file, Limits.TEXT_BYTES);
    if (IndexDatabase.recognises(text)) {
      return IndexDatabase.read(text, name, table, frequencies);
    }
    List<Block> blocks = blocks(Table.rows(text, name, Limits.FREQUENCIES), name);
    blocks.forEach(block -> block.header().check(block.rows(), table.notices()));
    Block first = blocks.getFirst();
    if (blocks.size() > 1) {
      IndexCurve.join(curve(first, "n"), curve(blocks.getLast(), "k"), table);
    } else {
      for (Row row : first.rows()) {
        table.add(new Place(name, row.line()), first.header().cells(row));
      }
    }
    return table.substance(frequencies);
  }

  /** One block, or as refractiveindex.info exports them, one of n and then one of k. */
  private static List<Block> blocks(List<Row> all, String name) {
    List<Block> blocks = new ArrayList<>();
    TableHeader header = null;
    List<Row> rows = new ArrayList<>();
    for (Row row : all) {
      TableHeader titles =
          rows.isEmpty() || Double.isNaN(row.number(0)) ? new TableHeader(row, name) : null;
      if (titles != null && rows.isEmpty() && titles.isComplete()) {
        header = titles;
      } else if (titles != null && header != null && header.hasOnly("n") && titles.hasOnly("k")) {
        blocks.add(new Block(header, rows));
        header = titles;
        rows = new ArrayList<>();
      } else if (header != null && header.isComplete()) {
        if (!row.comment() && !(rows.isEmpty() && header.takeUnits(row))) {
          rows.add(row);
        }
      } else if (titles != null && isLikelier(titles, row, header)) {
        header = titles;
      }
    }
    if (header != null && !header.isComplete()) {
      throw header.incomplete();
    }
    if (header == null || rows.isEmpty()) {
      throw new Place(name, 0)
          .invalid(
              "a material table needs a header such as frequency_hz,epsilon_re,epsilon_im or"
                  + " wavelength_um,n,k and rows below it");
    }
    blocks.add(new Block(header, rows));
    return blocks;
  }

  /**
   * Of rows that are no usable header, the last with most known titles was probably meant as one.
   */
  private static boolean isLikelier(TableHeader titles, Row row, @Nullable TableHeader best) {
    return row.cells().size() > 1
        && Double.isNaN(row.number(0))
        && Double.isNaN(row.number(1))
        && (best == null || titles.known() >= best.known());
  }

  private static IndexCurve curve(Block block, String column) {
    IndexCurve curve = new IndexCurve();
    for (Row row : block.rows()) {
      KeyReader cells = block.header().cells(row);
      Value value = cells.get(column);
      curve.add(value.place(), Ranges.metres(cells.get("wavelength"), LengthUnit.M), value.real());
    }
    return curve;
  }
}

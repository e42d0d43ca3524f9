package io.separatrix.cli.sets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import io.separatrix.formats.text.Json;
import io.separatrix.symmetry.ConjugatePair;
import io.separatrix.symmetry.SignedPermutation;
import io.separatrix.symmetry.Symmetries;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.StreamSupport;

/** A symmetry group as a table or as JSON, with at most {@code limit} of its pairs. */
record SymmetriesReport(
    Symmetries group,
    List<String> variables,
    List<String> parameters,
    boolean signsKept,
    int limit) {
  private static final String GAP = "  ";

  void write(boolean json, OutputStream out) throws IOException {
    if (json) {
      writeJson(out);
    } else {
      writeText(new OutputStreamWriter(out, UTF_8));
    }
  }

  private Iterator<ConjugatePair> listedPairs() {
    return StreamSupport.stream(group.pairs().spliterator(), false).limit(limit).iterator();
  }

  private boolean listsAll() {
    return group.order().compareTo(BigInteger.valueOf(limit)) <= 0;
  }

  private void writeText(Writer out) throws IOException {
    out.write("order   " + group.order() + "\n");
    out.write(
        signsKept
            ? "signs   kept: each polynomial maps to one of the system's\n"
            : "signs   free: each polynomial maps to plus or minus one of the system's\n");
    out.write("orbits ");
    for (List<String> orbit : group.orbits()) {
      out.write(" {" + String.join(",", orbit) + "}");
    }
    out.write(group.generators().isEmpty() ? "\n\ngenerators: none\n" : "\n\ngenerators\n");
    writeTable(group.generators().iterator(), out);
    out.write(
        listsAll()
            ? "\npairs\n"
            : "\npairs: the first " + limit + " of " + group.order() + " (see --limit)\n");
    writeTable(listedPairs(), out);
    out.flush();
  }

  private void writeTable(Iterator<ConjugatePair> pairs, Writer out) throws IOException {
    List<String> header = new ArrayList<>();
    List<Integer> widths = new ArrayList<>();
    addColumns("sigma", variables, header, widths);
    addColumns("gamma", parameters, header, widths);
    if (pairs.hasNext()) {
      writeRow(header, widths, out);
    }
    while (pairs.hasNext()) {
      ConjugatePair pair = pairs.next();
      List<String> cells =
          List.of(
              pair.sigma().toString(), action(pair.sigma(), variables),
              pair.gamma().toString(), action(pair.gamma(), parameters));
      writeRow(cells, widths, out);
    }
  }

  /** A one-line form and its action. No cell is wider than that of negating every name. */
  private static void addColumns(
      String title, List<String> names, List<String> header, List<Integer> widths) {
    if (!names.isEmpty()) {
      SignedPermutation identity = SignedPermutation.identity(names.size());
      String sends = "sends " + action(identity, names) + " to";
      header.addAll(List.of(title, sends));
      widths.add(Math.max(title.length(), identity.toString().length() + names.size()));
      widths.add(Math.max(sends.length(), action(identity, names).length() + names.size()));
    }
  }

  private static void writeRow(List<String> cells, List<Integer> widths, Writer out)
      throws IOException {
    StringBuilder row = new StringBuilder();
    for (int column = 0; column < widths.size(); column++) {
      String cell = cells.get(column);
      row.append(GAP).append(cell).append(" ".repeat(widths.get(column) - cell.length()));
    }
    out.write(row.toString().stripTrailing() + "\n");
  }

  private static String action(SignedPermutation permutation, List<String> names) {
    StringJoiner image = new StringJoiner(",", "(", ")");
    for (int i = 0; i < names.size(); i++) {
      int entry = permutation.get(i);
      image.add((entry < 0 ? "-" : "") + names.get(Math.abs(entry) - 1));
    }
    return image.toString();
  }

  private void writeJson(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.indented(out)) {
      json.writeStartObject();
      json.writeNumberField("order", group.order());
      json.writeStringField("signs", signsKept ? "kept" : "free");
      json.writeFieldName("variables");
      writeNames(variables, json);
      json.writeFieldName("parameters");
      writeNames(parameters, json);
      json.writeArrayFieldStart("orbits");
      for (List<String> orbit : group.orbits()) {
        writeNames(orbit, json);
      }
      json.writeEndArray();
      writePairs("generators", group.generators().iterator(), json);
      json.writeBooleanField("allPairsListed", listsAll());
      writePairs("pairs", listedPairs(), json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeNames(List<String> names, JsonGenerator json) throws IOException {
    json.writeArray(names.toArray(new String[0]), 0, names.size());
  }

  private static void writePairs(String field, Iterator<ConjugatePair> pairs, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    while (pairs.hasNext()) {
      ConjugatePair pair = pairs.next();
      json.writeStartObject();
      writeOneLine("sigma", pair.sigma(), json);
      writeOneLine("gamma", pair.gamma(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeOneLine(String field, SignedPermutation permutation, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (int i = 0; i < permutation.dimension(); i++) {
      json.writeNumber(permutation.get(i));
    }
    json.writeEndArray();
  }
}

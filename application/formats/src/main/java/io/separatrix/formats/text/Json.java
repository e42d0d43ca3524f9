package io.separatrix.formats.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;

/** JSON generators that write the shortest exact doubles in UTF-8, and leave their stream open. */
@SuppressWarnings("exports") // Only the command line sees this package, and it has Jackson.
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Jackson's thread-local buffers would keep a host from unloading our class loader.
          .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private Json() {}

  /** Returns a generator that writes no white space. */
  public static JsonGenerator compact(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  /** Returns a generator that puts each field on a line of its own. */
  public static JsonGenerator indented(OutputStream out) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return compact(out)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
  }
}

package io.echowidth.io.results;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The head of a summary: which problem it is of, and the checksum of each file written with it.
 * That is how a later run tells the product's files from anyone else's.
 */
record Manifest(String fingerprint, Map<String, String> checksums) {
  static final String PRODUCT = "echowidth";

  /** Gives nothing if the file is missing or is not one of the product's summaries. */
  static Optional<Manifest> read(Path summary) throws IOException {
    if (!Files.isRegularFile(summary, LinkOption.NOFOLLOW_LINKS)) {
      return Optional.empty();
    }
    Map<String, String> texts = new HashMap<>();
    try (InputStream in = Files.newInputStream(summary);
        JsonParser json = Json.parser(in)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        if (json.nextToken() == JsonToken.START_OBJECT && key.equals("crc32")) {
          Map<String, String> checksums = new HashMap<>();
          while (json.nextToken() == JsonToken.FIELD_NAME) {
            checksums.put(json.currentName(), String.valueOf(json.nextTextValue()));
          }
          return PRODUCT.equals(texts.get("product"))
              ? Optional.of(new Manifest(texts.getOrDefault("fingerprint", ""), checksums))
              : Optional.empty();
        }
        texts.put(key, json.getValueAsString(""));
        json.skipChildren();
      }
      return Optional.empty();
    } catch (JsonProcessingException | CharConversionException notJson) {
      return Optional.empty();
    }
  }

  /** Whether a file is listed and still holds what was written. */
  boolean vouchesFor(Path file) throws IOException {
    String expected = checksums.get(file.getFileName().toString());
    return expected != null
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && expected.equals(checksum(file));
  }

  static String checksum(Path file) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[Journal.BUFFER];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
    }
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }
}

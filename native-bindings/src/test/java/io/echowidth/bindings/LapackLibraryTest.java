package io.echowidth.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LapackLibraryTest {
  @TempDir Path directory;

  @Test
  void theCacheIsNamedAfterTheBundledVersion() throws IOException {
    Properties properties = new Properties();
    try (InputStream in =
        ClassLoader.getSystemResourceAsStream(
            "META-INF/maven/org.bytedeco/openblas/pom.properties")) {
      properties.load(in);
    }
    assertThat(properties.getProperty("version")).isEqualTo(BundledLibrary.VERSION);
  }

  @Test
  void concurrentStartsShareOneCacheAndPassOverAnOpenOne() throws IOException {
    Path open = Files.createDirectory(directory.resolve("open"));
    Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwxrwx"));
    List<Path> caches = List.of(open, open.resolve("below"), directory.resolve("with space"));
    List<String> locations =
        IntStream.range(0, 2)
            .parallel()
            .mapToObj(_ -> LapackLibrary.fromCache(caches).location())
            .toList();
    assertThat(locations).containsOnly(caches.getLast().toRealPath() + "/ew_openblas.so.0");
    assertThat(caches.getLast()).isDirectoryNotContaining("glob:**unpacking*");
    assertThat(open).isDirectoryNotContaining("glob:**.so*");
    assertThatThrownBy(() -> LapackLibrary.fromCache(List.of(open)))
        .hasMessageContaining("another user can write " + open.toRealPath());
    assertThatThrownBy(() -> BundledLibrary.installed(open))
        .hasMessageContaining("another user can write");
  }

  @Test
  void aChosenLibraryIsCheckedBeforeUse() {
    assertThatThrownBy(() -> LapackLibrary.chosen("libm.so.6"))
        .isInstanceOf(NativeLibraryException.class)
        .hasMessageContaining("has no LAPACKE_zgesv_work");
    assertThatThrownBy(() -> LapackLibrary.chosen(directory + "/absent.so"))
        .isInstanceOf(NativeLibraryException.class)
        .hasMessageContaining("absent.so");
    assertThat(LapackLibrary.chosen(LapackLibrary.get().location()).symbols().find("cblas_zsymm"))
        .isPresent();
  }
}

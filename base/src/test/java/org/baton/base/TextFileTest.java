package org.baton.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final String TEXT = "name: Zürich\nlac: 20\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "ISO-8859-1,false"
    })
    void readsEveryEncodingAndLineEnding(Charset charset, boolean mark) throws IOException {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String saved = (mark ? "\uFEFF" : "") + TEXT.replace("\n", ending);
            assertThat(TextFile.read(file(saved.getBytes(charset)))).isEqualTo(TEXT);
        }
    }

    @Test
    void readsUpToTheLimitAndNoFurther() throws IOException {
        Path file = file(new byte[] {'a', 'b', 'c'});
        assertThat(TextFile.read(file, 3)).isEqualTo("abc");
        assertThatThrownBy(() -> TextFile.read(file, 2)).hasMessage(file + ": larger than the limit of 2 bytes");
    }

    @Test
    void namesTheFileAndTheReason() throws IOException {
        Path missing = folder.resolve("missing");
        Path binary = file(new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0});
        assertThatThrownBy(() -> TextFile.read(missing)).hasMessage(missing + ": no such file");
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TextFile.read(binary)).hasMessageContaining("not a text file");
    }

    private Path file(byte[] octets) throws IOException {
        return Files.write(folder.resolve("file"), octets);
    }
}

package cellplanner.solver.ip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryTest {
    @TempDir
    private Path folder;

    @Test
    void librariesAreUnpackedOnceAndAgainWhenDamaged() throws IOException {
        List<Path> files = unpack("solver", "zlib");
        assertThat(files).extracting(Files::readString).containsExactly("zlib", "solver");
        Files.setLastModifiedTime(files.get(0), FileTime.fromMillis(0));
        Files.writeString(files.get(1), "solvex");

        assertThat(unpack("solver", "zlib")).isEqualTo(files);

        assertThat(Files.getLastModifiedTime(files.get(0)).toMillis()).isZero();
        assertThat(files.get(1)).hasContent("solver");
    }

    @Test
    void anotherBuildLeavesTheFilesOfThisOneAlone() throws IOException {
        List<Path> first = unpack("solver 1");
        assertThat(unpack("solver 2").get(0)).hasContent("solver 2");
        assertThat(first.get(0)).hasContent("solver 1");
    }

    @Test
    void librariesLoadInWhateverOrderTheyNeed() {
        List<Path> order = List.of(Path.of("zlib"), Path.of("scip"), Path.of("ortools"), Path.of("jni"));
        List<Path> loaded = new ArrayList<>();
        Consumer<Path> loader = library -> {
            if (order.indexOf(library) != loaded.size()) {
                throw new UnsatisfiedLinkError(library + " lacks a library");
            }
            loaded.add(library);
        };
        OrToolsLibrary.loadAll(List.of(order.get(3), order.get(1), order.get(2), order.get(0)), loader);
        assertThat(loaded).isEqualTo(order);

        loaded.clear();
        assertThatThrownBy(() -> OrToolsLibrary.loadAll(List.of(order.get(2), order.get(0)), loader))
                .hasMessage("ortools lacks a library");
    }

    @Test
    void theFirstCppRuntimeThatWindowsFindsMustBeRecent() throws IOException {
        Path old = runtime(14, 36);
        Path recent = runtime(14, 40);
        assertThat(CppRuntime.whyTooOld(List.of(old, recent)))
                .contains(old.resolve("msvcp140.dll")
                        + " is version 14.36, and OR-Tools needs 14.40 or newer. Install a newer build of Java");
        assertThat(CppRuntime.whyTooOld(List.of(folder, old)).orElseThrow()).endsWith("Redistributable");
        assertThat(CppRuntime.whyTooOld(List.of(recent, old))).isEmpty();
        assertThat(CppRuntime.whyTooOld(List.of(runtime(15, 0)))).isEmpty();
        assertThat(CppRuntime.whyTooOld(List.of(folder))).isEmpty();
    }

    private Path runtime(int major, int minor) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(100)
                .putInt(0xFEEF04BD)
                .putInt(0x10000)
                .putShort((short) minor)
                .putShort((short) major);
        Path bin = Files.createDirectory(folder.resolve(major + "." + minor));
        Files.write(bin.resolve("msvcp140.dll"), bytes.array());
        return bin;
    }

    private List<Path> unpack(String... contents) throws IOException {
        Path jar = folder.resolve("native.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("Other.class"));
            out.putNextEntry(new ZipEntry("native/"));
            for (int n = 0; n < contents.length; n++) {
                out.putNextEntry(new ZipEntry("native/library" + n));
                out.write(contents[n].getBytes(StandardCharsets.UTF_8));
            }
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return LibraryCache.unpack(zip, "native/", folder.resolve("cache"));
        }
    }
}

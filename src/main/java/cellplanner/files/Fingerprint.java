package cellplanner.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** Enough of a file's content to tell whether it has changed. Times of change are too coarse, and sync tools touch them. */
record Fingerprint(long size, long checksum) {
    static Fingerprint of(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return new Fingerprint(bytes.length, crc.getValue());
    }

    /** A file that cannot be read just now counts as unchanged. */
    boolean matches(Path path) {
        try {
            return Files.size(path) == size && of(Files.readAllBytes(path)).equals(this);
        } catch (IOException busy) {
            return true;
        }
    }
}

package cellplanner.files.read;

import cellplanner.files.FileProblem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** Opens protected workbooks, and keeps them protected when they are written again. */
public final class Passwords {
    private Passwords() {}

    static FileProblem needed(Path path, @Nullable String tried) {
        return new FileProblem(
                FileProblem.Reason.PASSWORD,
                tried == null
                        ? path.getFileName()
                                + " is protected by a password. Enter it in Cell Planner's window, or save a copy without one."
                        : "That is not the password of " + path.getFileName() + ". Enter it again.");
    }

    static byte[] decrypt(POIFSFileSystem container, Path path, @Nullable String password) throws IOException {
        try {
            Decryptor decryptor = Decryptor.getInstance(new EncryptionInfo(container));
            if (!decryptor.verifyPassword(password == null ? Decryptor.DEFAULT_PASSWORD : password)) {
                throw needed(path, password);
            }
            try (InputStream in = decryptor.getDataStream(container)) {
                return in.readAllBytes();
            }
        } catch (GeneralSecurityException failure) {
            throw new IOException(failure);
        }
    }

    public static byte[] encrypt(byte[] zipped, String password) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream data = encryptor.getDataStream(container)) {
                data.write(zipped);
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            container.writeFilesystem(out);
            return out.toByteArray();
        } catch (GeneralSecurityException failure) {
            throw new IOException(failure);
        }
    }
}

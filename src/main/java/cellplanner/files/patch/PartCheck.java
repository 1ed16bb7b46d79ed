package cellplanner.files.patch;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the parts of a new .xlsx that are not the same as in the old one. A fault that the old one had is let be. */
public final class PartCheck {
    private PartCheck() {}

    /**
     * Each such part must be well formed and have a type, and no link may lead nowhere.
     *
     * @param before null for a workbook that is all new
     * @throws SaveRefused for the first fault
     */
    public static void require(byte[] zipped, byte @Nullable [] before) throws IOException {
        ZipParts now = new ZipParts(zipped);
        ZipParts old = before == null ? new ZipParts() : new ZipParts(before);
        PartLinks links = new PartLinks(now);
        for (String name : now.names()) {
            if (!now.isSameIn(old, name) && isXml(name, old)) {
                readThrough(now, name);
                if (!name.equalsIgnoreCase(PartLinks.TYPES)
                        && links.typeOf(name).isEmpty()) {
                    throw new SaveRefused("Its part " + name + " would have no type.");
                }
            }
        }
        Set<String> broken = new PartLinks(old)
                .below("").stream()
                        .map(PartLinks.Link::part)
                        .filter(part -> !old.has(part))
                        .collect(Collectors.toSet());
        for (PartLinks.Link link : links.below("")) {
            if (!now.has(link.part()) && !broken.contains(link.part())) {
                throw new SaveRefused("Its part " + link.part() + " would be missing.");
            }
        }
    }

    private static boolean isXml(String name, ZipParts old) throws IOException {
        if (name.endsWith(".vml") && old.has(name)) {
            try {
                readThrough(old, name);
            } catch (SaveRefused neverWas) {
                return false;
            }
        }
        return name.matches("(?i).*\\.(xml|rels|vml)");
    }

    private static void readThrough(ZipParts parts, String name) throws IOException {
        parts.scan(name, reader -> {
            while (reader.hasNext()) {
                reader.next();
            }
            return name;
        });
    }
}

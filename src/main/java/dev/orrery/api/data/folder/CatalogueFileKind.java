package dev.orrery.api.data.folder;

import dev.orrery.core.data.FileStart;
import dev.orrery.core.objects.Catalogue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Recognises and reads one kind of catalogue file. A bean of this type is all that a kind needs: unpacking, reloading,
 * ETags and metrics follow. The beans' order decides shared names, after the catalogues of the jar.
 *
 * @param <T> the rows of one file, immutable
 */
public interface CatalogueFileKind<T> {
    /** Its label in the metrics and in /actuator/info, such as {@code satellites}. */
    String name();

    /** A quick look at the unpacked start of a file. It may still turn out to be damaged. */
    boolean recognises(FileStart start);

    /** The largest file that is read, after unpacking. */
    long maxBytes();

    /** Skips and counts bad rows. Throws {@code DataFileException} if the file as a whole cannot be used. */
    CatalogueContent<T> read(Path file, InputStream unpacked) throws IOException;

    /**
     * One catalogue of all the files, which come in the order of their names. There may be none. The rows stay in
     * memory beside the catalogue, so it should share them. Its kinds must not depend on the files.
     */
    Catalogue combine(List<T> files);

    /** The heap that {@link #combine} takes for each row, besides the row itself. A file without that room is bad. */
    default int combinedBytesPerRow() {
        return 0;
    }

    /** Whether a newer file of this kind counts as a revision of the calendars that asked the catalogues. */
    default boolean revisesCalendars() {
        return true;
    }
}

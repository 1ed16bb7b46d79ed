package cellplanner.tables.layout;

import java.io.IOException;
import java.util.List;

/** The sheets of a file, each read only when it is asked for. */
public interface Sheets {
    /** In the file's order. */
    List<String> names();

    boolean isHidden(String name);

    /** A sheet, up to a number of rows that hold anything. */
    Grid grid(String name, int mostRows) throws IOException;
}

/**
 * Brings in data that is not laid out as RE matrices. A {@link cellplanner.tables.importing.Mapping} says what a sheet's
 * columns are, an {@link cellplanner.tables.importing.Extract} is what they hold, and
 * {@link cellplanner.tables.importing.Importing} puts that into tables.
 */
package cellplanner.tables.importing;

/**
 * Brings in data that is not laid out as RE matrices. A {@link cellplanner.tables.importing.Mapping} says what a sheet's
 * columns are, an {@link cellplanner.tables.importing.Extract} is what they hold and which questions they leave open, and
 * {@link cellplanner.tables.importing.ImportChoices} puts that into tables.
 *
 * <p>A routing table passes through {@code Lines} (whose row it is), {@code CountedLines} (whether it counts),
 * {@code StepReader} (what its times mean) and {@code PartWork} (the sums). {@link
 * cellplanner.tables.importing.RoutingSheet} sends a workbook's Routings sheet the same way.
 */
package cellplanner.tables.importing;

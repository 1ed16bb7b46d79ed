/** The import assistant: a preview of the file with its guessed layout to correct, then the REs and the cells. */
package cellplanner.ui.importer;

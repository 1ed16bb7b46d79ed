/** Ways to begin: the start screen, its samples and the dialogs for a new or a random plant. */
package cellplanner.ui.start;

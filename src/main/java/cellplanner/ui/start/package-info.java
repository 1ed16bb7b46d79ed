/** Ways to begin: the start screen, its samples and the dialog for a random plant. */
package cellplanner.ui.start;

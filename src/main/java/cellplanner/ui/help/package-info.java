/** Offline help, which shows the pages of the manual as they are written under docs, and the About box. */
package cellplanner.ui.help;

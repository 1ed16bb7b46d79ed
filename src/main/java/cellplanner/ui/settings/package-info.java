/** The Settings sheet as a form. */
package cellplanner.ui.settings;

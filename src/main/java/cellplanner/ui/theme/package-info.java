/** What every pane shares in its looks: the light and dark themes, icons, and the common dialogs. */
package cellplanner.ui.theme;

/**
 * What Cell Planner keeps on the user's computer, for both the window and the commands. Its types are public only for
 * our own use, and may change in any release.
 */
package cellplanner.system;

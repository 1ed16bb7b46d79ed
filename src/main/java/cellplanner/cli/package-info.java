/** The commands. Scripts rely on their names, options, JSON fields and exit codes, which docs/command-line.md lists. */
package cellplanner.cli;

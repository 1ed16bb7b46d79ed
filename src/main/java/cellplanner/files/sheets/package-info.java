/**
 * Writes new sheets: inputs, the template, plain lists, and the Plan, scenario and study sheets, which it also reads back.
 *
 * <p>Internal: its types are public only for {@code cellplanner.files}, and may change in any release.
 */
package cellplanner.files.sheets;

/** The view model of the open workbook, which every pane reads and edits. It holds no controls. */
package cellplanner.ui.document;

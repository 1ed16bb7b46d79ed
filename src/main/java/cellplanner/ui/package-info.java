/** The window's frame: its menus and bars, and opening, saving and recovering workbooks. Each pane has a package below. */
package cellplanner.ui;

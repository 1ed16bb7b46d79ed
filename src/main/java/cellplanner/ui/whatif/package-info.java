/** Ways to ask "what if": moves by hand, pins, capacity sliders, scenarios and sweeps. */
package cellplanner.ui.whatif;

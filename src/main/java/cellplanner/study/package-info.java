/** Questions about a plant that go beyond one plan: why it has none, what would save money, and what if an input varies. */
package cellplanner.study;

package cellplanner.ui.theme;

import cellplanner.plant.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;

/** Charts of cost, all in one style. */
public final class Charts {
    /** Enough digits for any tick, and few enough to hide the error in a sum of doubles. */
    private static final MathContext TICK_DIGITS = new MathContext(12);

    private Charts() {}

    /** A chart that fills the height of its column. It does not animate, since its points change several times a second. */
    public static LineChart<Number, Number> line(NumberAxis x, NumberAxis y) {
        LineChart<Number, Number> chart = new LineChart<>(x, y);
        chart.setAnimated(false);
        chart.setVerticalGridLinesVisible(false);
        x.setMinorTickVisible(false);
        y.setMinorTickVisible(false);
        VBox.setVgrow(chart, Priority.ALWAYS);
        // A point on the edge of the plot would be cut in half, and the axis would take its clicks.
        Node plot = chart.lookup(".plot-content").getParent();
        plot.setClip(null);
        plot.toFront();
        return chart;
    }

    public static void showMoney(NumberAxis axis, Units units) {
        if (!units.equals(axis.getUserData())) {
            axis.setUserData(units);
            label(axis, units::money);
        }
    }

    public static void label(NumberAxis axis, Function<BigDecimal, String> words) {
        axis.setTickLabelFormatter(new StringConverter<>() {
            @Override
            public String toString(Number tick) {
                return words.apply(BigDecimal.valueOf(tick.doubleValue()).round(TICK_DIGITS));
            }

            @Override
            public Number fromString(String text) {
                throw new UnsupportedOperationException("An axis is never typed into");
            }
        });
    }
}

package org.deckhand.controller.chips;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.deckhand.controller.wiring.ChipType;

/** The chips that a profile may name. A new one is listed here, and its model in the simulator's {@code ChipModel}. */
public final class ChipTypes {
    private static final Map<ChipType, Function<ChipContext, ChipService>> SERVICES = new LinkedHashMap<>();

    static {
        SERVICES.put(Mcp23017.TYPE, Mcp23017::new);
        SERVICES.put(Ads1115.TYPE, Ads1115::new);
        SERVICES.put(Mcp4725.TYPE, Mcp4725::new);
    }

    public static final List<ChipType> ALL = List.copyOf(SERVICES.keySet());

    private ChipTypes() {}

    /** Makes the service for one chip. Nothing goes over the bus until that is started. */
    public static ChipService service(ChipContext context) {
        return Objects.requireNonNull(SERVICES.get(context.chip().type())).apply(context);
    }
}

package regionfill.region;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TileMapProperties {
    @Property(tries = 60)
    void itHoldsWhatAPlainMapDoes(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = new Grid(1 + random.nextInt(20_000), 1 + random.nextInt(600), 1 + random.nextInt(9));
        TileMap<Integer> tiles = new TileMap<>(grid);
        Map<List<Integer>, Integer> plain = new HashMap<>();
        for (int i = 0; i < 500; i++) {
            List<Integer> at = List.of(
                    random.nextInt(grid.tilesAcross), random.nextInt(grid.tilesDown), random.nextInt(grid.depth));
            assertEquals(plain.put(at, i), tiles.get(at.get(0), at.get(1), at.get(2)));
            tiles.put(at.get(0), at.get(1), at.get(2), i);
        }
        Map<List<Integer>, Integer> visited = new HashMap<>();
        tiles.forEach((x, y, z, item) -> assertNull(visited.put(List.of(x, y, z), item)));
        assertEquals(plain, visited);
        assertEquals(plain.size(), tiles.size());
        assertNull(tiles.get(grid.tilesAcross, 0, 0));
    }
}

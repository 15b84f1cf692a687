package regionfill.region;

/** Receives pixels that lie side by side in one row. */
@FunctionalInterface
public interface RunVisitor {
    void visit(int x, int y, int z, int length);
}

package regionfill.region;

/** Checksums of 64 bits, which tell whether something has changed. */
public final class Hashes {
    private Hashes() {}

    /** The finaliser of SplitMix64. */
    public static long mix(long sum, long value) {
        long bits = sum * 0x9e3779b97f4a7c15L + value + 1;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    public static long of(byte[] bytes) {
        long sum = 0;
        for (byte one : bytes) sum = mix(sum, one);
        return sum;
    }
}

package regionfill.objects;

/** An object's class, and who gave it. */
public final class Category {
    public static final Category NONE = new Category("", false);

    /** Empty for none. */
    public final String name;

    public final boolean byPerson;

    private Category(String name, boolean byPerson) {
        this.name = name;
        this.byPerson = byPerson;
    }

    public static Category given(String name) {
        return name.isEmpty() ? NONE : new Category(name, true);
    }

    /** By a search, or by Classify Objects. */
    public static Category guessed(String name) {
        return name.isEmpty() ? NONE : new Category(name, false);
    }

    public boolean isNone() {
        return name.isEmpty();
    }
}

package regionfill.objects;

/** An object's class, and who gave it. */
public final class Category {
    /** Who gave a class. */
    public enum Origin {
        PERSON,
        /** Edit Objects, by a test. */
        RULE,
        /** A search, or Classify Objects. */
        GUESS
    }

    public static final Category NONE = new Category("", Origin.GUESS);

    /** A person has taken the class away, so no recipe gives it one again. */
    public static final Category WITHHELD = new Category("", Origin.PERSON);

    /** Empty for none. */
    public final String name;

    public final Origin origin;

    private Category(String name, Origin origin) {
        this.name = name;
        this.origin = origin;
    }

    public static Category of(String name, Origin origin) {
        return name.isEmpty() ? NONE : new Category(name, origin);
    }

    public static Category given(String name) {
        return of(name, Origin.PERSON);
    }

    public static Category guessed(String name) {
        return of(name, Origin.GUESS);
    }

    public boolean isNone() {
        return name.isEmpty();
    }

    public boolean isByPerson() {
        return origin == Origin.PERSON;
    }

    /** Whether the user has said so, one by one or by a test, so that a search or a classifier can go by it. */
    public boolean isExample() {
        return origin != Origin.GUESS && !isNone();
    }
}

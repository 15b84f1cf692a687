/** Typed steps on an image's objects, the recipe that repeats them on another image, and its file. Nothing here knows ImageJ. */
@NullMarked
package regionfill.recipe;

import org.jspecify.annotations.NullMarked;

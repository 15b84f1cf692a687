/** Typed steps on an image's objects, the recipe that repeats them on another image, and its file. Nothing here knows ImageJ. */
@Internal
package regionfill.recipe;

import regionfill.control.Internal;

/** Files times a recipe, and the report. It knows no Command. */
@NullMarked
package regionfill.batch;

import org.jspecify.annotations.NullMarked;

/** Files times a recipe, and the report. It knows no Command. */
@Internal
package regionfill.batch;

import regionfill.control.Internal;

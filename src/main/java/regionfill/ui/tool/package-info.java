/** The toolbar's Fill Tool. */
@Internal
package regionfill.ui.tool;

import regionfill.control.Internal;

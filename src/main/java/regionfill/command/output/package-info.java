/** Where a result goes: one class for each value of {@code output=}. */
@Internal
package regionfill.command.output;

import regionfill.control.Internal;

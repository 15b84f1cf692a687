/** Options as text: reading and writing macro options, numbers, colours and image titles. */
@Internal
package regionfill.command.option;

import regionfill.control.Internal;

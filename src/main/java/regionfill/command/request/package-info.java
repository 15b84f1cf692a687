/** What a Command asks for, checked and immutable, and what is found for it. Nothing here knows a Command. */
@Internal
package regionfill.command.request;

import regionfill.control.Internal;

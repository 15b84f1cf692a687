/** The dialogs, which derive from the Commands' parameters, and the preview that they share with the tool. */
@Internal
package regionfill.ui.dialog;

import regionfill.control.Internal;

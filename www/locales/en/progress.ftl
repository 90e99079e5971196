## Progress on the course map

progress-sum = You have seen { $tours } of { $lessons } tours, and solved { COUNT($solved, "exercise") } without help.
progress-tour = ✓ Tour seen
progress-solved = ✓ { $count } solved
progress-save = Save progress
progress-open = Open progress
progress-clear = Clear progress
progress-restore = Bring it back
progress-fleeting = This browser is not storing your progress, so it lasts only until the page is closed. Save it as a file.
error-progress-foreign = It is not a Bitgrove progress file.
error-progress-stored = The progress that this browser stored cannot be read, and nothing is added to it. { $cause }

## Why a progress file, an assignment or a result cannot be read

error-document-file = { $name } cannot be opened. { $cause }
error-document-empty = It is empty.
error-document-cut = It is cut short.
error-document-damaged = It is damaged at line { $line }, column { $column }.
error-document-version = It has format version { $version }, which this Bitgrove does not know. Use a newer one.
error-document-large = It is past the limit of { $limit } KiB.
error-document-unreadable = The browser could not read it.
error-document-several = Open one file at a time.

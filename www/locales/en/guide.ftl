## A tour

tour-next = Next
tour-replay = Play it again
tour-leave = Full lesson
tour-finish = Open the full lesson
tour-first-hint = Tap a word with a dotted line for its meaning.
tour-own-conventions = The tour keeps to the site’s own conventions. The full lesson follows yours.
tour-last-hint = There you can try your own inputs, and tap a number to see how it is worked out.

## Explanations

show-working = Show the working
close-working = Close the working
glossary-all = All terms →
glossary-search = Find a term
glossary-count = { COUNT($count, "term") }
glossary-lesson = { $lesson } →

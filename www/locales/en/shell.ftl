## The frame around every page

site-name = Bitgrove
page-title = { $page } · Bitgrove
menu = Lessons
theme-dark = Dark theme
theme-light = Light theme

## The player

player = Controls
play = Play
pause = Pause
step-forward = Step forward
step-back = Step back
step-first = First
step-last = Last
step = Step
speed = Speed
chapters = Chapters
key-hint = { $action } ({ $key })
key-space = Space
key-left = ←
key-right = →
key-home = Home
key-end = End
pseudocode = Pseudocode
figures = Figures

## Undo, and what the editors offer

undo = Undo
redo = Redo
key-undo = Ctrl+Z
key-redo = Ctrl+Shift+Z
offers = Ways to read it
offer-count-source = Count it as a text
offer-count-message = Count it as the source
offer-take-bits = Take its bits as the message
message-concealed = Message (has the answers)
note-file-closed = Reloading closed { $name }, as the page keeps no copy. This is a sample: open your file again.
error-source-file-tree = { $name } is not a list of contexts with their probabilities.
error-file-to-experiment = { $cause } To code the file itself, set View to Experiment.
error-file-to-files = { $cause } To code a short text, use “Take bits from a text”. For a whole file, see the lesson “Real files”.

## The stage

chart = A chart of { $y } against { $x }
bar-chart = A bar chart of { $x }
zoom-in = Zoom in
zoom-out = Zoom out
more-rows = ⋮  { $count } more
more-cards = { $count } more
working = Working it out…
working-pass = Working it out: pass { $pass }…
without-message = The message is left out until it fits the source
cancel = Cancel
cancelled = Cancelled. The picture is not of these inputs.
resume = Try again
cancelled-filling = Cancelled. Some results are missing.
resume-filling = Go on
stale = Not up to date: an input needs fixing
error-not-downloaded = This view is still being downloaded.
error-worker = The background calculation failed. It may have run out of memory, or its file may not have loaded.

lectures = Lectures
lectures-lead = A lecture is made of text slides and of moments from the lessons. Play one of ours, or write your own.

## The course

part-foundations = Foundations
part-prefix-codes = One codeword for each symbol
part-whole-messages = Many symbols at a time
part-several-trees = Beating Huffman with several trees
part-learning = Learning the source
part-in-practice = In practice
course-needs = Builds on
course-next = Next
glossary = Glossary
homework = Homework
targets = What you can pick
tool-solve = Do it yourself
tool-tour = Tour
tour-offer = New here? Take the tour
tour-decline = No tour, thanks

## The panels

panel-show = Show: { $name }
panel-enlarge = Enlarge this panel
panel-shrink = Back to its usual size
panel-pin = Keep this panel on show
panel-unpin = Let this panel go
panel-hide = Hide this panel
panels-put-away = More panels
panels-all = All panels

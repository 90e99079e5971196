## The lesson’s tools

tools = Tools
tool-idea = The idea
tool-quiz = Quiz
tool-check = Check my code
tool-tables = Tables
tool-export = Export
tool-animation = Animation
tool-share = Share
tool-collect = Add to lecture
tool-present = Present
tool-keys = Keys
close = Close
references = References
stop-presenting = Stop presenting
open-in-site = Open in Bitgrove
inputs-in-lesson = Open the whole lesson to change its inputs
inputs-after-presenting = Stop presenting to change the inputs.
details = Details
zoomed-tree = The tree, zoomed in. Shift and the arrow keys move it.
key-list =
    Space | Play or pause
    ←, → | Step back or forward
    Page Up, Page Down | The same for a clicker. In a lecture they go on to the next slide
    Home, End | Go to the first or last step
    P, N | In a lecture, go to the previous or next slide
    F | Present in full screen, or stop
    C | Keep the pseudocode beside a presentation
    Shift + arrows | Move a tree that is zoomed in and has the focus
    Ctrl+Z, Ctrl+Shift+Z | Undo or redo an edit
    Esc | Leave a text box, a dialog or the presentation
    ? | List these keys

## Sharing

share-link = Link to this step
share-snippet = To embed it in a page
copy-link = Copy the link
copy-snippet = Copy the snippet
copy-answer = Copy
copied = Copied.
not-copied = It is selected: copy it with Ctrl+C.
qr = The link as a QR code
qr-too-long = This link has { COUNT($length, "character") }, and a QR code holds 2,953. Shorten the source, or draw the message from a seed.
file-not-in-link = Your own file never leaves this browser, so a link opens on a built-in sample instead.
problem-not-in-link = An input needs fixing, so the link is to the picture on show, and leaves that input out.
only-counts-in-link = The link holds the symbols and their counts, and not the rest of your text.
link-is-local = This copy of Bitgrove is on your own computer, so its links work only here.

## Export

nothing-to-export = The picture is not of the present inputs. Fix them, or wait for the work to finish.
export-part = Picture
export-all = The whole stage
export-unfolded = { $name }, unfolded
export-partial = Incomplete: some results are missing
tables-shortened = A very long table or curve may have more in its file than here.
export-preview = The picture as it will be saved
save-as = Save as { $format }: { $name }
sheet-table = Table
sheet-chart = Chart
sheet-tape = Tape
sheet-figure = Figure
sheet-bar = bar
sheet-curve = curve
sheet-symbols = symbols
sheet-digits = digits
sheet-tree = tree
sheet-way = path
sheet-node = node
sheet-caption = label
sheet-root = root
sheet-unused = (empty)
sheet-master = { $name } (master)
sheet-name = figure
sheet-value = value
sheet-state = state
sheet-row = row
sheet-tick = mark
sheet-start-share = from (share of the bar)
sheet-end-share = to (share of the bar)
sheet-position = place
sheet-yes = yes
sheet-no = no
sheet-pruned = ⋮  more nodes, left out

## The quiz’s frame

quiz-heading = Predict the next step
quiz-score = { $right } / { $answered }
quiz-right = Right.
quiz-wrong = Not quite.
quiz-next = Next question
quiz-done = That was the last question of this run. Try a new exercise.
quiz-none = These inputs leave nothing to predict. Try a new exercise.
quiz-seed = Exercise
quiz-another = New exercise
quiz-retake = Start again
worksheet = Worksheet
worksheet-exercise = { $lesson }: exercise { $seed }
worksheet-name = Name:
worksheet-picture = The picture at step { $step }
worksheet-key = Answer key · { $heading }
worksheet-print = Print
worksheet-back = Back to the quiz

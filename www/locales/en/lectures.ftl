lecture-start = Start
lecture-copy = Add these slides to the lecture that I am editing
lecture-slides =
    { $count ->
        [one] One slide
       *[other] { $count } slides
    }
lecture-brought = From a link or a file. Your own lectures are untouched.
lecture-untitled = Untitled lecture
lecture-own = Your own lectures
lecture-title = Title
lecture-open = Open a lecture file
lecture-save = Save as a file
lecture-link = A link that holds the whole lecture
lecture-fleeting = This browser is not storing your lecture, so it lasts only until the page is closed. Save it as a file.
lecture-perishable = Save your lecture as a file to keep it. A browser may delete what it stores: Safari does after seven days without a visit.
lecture-elsewhere = This was a slide of a lecture that this browser does not have. The lesson is as it was sent, without its caption.
lecture-afresh = Save it as a file, and start afresh
lecture-back = Back
lecture-next = Next slide
lecture-next-step = Next ({ $count } to go)
lecture-finish = Finish
lecture-leave = Leave the lecture
slide-caption = Caption
slide-steps = Further steps
slide-up = Move slide { $number } up
slide-down = Move slide { $number } down
slide-remove = Remove slide { $number }
collect-hint = What is on show becomes a slide of your own lecture. A clicker takes any further steps before it goes on to the next slide. A caption may have LaTeX between dollar signs.
collect-add = Add this step
collect-open = Open your lecture
collect-added = Added. It is slide { $number } of your lecture.

## Errors

error-lecture-file = { $name } cannot be opened. { $cause }
error-lecture-stored = The lecture that this browser stored cannot be read. { $cause }
error-lecture-foreign = It is not a Bitgrove lecture.
error-lecture-cut = It is cut short.
error-lecture-syntax = Its JSON is damaged at line { $line }, column { $column }.
error-lecture-version = It has format version { $version }, which this Bitgrove does not know. Use a newer one.
error-lecture-fields = It lacks a title or a list of slides.
error-lecture-slide = Slide { $number } is damaged. It needs a title as text, or else a lesson and a query as text, with its steps as a whole number.
error-lecture-lesson = Slide { $number } is of a lesson called “{ $name }”, which this Bitgrove does not have.
error-lecture-slides = A lecture holds at most { $limit } slides.
error-lecture-large = It is past the limit of { $limit } MiB.
error-lecture-link = The lecture in this link is unknown, or was cut short or changed. Ask for the link again.
error-lecture-no-slide = This lecture has no slide { $number }.

## Maths

error-maths = The formula “{ $formula }” cannot be read. { $reason }
error-maths-unclosed = The maths that starts with { $opening } has no closing { $closing }. For a dollar sign, type \$.
error-maths-empty = There is no formula between the marks. For a dollar sign, type \$.
error-maths-long = The formula “{ $formula }” is too long. The limit is { COUNT($characters, "character") }, and { $most } for its commands, groups and scripts together. Split it in two.
error-maths-comment = The formula “{ $formula }” has % or ^^, which TeX reads in a special way. For a per cent sign, type \%.
error-maths-unsupported = The formula “{ $formula }” has something that cannot be shown here, such as small capitals, a label or a link.
error-maths-text = This text has more than { $limit } characters, so no maths in it is typeset. Split it over several slides.

## Writing a lecture

lecture-edit-copy = Edit a copy
lecture-copied = Copied. Your lecture “{ $name }” now ends at slide { $count }.
lecture-which = Lecture
lecture-new = New lecture
lecture-delete = Delete this lecture
lecture-add-text = Add a text slide
lecture-add-hint = For a picture, go to a step, a proof, a tour’s stop or a game, and press “Add to lecture” there.
error-lecture-count = A browser keeps at most { $limit } lectures. Save one as a file, and delete it.
collect-chapter = Go on to the end of this chapter
collect-place = Place
collect-before = Before slide { $number }: { $heading }
collect-last = At the end
slide-insert = Insert a text slide before slide { $number }
slide-heading = Heading
slide-text = Text
slide-syntax =
    Maths is LaTeX: $p_i$ in a line, and $$H \le L$$ on a line of its own. For a dollar sign, type \$.
    A line that starts with “- ” or “1. ” is an item of a list. Spaces before a line indent it, and **words** are bold.
    Lines that start with “> ” go in a box, as a theorem does. The first is its name.
    A heading that starts with “# ”, or has no text, makes a title page.
slide-of-text = Text slide
slide-of-game = { $lesson }: by hand
slide-of-tour = { $lesson }: tour
slide-of-quiz = { $lesson }: question
slide-of-proof = { $lesson }: proof

## Animations and handouts

clip-first = From step
clip-last = to step
clip-narration = With narration
clip-preview = The last step as it will be saved
handout = Handout
handout-print = Print, or save as PDF
handout-beamer = Save as Beamer
handout-every-step = Every step
handout-picture = The lesson’s picture at this step
error-clip-step = A step is a whole number from 0 to { $last }.
error-clip-order = The first step comes after the last.
error-clip-long = This range has { COUNT($count, "step") }. The limit is { $gif } for a GIF, { $beamer } for Beamer and { $handout } for a handout.
error-clip-failed = This browser could not draw the animation. Try it without narration, or in another browser.
error-handout-long = This lecture has { COUNT($count, "picture") }, and a handout holds at most { $limit }. Turn off “Every step” for one picture of each slide.
error-handout-download = A lesson could not be downloaded. Check the connection, and reload the page.

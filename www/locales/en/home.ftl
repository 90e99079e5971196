## The home page

home-heading = See how data compression works
home-start = Start here: { $lesson } →
home-main = The four main lessons
home-course = The course
home-lead = Each lesson needs only earlier ones, and starts with a guided tour. Every picture is the real algorithm at work: play it, step back, and try your own symbols.
home-part = { $number }. { $title }
home-start-here = Start here
home-needs = Builds on: { $lessons }
home-footer = Everything runs in your browser: nothing that you type or open is sent anywhere.
unknown-lesson = There is no lesson called “{ $name }”. These are the lessons that there are.

## The demonstration

home-type = Type anything, up to { $limit } characters
home-plain = As plain text
home-coded = With this tree
home-why = A letter’s bits are its path from the top, so common letters get short paths.
home-how = See the tree being built →
home-empty = Type a few letters to see their code.

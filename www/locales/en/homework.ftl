## Setting homework

homework-lead = Pick lessons and hand out one link. Each student gets her own exercises, and sends back one file, which is marked here. There is no server and no account.
homework-caution = This site can solve its own exercises, so this suits practice and not exams.
homework-set = Set homework
homework-mark = Mark results
homework-title = Title
homework-counts = Exercises of each lesson, up to { $limit } in all
homework-no-tasks = Choose at least one exercise, and the link appears here.
homework-online = On screen
homework-link = The link for your students
homework-copy = Copy the link
homework-local = This address works only on this computer. Make the link on the site that your students can reach.
homework-link-hint = The link holds the whole assignment. Any change here, even of the title, makes another one with other exercises.
homework-try = Try it as a student
homework-paper = On paper

error-homework-stored = The homework that this browser stored cannot be read. { $cause }
error-assignment-link = The assignment in this link was cut short or changed. Ask for the link again.
error-assignment-empty = This assignment has no exercises.
error-assignment-title = The assignment’s title is past the limit of { $limit } characters.
error-assignment-lesson = The assignment has exercises on “{ $name }”, and this Bitgrove has none.
error-assignment-task = The assignment lists “{ $name }” twice, or with no exercises.
error-assignment-count = An assignment has at most { $limit } exercises.

## A student’s work

student-lead = This assignment has { COUNT($count, "exercise") }, which you work on the picture. Your ID decides your numbers, so type it just as your lecturer has it.
student-id = Student ID
student-start = Start or resume
student-resume = You can stop at any time. To resume, open this link in the same browser and give the same ID. On another computer, open the result file that you saved.
student-open = Open my result file
student-other = Use another ID
student-rules = Each answer, or each whole path down a tree, earns a mark if it is right at the first try. A hint, a wrong move or the answer loses that one mark, and Undo does not bring it back.
student-begin = Start
student-continue = Continue
student-review = Review
student-begun = Not finished
student-exercise = { $number } of { $count }: { $lesson }
student-next = Next exercise
student-finish = Finish
student-list = All exercises
student-save = Save result file
student-hand-in = Hand this file to your lecturer. It holds your ID and your moves.
student-fleeting = This browser is not storing your work, so it lasts only until the page is closed. Save the result file before you leave.
error-student-id = Type your ID, on one line and in at most { $limit } characters.

## Marking

marking-open = Open result files
marking-drop = Or drop them anywhere on this page, up to { $limit }. They stay on this computer.
marking-clear = Clear the files
marking-progress = Marked { $done } of { COUNT($count, "file") }…
marking-which = The files are for several assignments. Mark this one:
marking-option = { $title } ({ COUNT($count, "file") })
marking-sum = { $title }: { COUNT($students, "student") } marked, and { COUNT($left, "file") } left out.
marking-save = Save as CSV
marking-save-mistakes = Save mistakes as CSV
marks-heading = Marks
marks-student = Student ID
marks-total = Total (%)
marks-finished = Exercises finished
marks-exercise = { $number }. { $lesson } (%)
marks-file = File
mistakes-heading = The commonest mistakes
mistakes-kind = Mistake
mistakes-lesson = Lesson
mistakes-students = Students
mistakes-times = Times

error-marking-count = At most { $limit } files can be open at once, so these were not opened.
error-result-foreign = It is not a Bitgrove result file.
error-result-student = It is damaged: its student ID is missing or is not valid.
error-result-count = It is damaged: it has moves for { COUNT($found, "exercise") }, and its assignment has { $wanted }.
error-result-move = It is damaged: move { $number } of exercise { $exercise } cannot be made in this student’s variant.
error-result-other = It is for another assignment, “{ $title }”.
error-result-copy = It is a duplicate of { $file }, from { $student }.
error-result-duplicate = It is a second, different file from { $student }. { $file } has at least as many moves, and is the one that is marked.

## On paper

paper-variants = Number of variants
paper-questions = Question sheets
paper-keys = Answer keys
paper-back = Back to homework
paper-variant = { $title } · variant { $number }
paper-picture = The picture that the exercise starts from
error-paper-variants = For this assignment, the number of variants must be from 1 to { $most }.
